import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  benchSettingsSchema,
  DEFAULT_BENCH_SETTINGS,
  type BenchSettings,
} from '../../../src-shared/bench/bench-settings.ts';
import { InputError, msg, sentenceOf } from '../../../src-shared/messages/index.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import { writeDurably } from '../../io/durable-file.ts';
import { MEGABYTE, readText } from '../../io/read-text.ts';

const pathIn = (dataFolder: string) => join(dataFolder, 'bench.json');

export function readBenchSettings(dataFolder: string): BenchSettings {
  const path = pathIn(dataFolder);
  if (!existsSync(path)) return DEFAULT_BENCH_SETTINGS;
  try {
    return checked(benchSettingsSchema, JSON.parse(readText(path, MEGABYTE)));
  } catch (error) {
    throw new InputError(msg('run.badSettings', { path, cause: sentenceOf(error) }));
  }
}

export async function saveBenchSettings(dataFolder: string, settings: BenchSettings): Promise<void> {
  const text = `${JSON.stringify(checked(benchSettingsSchema, settings), null, 2)}\n`;
  await writeDurably(pathIn(dataFolder), Buffer.from(text));
}
