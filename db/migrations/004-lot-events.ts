import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function lotEvents({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('lot_events')
    .addColumn('lot_id', 'text', required)
    .addColumn('revision', 'integer', required)
    .addColumn('at', 'text', required)
    .addColumn('who', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('body_json', 'text', required)
    .addPrimaryKeyConstraint('lot_events_key', ['lot_id', 'revision'])
    .addForeignKeyConstraint('lot_events_revision', ['lot_id', 'revision'], 'lot_revisions', ['lot_id', 'revision'])
    .execute();
  await schema.alterTable('manual_outcomes').addColumn('readings_json', 'text').execute();
}
