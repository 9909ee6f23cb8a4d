import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

const signedEntries = ({ schema }: Kysely<unknown>, name: string) =>
  schema
    .createTable(name)
    .addColumn('lot_id', 'text', required)
    .addColumn('at', 'text', required)
    .addColumn('who', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('body_json', 'text', required);

export async function closingAndReliability(db: Kysely<unknown>): Promise<void> {
  await signedEntries(db, 'lot_closings')
    .addColumn('revision', 'integer', required)
    .addPrimaryKeyConstraint('lot_closings_key', ['lot_id', 'revision'])
    .addForeignKeyConstraint('lot_closings_revision', ['lot_id', 'revision'], 'lot_revisions', ['lot_id', 'revision'])
    .execute();
  await db.schema
    .alterTable('units')
    .addColumn('sorted', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await signedEntries(db, 'reliability_entries')
    .addColumn('number', 'integer', required)
    .addColumn('test_number', 'integer', required)
    .addPrimaryKeyConstraint('reliability_entries_key', ['lot_id', 'number'])
    .addForeignKeyConstraint('reliability_entries_lot', ['lot_id'], 'lots', ['id'])
    .execute();
}
