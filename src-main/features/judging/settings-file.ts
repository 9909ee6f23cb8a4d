import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { judgingSettingsSchema, type JudgingSettings } from '../../../src-shared/criteria/judging.ts';
import { InputError, inRow, msg, sentenceOf, type Sentence } from '../../../src-shared/messages/index.ts';
import { issueMessage } from '../../../src-shared/messages/schemas.ts';
import { MEGABYTE, readText } from '../../io/read-text.ts';

export const judgingPath = (dataFolder: string): string => join(dataFolder, 'judging.json');

/** A file apart from the database, so that `analyze` can read it without opening one. */
export function readJudgingSettings(dataFolder: string): JudgingSettings {
  const path = judgingPath(dataFolder);
  let cause: Sentence;
  try {
    const parsed = judgingSettingsSchema.safeParse(existsSync(path) ? JSON.parse(readText(path, MEGABYTE)) : {});
    if (parsed.success) return parsed.data;
    cause = inRow(parsed.error.issues.map(issueMessage));
  } catch (error) {
    cause = sentenceOf(error);
  }
  throw new InputError(msg('file.badJudging', { path, cause }));
}
