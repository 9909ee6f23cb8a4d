import { createReadStream, existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { imagesOfCopy } from '../../adapters/store/backup-copy.ts';
import { copySettings, DATABASE_FILE, listBackups, ownBackups } from '../../adapters/store/backup-folder.ts';
import { imageStore } from '../../adapters/store/images.ts';
import { makeDataFolder } from '../../io/data-folder.ts';
import { writeDurably } from '../../io/durable-file.ts';
import { copyImages } from './backup.ts';

async function findBackup(given: string): Promise<string> {
  const isBackup = (await listBackups(dirname(given))).some(({ folder }) => folder === given);
  const folder = isBackup ? given : (await listBackups(given))[0]?.folder;
  if (folder && existsSync(join(folder, DATABASE_FILE))) return folder;
  throw new InputError(msg('backup.none', { folder: given }));
}

/** Fills a new data folder from a backup, or from the newest in a folder of them, and returns the one used. */
export async function restore(given: string, dataFolder: string): Promise<string> {
  const backup = await findBackup(given);
  if ((await readdir(dataFolder).catch(() => [])).length > 0) {
    throw new InputError(msg('backup.notEmpty', { dataFolder }));
  }
  const root = dirname(backup);
  const picturesFrom = root === ownBackups(dirname(root)) && !existsSync(join(root, 'images')) ? dirname(root) : root;
  const needed = await imagesOfCopy(join(backup, DATABASE_FILE));
  await makeDataFolder(dataFolder);
  // What could not be copied is named when the restored folder is verified.
  await copyImages(needed, imageStore(picturesFrom), imageStore(dataFolder));
  await copySettings(backup, dataFolder);
  // Last, so that an interrupted restore never passes for a whole one.
  await writeDurably(join(dataFolder, DATABASE_FILE), createReadStream(join(backup, DATABASE_FILE)));
  return backup;
}
