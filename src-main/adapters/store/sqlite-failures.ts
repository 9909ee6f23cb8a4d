import type Database from 'better-sqlite3';
import type { SqliteDatabase } from 'kysely';
import { explainDiskFailure } from '../../io/disk-failure.ts';

/** The database as kysely sees it, with a full disk or a read-only folder put into words. */
export function explainingFailures(database: Database.Database, dataFolder: string): SqliteDatabase {
  function explained<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explainDiskFailure(error, dataFolder);
    }
  }
  return {
    close: () => database.close(),
    prepare(sql) {
      // On a full disk SQLite rolls back by itself, and the failure of a second rollback would hide the cause.
      const isDone = sql === 'rollback' && !database.inTransaction;
      const statement = explained(() => database.prepare(isDone ? 'select 1' : sql));
      return {
        reader: statement.reader,
        all: (parameters) => explained(() => statement.all(parameters)),
        run: (parameters) => explained(() => statement.run(parameters)),
        iterate: (parameters) => statement.iterate(parameters),
      };
    },
  };
}
