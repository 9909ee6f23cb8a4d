import { mkdir } from 'node:fs/promises';
import { InputError, msg, sentenceOf } from '../../src-shared/messages/index.ts';

export async function makeDataFolder(dataFolder: string): Promise<void> {
  await mkdir(dataFolder, { recursive: true }).catch((error: unknown) => {
    throw new InputError(msg('file.badDataFolder', { dataFolder, cause: sentenceOf(error) }));
  });
}
