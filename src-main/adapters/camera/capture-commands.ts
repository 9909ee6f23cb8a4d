import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { FILE_PLACEHOLDER } from '../../../src-shared/bench/bench-settings.ts';
import { InputError, inRow, messageOf, msg } from '../../../src-shared/messages/index.ts';
import { MEGABYTE, readText } from '../../io/read-text.ts';
import { refuseOversizedYaml } from '../../io/yaml-limits.ts';

const FORM = msg('camera.commandForm', { file: FILE_PLACEHOLDER });

const namesItsFile = (command: string[]) => command.slice(1).some((argument) => argument.includes(FILE_PLACEHOLDER));
const commandsSchema = z.record(z.string(), z.array(z.string().regex(/^[^\0]+$/)).refine(namesItsFile));

export const captureCommandsPath = (dataFolder: string): string => join(dataFolder, 'capture-commands.yaml');

/** Commands come only from this file, so choosing what program runs takes the right to write to the data folder. */
export function readCaptureCommands(dataFolder: string): Map<string, string[]> {
  const path = captureCommandsPath(dataFolder);
  if (!existsSync(path)) return new Map();
  const text = readText(path, MEGABYTE).replace(/\r\n?/g, '\n');
  refuseOversizedYaml(text, path);
  let content: unknown;
  try {
    // Failsafe, so that an argument such as 010 or no stays as typed.
    content = parse(text, { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    const detail = messageOf(error).split('\n')[0] ?? '';
    throw new InputError(inRow([msg('camera.badYaml', { path, detail }), FORM]));
  }
  const { data, error } = commandsSchema.safeParse(content || {});
  if (data) return new Map(Object.entries(data));
  const name = error.issues[0]?.path[0];
  const mistake = name ? msg('camera.badCommand', { path, name: String(name) }) : msg('camera.badCommands', { path });
  throw new InputError(inRow([mistake, FORM]));
}
