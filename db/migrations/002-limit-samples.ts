import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function limitSamples({ schema }: Kysely<unknown>): Promise<void> {
  // Lots from before were judged with a guard band of 1, and had no burst.
  await schema
    .alterTable('lots')
    .addColumn('judging_json', 'text', (column) => column.notNull().defaultTo('{"guardBand":1,"burstUnits":0}'))
    .execute();
  await schema
    .createTable('limit_samples')
    .addColumn('sequence', 'integer', (column) => column.notNull().primaryKey())
    .addColumn('part', 'text', required)
    .addColumn('simulated', 'integer', required)
    .addColumn('who', 'text', required)
    .addColumn('why', 'text', required)
    .addColumn('at', 'text', required)
    // Null for a withdrawal.
    .addColumn('sample_json', 'text')
    .execute();
}
