import type { Kysely } from 'kysely';

/** A key has one row for its making and at most one for its revoking. */
export async function erpKeys(db: Kysely<unknown>): Promise<void> {
  let table = db.schema
    .createTable<string>('erp_keys')
    .addColumn<string>('key_hash', 'text', (column) => column.notNull());
  for (const name of ['action', 'name', 'who', 'at'])
    table = table.addColumn(name, 'text', (column) => column.notNull());
  await table.addPrimaryKeyConstraint('erp_keys_key', ['key_hash', 'action']).execute();
}
