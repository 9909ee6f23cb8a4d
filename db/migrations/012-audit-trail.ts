import { sql, type ColumnDefinitionBuilder, type Kysely } from 'kysely';
import { chainRows, FIRST_HASH, RECORD_TABLES, rowPages } from '../audit-chain.ts';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

function numbered({ schema }: Kysely<unknown>, name: string, texts: string[]) {
  let table = schema.createTable<string>(name).addColumn<string>('number', 'integer', (each) => each.primaryKey());
  for (const column of texts) table = table.addColumn(column, 'text', required);
  return table.execute();
}

export async function auditTrail(db: Kysely<unknown>): Promise<void> {
  await numbered(db, 'audit_trail', ['table_name', 'row_key', 'row_hash', 'hash']);
  await numbered(db, 'audit_head', ['hash']);
  await sql`insert into audit_head (number, hash) values (0, ${FIRST_HASH})`.execute(db);
  await numbered(db, 'keeping_revisions', ['who', 'at', 'keeping_json']);
  await db.schema
    .createTable('dropped_images')
    .addColumn('hash', 'text', required)
    .addColumn('at', 'text', required)
    .addColumn('who', 'text', required)
    .addPrimaryKeyConstraint('dropped_images_key', ['hash', 'at'])
    .execute();
  // Later migrations add their tables to the end of the list, and those do not exist yet.
  for (const table of RECORD_TABLES.slice(0, RECORD_TABLES.indexOf('keeping_revisions'))) {
    for await (const rows of rowPages(db, table)) await chainRows(db, table, rows);
  }
}
