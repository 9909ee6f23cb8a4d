import { sql, type Kysely } from 'kysely';
import type { LimitSample, SampleEntry } from '../../../src-shared/criteria/judging.ts';
import { addRecord } from '../../adapters/store/audit-trail.ts';
import type { Tables } from '../../adapters/store/tables.ts';

async function insertSampleEntry(db: Kysely<Tables>, { sample, simulated, ...entry }: SampleEntry) {
  const sequence = sql<number>`(select coalesce(max(sequence), 0) + 1 from limit_samples)`;
  const row = { ...entry, sequence, simulated: Number(simulated), sample_json: sample && JSON.stringify(sample) };
  await addRecord(db, 'limit_samples', row);
}

async function listSampleEntries(db: Kysely<Tables>): Promise<SampleEntry[]> {
  const rows = await db.selectFrom('limit_samples').selectAll().orderBy('sequence', 'desc').execute();
  return rows.map(({ part, simulated, who, why, at, sample_json }) => ({
    part,
    simulated: simulated === 1,
    who,
    why,
    at,
    sample: sample_json === null ? null : (JSON.parse(sample_json) as LimitSample),
  }));
}

export const limitSampleStore = (db: Kysely<Tables>) => ({
  add: (entry: SampleEntry) => insertSampleEntry(db, entry),
  /** Newest first. */
  list: () => listSampleEntries(db),
});

export type LimitSampleStore = ReturnType<typeof limitSampleStore>;
