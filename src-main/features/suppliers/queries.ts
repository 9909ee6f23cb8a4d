import type { Kysely } from 'kysely';
import type { KnownLot } from '../../../src-shared/lot/lookalikes.ts';
import type { Signed } from '../../../src-shared/people/signature.ts';
import type { SamplingPlan } from '../../../src-shared/sampling/plan.ts';
import type { Ruling, Source } from '../../../src-shared/switching/history.ts';
import { overridesSeverity, type AgreedSampling } from '../../../src-shared/switching/terms.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { addRecord, recording } from '../../adapters/store/audit-trail.ts';
import { LOT_COLUMNS, toLot } from '../../adapters/store/lot-row.ts';
import { atOneMoment } from '../../adapters/store/snapshot.ts';
import type { Tables } from '../../adapters/store/tables.ts';
import { readHistory, readSwitching } from './history.ts';
import { nextPlace, planInForce, sourceKey, termsInForce, toTerms } from './source-tables.ts';

/** `sampling` is null where an agreement was ended. */
export type AgreementEntry = Signed & { why: string; sampling: AgreedSampling | null };

async function readSources(db: Kysely<Tables>): Promise<Source[]> {
  const delivered = await db
    .selectFrom('lot_index')
    .innerJoin('lot_names', (join) =>
      join
        .on('kind', '=', 'supplier')
        .onRef('name_key', '=', 'supplier_key')
        .onRef('lot_names.simulated', '=', 'lot_index.simulated'),
    )
    .select(['name as supplier', 'part', 'lot_index.simulated'])
    .distinct()
    .execute();
  const agreed = await db.selectFrom('agreements').select(['supplier', 'part', 'simulated']).distinct().execute();
  const all = [...agreed, ...delivered].map((row) => ({ ...row, simulated: row.simulated === 1 }));
  return [...new Map(all.map((source) => [JSON.stringify(sourceKey(source)), source])).values()];
}

async function readAgreements(db: Kysely<Tables>, source: Source): Promise<AgreementEntry[]> {
  const rows = await db
    .selectFrom('agreements')
    .select(['who', 'why', 'at', 'sampling_json'])
    .where((where) => where.and(sourceKey(source)))
    .orderBy('place', 'desc')
    .execute();
  return rows.map(({ sampling_json: json, ...signed }) => ({
    ...signed,
    sampling: json === null ? null : (JSON.parse(json) as AgreedSampling),
  }));
}

const indexedLots = (db: Kysely<Tables>, simulated: boolean) =>
  db
    .selectFrom('lot_index')
    .innerJoin('lots', 'lots.id', 'lot_index.lot_id')
    .where('lot_index.simulated', '=', Number(simulated));

/** A duplicate follows its original closely, and this keeps the check quick in a long record. */
const RECENT_LOTS = 500;

async function readNeighbours(db: Kysely<Tables>, source: Source, lot: string): Promise<KnownLot[]> {
  const lots = indexedLots(db, source.simulated)
    .select([...LOT_COLUMNS, 'verdict'])
    .orderBy('place', 'desc')
    .limit(RECENT_LOTS);
  const supplier = nameKey(source.supplier);
  const own = await lots.where('lot_index.supplier_key', '=', supplier).execute();
  const others = await lots
    .where('lots.lot_key', '=', nameKey(lot))
    .where('lots.supplier_key', '!=', supplier)
    .execute();
  return [...own, ...others].map((row) => ({ ...toLot(row), verdict: row.verdict }));
}

async function readPending(db: Kysely<Tables>, source: Source) {
  const rows = await indexedLots(db, source.simulated)
    .select(['id', 'lot', planInForce, termsInForce])
    .where('lot_index.supplier_key', '=', nameKey(source.supplier))
    .where('lot_index.part', '=', source.part)
    .where('verdict', '=', 'pending')
    .orderBy('place', 'desc')
    .execute();
  return rows.map(({ id, lot, plan_json, terms_json }) => ({
    id,
    lot,
    overridden: [toTerms(terms_json)].some((terms) => terms && overridesSeverity(terms)),
    plan: JSON.parse(plan_json) as SamplingPlan,
  }));
}

export function switchingStore(db: Kysely<Tables>) {
  const columns = (source: Source) => ({ ...sourceKey(source), supplier: source.supplier });
  return {
    history: (source: Source) => readHistory(db, sourceKey(source)),
    /** Where the history has led. It reads only its latest steps. */
    switching: (source: Source) => atOneMoment(db, (transaction) => readSwitching(transaction, sourceKey(source))),
    /** Those with a lot or an agreement. */
    sources: () => readSources(db),
    /** Newest first. */
    agreements: (source: Source) => readAgreements(db, source),
    /** The supplier's recent lots, and those of that number from others. */
    neighbours: (source: Source, lot: string) => readNeighbours(db, source, lot),
    pendingLots: (source: Source) => readPending(db, source),
    addRuling: (source: Source, ruling: Ruling) =>
      recording(db, async (transaction) => {
        const place = await nextPlace(transaction, sourceKey(source), ['class_results', 'switching_rulings']);
        const row = { ...columns(source), ...ruling, place };
        await addRecord(transaction, 'switching_rulings', row);
      }),
    addAgreement: (source: Source, { sampling, ...signed }: AgreementEntry) =>
      recording(db, async (transaction) => {
        const place = await nextPlace(transaction, sourceKey(source), ['agreements']);
        const row = { ...columns(source), ...signed, place, sampling_json: sampling && JSON.stringify(sampling) };
        await addRecord(transaction, 'agreements', row);
      }),
  };
}

export type SwitchingStore = ReturnType<typeof switchingStore>;
