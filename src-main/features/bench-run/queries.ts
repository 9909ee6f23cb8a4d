import { sql, type Kysely } from 'kysely';
import type { BenchRecord, BenchRecordKind } from '../../../src-shared/bench/bench-setup.ts';
import { addRecord } from '../../adapters/store/audit-trail.ts';
import type { Tables } from '../../adapters/store/tables.ts';

async function insertBenchRecord(db: Kysely<Tables>, { body, simulated, ...rest }: BenchRecord): Promise<void> {
  // Numbered, as two records may share a time and a clock may be set back.
  const number = sql<number>`(select coalesce(max(number), 0) + 1 from bench_records)`;
  const row = { ...rest, number, simulated: Number(simulated), body_json: JSON.stringify(body) };
  await addRecord(db, 'bench_records', row);
}

async function readBenchRecords<Kind extends BenchRecordKind>(
  db: Kysely<Tables>,
  kinds: Kind[],
  subject?: string,
  simulated?: boolean,
): Promise<BenchRecord<Kind>[]> {
  let query = db.selectFrom('bench_records').selectAll().where('kind', 'in', kinds).orderBy('number', 'desc');
  if (subject !== undefined) query = query.where('subject', '=', subject);
  if (simulated !== undefined) query = query.where('simulated', '=', Number(simulated));
  return (await query.execute()).map((row) => ({
    kind: row.kind as Kind,
    subject: row.subject,
    simulated: row.simulated === 1,
    who: row.who,
    at: row.at,
    body: JSON.parse(row.body_json) as BenchRecord<Kind>['body'],
  }));
}

export const benchRecordStore = (db: Kysely<Tables>) => ({
  add: (record: BenchRecord) => insertBenchRecord(db, record),
  /** Newest first. */
  list: <Kind extends BenchRecordKind>(kinds: Kind[], subject?: string, simulated?: boolean) =>
    readBenchRecords(db, kinds, subject, simulated),
});

export type BenchRecordStore = ReturnType<typeof benchRecordStore>;
