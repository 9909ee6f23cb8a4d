import type { Kysely } from 'kysely';
import type { Tables } from './tables.ts';

/** Several reads that must agree. By default PostgreSQL would show each of them other benches' latest writes. */
export const atOneMoment = <T>(db: Kysely<Tables>, read: (transaction: Kysely<Tables>) => Promise<T>): Promise<T> =>
  db.transaction().setIsolationLevel('repeatable read').execute(read);
