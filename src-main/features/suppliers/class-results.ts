import type { Kysely } from 'kysely';
import { resultsOf, type LotResults } from '../../../src-shared/lot/lot-results.ts';
import { judgeLot } from '../../../src-shared/lot/lot-verdict.ts';
import type { SamplingPlan } from '../../../src-shared/sampling/plan.ts';
import { nextPlace, planInForce } from '../../adapters/store/switching-tables.ts';
import type { Tables } from '../../adapters/store/tables.ts';
import { readLot } from '../lots/queries/read-lots.ts';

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
  for (const { name, verdict, inspected, defectives, severity = plan.severity, aql, letter, accept } of counts) {
    const judgedBy = { standard: plan.standard, severity, aql, letter, accept, eased: Number(eased) };
    const known = await db
      .updateTable('class_results')
      .set({ ...judgedBy, verdict, inspected, defectives, ...(at !== undefined && { place: at }) })
      .where('lot_id', '=', lotId)
      .where('class_name', '=', name)
      .returning('place')
      .executeTakeFirst();
    if (known || verdict === 'pending') continue;
    const place = at ?? (await nextPlace(db, key, ['class_results', 'switching_rulings']));
    await db
      .insertInto('class_results')
      .values({ ...key, ...judgedBy, place, lot_id: lotId, lot, class_name: name, verdict, inspected, defectives })
      .execute();
  }
}

/** Lots stored before switching was kept go ahead of all others, in the order received. */
export async function countEarlierLots(db: Kysely<Tables>): Promise<void> {
  const waiting = await db
    .selectFrom('uncounted_lots')
    .innerJoin('lot_index', 'lot_index.lot_id', 'uncounted_lots.lot_id')
    .select('lot_index.lot_id')
    .orderBy('lot_index.place')
    .execute();
  if (waiting.length === 0) return;
  await db.transaction().execute(async (transaction) => {
    const claimed = await transaction.deleteFrom('uncounted_lots').returning('lot_id').execute();
    if (claimed.length === 0) return;
    for (const [index, { lot_id }] of waiting.entries()) {
      const record = await readLot(transaction, lot_id);
      if (record)
        await indexCounts(
          transaction,
          lot_id,
          { ...resultsOf(judgeLot(record)), counts: judgeLot(record).counts },
          index - waiting.length,
        );
    }
  });
}
