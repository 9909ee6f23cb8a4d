import type { Kysely } from 'kysely';
import { isDeepStrictEqual } from 'node:util';
import type { LotResults } from '../../../src-shared/lot/lot-results.ts';
import type { SamplingPlan } from '../../../src-shared/sampling/plan.ts';
import type { Tables } from '../../adapters/store/tables.ts';
import { moveCheckpoint } from './history.ts';
import { nextPlace, planInForce } from './source-tables.ts';

/**
 * Runs in the transaction of the entry that changed the counts. A class takes its place in the history when it is
 * first decided, and keeps it through any correction. Resubmitted lots never enter.
 */
export async function indexCounts(
  db: Kysely<Tables>,
  lotId: string,
  { counts, eased = false }: Partial<LotResults>,
  at?: number,
): Promise<void> {
  if (!counts) return;
  const { lot, plan_json, resubmission_of, ...key } = await db
    .selectFrom('lots')
    .leftJoin('lot_terms', 'lot_terms.lot_id', 'lots.id')
    .select(['lot', planInForce, 'resubmission_of', 'supplier_key', 'part', 'simulated'])
    .where('lots.id', '=', lotId)
    .executeTakeFirstOrThrow();
  if (resubmission_of !== null) return;
  const plan = JSON.parse(plan_json) as SamplingPlan;
  const stored = await db.selectFrom('class_results').selectAll().where('lot_id', '=', lotId).execute();
  for (const { name, verdict, inspected, defectives, severity = plan.severity, aql, letter, accept } of counts) {
    const known = stored.find(({ class_name }) => class_name === name);
    if (!known && verdict === 'pending') continue;
    const place = at ?? known?.place ?? (await nextPlace(db, key, ['class_results', 'switching_rulings']));
    const judgedBy = { standard: plan.standard, severity, aql, letter, accept, eased: eased ? 1 : null };
    const row = { ...key, ...judgedBy, place, lot_id: lotId, lot, class_name: name, verdict, inspected, defectives };
    if (known && isDeepStrictEqual({ ...known }, row)) continue;
    await db.deleteFrom('class_results').where('lot_id', '=', lotId).where('class_name', '=', name).execute();
    await db.insertInto('class_results').values(row).execute();
    await moveCheckpoint(db, key, place);
  }
}
