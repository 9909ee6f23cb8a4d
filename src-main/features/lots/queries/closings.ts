import type { Kysely } from 'kysely';
import type { ClosingEntry } from '../../../../src-shared/lot/closing.ts';
import type { Tables } from '../../../adapters/store/tables.ts';

export const closingColumns = ({ kind, who, at, ...body }: ClosingEntry) => ({
  kind,
  who,
  at,
  body_json: JSON.stringify(body),
});

export async function readClosings(db: Kysely<Tables>, lotId: string): Promise<ClosingEntry[]> {
  const rows = db.selectFrom('lot_closings').selectAll().where('lot_id', '=', lotId).orderBy('revision');
  return (await rows.execute()).map(
    ({ kind, who, at, body_json }) => ({ ...(JSON.parse(body_json) as object), kind, who, at }) as ClosingEntry,
  );
}
