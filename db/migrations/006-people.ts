import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();

export async function people({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('user_revisions')
    .addColumn('number', 'integer', (column) => column.notNull().primaryKey())
    .addColumn('user_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('role', 'text', required)
    .addColumn('active', 'integer', required)
    .addColumn('pin_hash', 'text', required)
    .addColumn('who', 'text', required)
    .addColumn('at', 'text', required)
    .execute();
  await schema
    .createTable('pin_attempts')
    .addColumn('user_id', 'text', required)
    .addColumn('number', 'integer', required)
    .addColumn('failures', 'integer', required)
    .addColumn('at', 'text', required)
    .addPrimaryKeyConstraint('pin_attempts_key', ['user_id', 'number'])
    .execute();
}
