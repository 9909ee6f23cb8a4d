import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { judgingSettingsSchema, type JudgingSettings } from '../../../src-shared/criteria/judging.ts';
import { InputError, messageOf } from '../../../src-shared/messages/errors.ts';
import { MEGABYTE, readText } from '../../io/read-text.ts';

export const judgingPath = (dataFolder: string): string => join(dataFolder, 'judging.json');

/** A file apart from the database, so that `analyze` can read it without opening one. */
export function readJudgingSettings(dataFolder: string): JudgingSettings {
  const path = judgingPath(dataFolder);
  let cause: string;
  try {
    const parsed = judgingSettingsSchema.safeParse(existsSync(path) ? JSON.parse(readText(path, MEGABYTE)) : {});
    if (parsed.success) return parsed.data;
    cause = parsed.error.issues.map(({ message }) => message).join(' ');
  } catch (error) {
    cause = messageOf(error);
  }
  throw new InputError(`${path} cannot be used (${cause}). Mend it, or delete it to return to the defaults.`);
}
