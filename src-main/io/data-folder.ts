import { mkdir } from 'node:fs/promises';
import { InputError, messageOf } from '../../src-shared/messages/errors.ts';

export async function makeDataFolder(dataFolder: string): Promise<void> {
  await mkdir(dataFolder, { recursive: true }).catch((error: unknown) => {
    throw new InputError(`${dataFolder} cannot be the data folder (${messageOf(error)}). Choose another with --data.`);
  });
}
