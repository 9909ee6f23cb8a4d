import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function reports({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('factory_revisions')
    .addColumn('number', 'integer', (column) => column.notNull().primaryKey())
    .addColumn('who', 'text', required)
    .addColumn('at', 'text', required)
    .addColumn('factory_json', 'text', required)
    .execute();
  // These two hold all that a scorecard counts, so it reads no row of either table.
  await schema.createIndex('review_queue_by_lot').on('review_queue').columns(['lot_id', 'kind', 'verdict']).execute();
  await schema
    .createIndex('lot_index_for_scorecard')
    .on('lot_index')
    .columns(['supplier_key', 'simulated', 'place', 'part', 'verdict', 'lot_id', 'revision'])
    .execute();
}
