import { existsSync, readFileSync, statfsSync, statSync } from 'node:fs';
import { arch, cpus, release, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../../src-shared/messages/index.ts';
import { withoutSecrets } from './log.ts';

const megabytes = (bytes: number) => `${Math.round(bytes / 2 ** 20)} MB`;

const benchSettings = (file: string) => (existsSync(file) ? readFileSync(file, 'utf8') : 'not set up');

function freeSpace(folder: string): string {
  const { bavail, bsize } = statfsSync(folder);
  return megabytes(bavail * bsize);
}

function database(dataFolder: string): string {
  // Never read, as it holds a password.
  if (existsSync(join(dataFolder, 'database.url'))) return 'a plant database';
  return megabytes(statSync(join(dataFolder, 'records.sqlite')).size);
}

function orCause(read: () => string): string {
  try {
    return read();
  } catch (error) {
    return messageOf(error);
  }
}

/** Plain text, so that its sender can read it first. It holds no records, and no capture commands: they may hold passwords. */
export function diagnostics(versions: string, dataFolder: string, log: string): string {
  const lines = [
    versions,
    `System: ${type()} ${release()} ${arch()}, ${cpus().length} cores, ${megabytes(totalmem())}`,
    `Data folder: ${dataFolder}`,
    `Free space: ${orCause(() => freeSpace(dataFolder))}`,
    `Database: ${orCause(() => database(dataFolder))}`,
    `Bench: ${orCause(() => benchSettings(join(dataFolder, 'bench.json')))}`,
    '',
    log,
  ];
  return withoutSecrets(lines.join('\n'));
}
