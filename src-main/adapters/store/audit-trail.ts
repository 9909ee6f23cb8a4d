import type { InsertObject, Kysely } from 'kysely';
import { chainRows, lockHead, type RecordTable, type Row } from '../../../db/audit-chain.ts';
import type { Tables } from './tables.ts';

/**
 * A transaction that writes records, or the one that `db` already is. The trail's lock comes first, so writers cannot
 * deadlock, and a next number that `work` reads stays free.
 */
export function recording<T>(db: Kysely<Tables>, work: (transaction: Kysely<Tables>) => Promise<T>): Promise<T> {
  if (db.isTransaction) return work(db);
  return db.transaction().execute(async (transaction) => {
    await lockHead<Tables>(transaction);
    return work(transaction);
  });
}

function insert(db: Kysely<Tables>, table: RecordTable, values: object, unlessTaken: boolean): Promise<boolean> {
  return recording(db, async (transaction) => {
    let query = (transaction as unknown as Kysely<Record<string, Row>>).insertInto(table).values(values);
    if (unlessTaken) query = query.onConflict((conflict) => conflict.doNothing());
    // What is hashed is what the database kept, with its defaults and its computed numbers.
    const rows = await query.returningAll().execute();
    if (rows.length > 0) await chainRows(transaction, table, rows);
    return rows.length > 0;
  });
}

/** The one way to write a record: the row and its link in the audit trail are stored together or not at all. */
export async function addRecord<Table extends RecordTable>(
  db: Kysely<Tables>,
  table: Table,
  values: InsertObject<Tables, Table> | InsertObject<Tables, Table>[],
): Promise<void> {
  await insert(db, table, values, false);
}

/** As `addRecord`, but false, with nothing stored, if the row's key is taken. */
export const claimRecord = <Table extends RecordTable>(
  db: Kysely<Tables>,
  table: Table,
  values: InsertObject<Tables, Table>,
): Promise<boolean> => insert(db, table, values, true);
