import type { Kysely } from 'kysely';
import { withAmendment } from '../../../../src-shared/lot/lot-record.ts';
import type { Amendment, UnitRecord } from '../../../../src-shared/lot/unit.ts';
import type { Tables } from '../../../adapters/store/tables.ts';

export function amendmentColumns(unitId: string, { action, who, why, at, ...body }: Amendment) {
  return { unit_id: unitId, action, who, why, at, body_json: JSON.stringify(body) };
}

/** Comes after the units' decisions are read, since an amendment may end some. */
export async function applyAmendments(db: Kysely<Tables>, lotId: string, units: Map<string, UnitRecord>) {
  const rows = db.selectFrom('amendments').selectAll().where('lot_id', '=', lotId).orderBy('revision');
  for (const { unit_id, action, who, why, at, body_json } of await rows.execute()) {
    const unit = units.get(unit_id);
    if (unit)
      units.set(unit_id, withAmendment(unit, { ...(JSON.parse(body_json) as Amendment), action, who, why, at }));
  }
}
