import type { Kysely } from 'kysely';
import { MIGRATIONS } from '../../../db/migrations/index.ts';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import type { Tables } from './tables.ts';

/** Kysely's own migrator does not use a transaction on SQLite, so a power cut could leave half a schema. */
export async function migrate(db: Kysely<Tables>, backUp?: () => Promise<void>): Promise<void> {
  await db.schema
    .createTable('schema_versions')
    .ifNotExists()
    .addColumn('version', 'integer', (column) => column.primaryKey())
    .execute();
  const rows = await db.selectFrom('schema_versions').select('version').execute();
  const found = Math.max(0, ...rows.map((row) => row.version));
  if (found > MIGRATIONS.length) {
    throw new CodedError(msg('store.newer', { found, known: MIGRATIONS.length }));
  }
  if (found > 0 && found < MIGRATIONS.length) await backUp?.();
  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index < found) continue;
    await db.transaction().execute(async (transaction) => {
      // Claimed first, so that only one of two stations starting together runs it.
      const claimed = await transaction
        .insertInto('schema_versions')
        .values({ version: index + 1 })
        .onConflict((conflict) => conflict.doNothing())
        .returning('version')
        .executeTakeFirst();
      if (claimed) await migration(transaction as unknown as Kysely<unknown>);
    });
  }
}
