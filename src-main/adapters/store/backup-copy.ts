import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { RECORD_TABLES, rowPages } from '../../../db/audit-chain.ts';
import { CodedError, msg, sentenceOf } from '../../../src-shared/messages/index.ts';
import { checkTrail, type RecordsChecked } from './check-records.ts';
import { imagesOfRow } from './image-references.ts';
import type { Tables } from './tables.ts';

async function reading<T>(file: string, read: (db: Kysely<Tables>) => Promise<T>): Promise<T> {
  const database = new Database(file, { readonly: true, fileMustExist: true });
  try {
    return await read(new Kysely<Tables>({ dialect: new SqliteDialect({ database }) }));
  } catch (error) {
    throw new CodedError(msg('backup.unreadable', { file, cause: sentenceOf(error) }), { cause: error });
  } finally {
    database.close();
  }
}

export const checkCopy = (file: string): Promise<RecordsChecked> =>
  reading(file, async (db) => (await checkTrail(db)).found);

/** Every picture that a backup names, dropped or not. It may be of any earlier format, even one without a trail. */
export const imagesOfCopy = (file: string): Promise<Set<string>> =>
  reading(file, async (db) => {
    const tables = new Set((await db.introspection.getTables()).map(({ name }) => name));
    if (!tables.has('lots')) throw new CodedError(msg('backup.empty'));
    const hashes = new Set<string>();
    for (const table of RECORD_TABLES.filter((name) => tables.has(name)))
      for await (const rows of rowPages(db, table)) for (const hash of rows.flatMap(imagesOfRow)) hashes.add(hash);
    return hashes;
  });
