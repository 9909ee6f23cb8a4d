import Database from 'better-sqlite3';
import { access, constants } from 'node:fs/promises';
import { join } from 'node:path';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import { makeDataFolder } from '../../io/data-folder.ts';
import { explainDiskFailure } from '../../io/disk-failure.ts';

/** A station whose launcher was just killed takes a moment to follow it. */
const WAIT_MS = 2000;

/**
 * Holds the folder for one station, and resolves with its release. The lock is SQLite's, on an empty file: the
 * operating system frees it when its process dies, so there is never a stale one to wait out or delete.
 */
export async function lockFolder(dataFolder: string): Promise<() => void> {
  await makeDataFolder(dataFolder);
  let lock: Database.Database | undefined;
  try {
    lock = new Database(join(dataFolder, 'station.lock'), { timeout: WAIT_MS });
    // SQLite would quietly open it for reading, which locks nobody out.
    await Promise.all([dataFolder, lock.name].map((path) => access(path, constants.W_OK)));
    lock.pragma('journal_mode = MEMORY');
    lock.exec('begin exclusive');
    return () => void lock?.close();
  } catch (error) {
    lock?.close();
    if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw explainDiskFailure(error, dataFolder);
    throw new CodedError(msg('store.locked', { dataFolder }), { cause: error });
  }
}
