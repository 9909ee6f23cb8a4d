import type { Kysely } from 'kysely';

export async function switchingCheckpoints({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('switching_checkpoints')
    .addColumn('supplier_key', 'text', (column) => column.notNull())
    .addColumn('part', 'text', (column) => column.notNull())
    .addColumn('simulated', 'integer', (column) => column.notNull())
    .addColumn('place', 'integer', (column) => column.notNull())
    .addColumn('switching_json', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('switching_checkpoints_key', ['supplier_key', 'part', 'simulated'])
    .execute();
}
