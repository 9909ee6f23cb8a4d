import type { Kysely } from 'kysely';
import type { TestEntry } from '../../../src-shared/reliability/stress-test.ts';
import { claimRecord } from '../../adapters/store/audit-trail.ts';
import type { Tables } from '../../adapters/store/tables.ts';

export function reliabilityStore(db: Kysely<Tables>) {
  return {
    /** Oldest first. */
    async entries(lotId: string): Promise<TestEntry[]> {
      const rows = db.selectFrom('reliability_entries').selectAll().where('lot_id', '=', lotId).orderBy('number');
      return (await rows.execute()).map(
        ({ test_number: testNumber, kind, who, at, body_json }) =>
          ({ ...(JSON.parse(body_json) as object), testNumber, kind, who, at }) as TestEntry,
      );
    },
    /** False, with nothing stored, if another writer took that number first. */
    async add(lotId: string, number: number, { testNumber, kind, who, at, ...body }: TestEntry): Promise<boolean> {
      return claimRecord(db, 'reliability_entries', {
        lot_id: lotId,
        number,
        test_number: testNumber,
        kind,
        who,
        at,
        body_json: JSON.stringify(body),
      });
    },
  };
}

export type ReliabilityStore = ReturnType<typeof reliabilityStore>;
