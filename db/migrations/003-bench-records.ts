import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function benchRecords({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('bench_records')
    .addColumn('number', 'integer', (column) => column.notNull().primaryKey())
    .addColumn('kind', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('simulated', 'integer', required)
    .addColumn('who', 'text', required)
    .addColumn('at', 'text', required)
    .addColumn('body_json', 'text', required)
    .execute();
  await schema.createIndex('bench_records_by_subject').on('bench_records').columns(['subject', 'kind']).execute();
}
