import { sql, type Kysely } from 'kysely';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { connectPlant } from './connection.ts';
import { migrate } from './migrate.ts';
import type { Tables } from './tables.ts';

/** Any number that no other program on the database uses. */
const MIGRATION_LOCK = 0x1cd19c;

async function refuseUnlessUnicode(db: Kysely<Tables>): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  if (rows[0]?.server_encoding === 'UTF8') return;
  throw new InputError(msg('plant.encoding'));
}

/** Brings the schema, and with `catchUp` what is derived, up to date. Benches that start together take turns: the lock ends with the connection. */
export async function preparePlant(url: string, catchUp: (db: Kysely<Tables>) => Promise<void>): Promise<void> {
  const db = connectPlant(url, { patient: true });
  try {
    await refuseUnlessUnicode(db);
    await sql`select pg_advisory_lock(${MIGRATION_LOCK})`.execute(db);
    await migrate(db);
    await catchUp(db);
  } finally {
    await db.destroy();
  }
}
