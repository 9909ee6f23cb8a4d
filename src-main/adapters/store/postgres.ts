import { sql, type Kysely } from 'kysely';
import { InputError } from '../../../src-shared/messages/errors.ts';
import type { Store } from '../../features/lots/queries/lot-store.ts';
import { recountLots } from '../../features/lots/queries/recount.ts';
import { sqlStore } from '../../station/store.ts';
import { connectPlant } from './connection.ts';
import { migrate } from './migrate.ts';
import type { Tables } from './tables.ts';

/** Any number that no other program on the database uses. */
const MIGRATION_LOCK = 0x1cd19c;

async function refuseUnlessUnicode(db: Kysely<Tables>): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  if (rows[0]?.server_encoding === 'UTF8') return;
  throw new InputError('The plant database cannot hold names in every language. Create it with the encoding UTF8.');
}

/** Brings the schema up to date. Benches that start together take turns: the lock ends with the connection. */
export async function preparePlant(url: string): Promise<void> {
  const db = connectPlant(url, { patient: true });
  try {
    await refuseUnlessUnicode(db);
    await sql`select pg_advisory_lock(${MIGRATION_LOCK})`.execute(db);
    await migrate(db);
    await recountLots(db);
  } finally {
    await db.destroy();
  }
}

export async function openPostgresStore(url: string): Promise<Store & { db: Kysely<Tables> }> {
  await preparePlant(url);
  const db = connectPlant(url);
  return { ...sqlStore(db), db };
}
