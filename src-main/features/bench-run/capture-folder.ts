import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError, messageOf } from '../../../src-shared/messages/errors.ts';
import { inCountingOrder, isHousekeeping, patternOfFile } from '../../../src-shared/panel/capture-names.ts';
import { PATTERNS, type Pattern } from '../../../src-shared/panel/patterns.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';

export interface Capture {
  /** The folder's name. */
  serial: string;
  folder: string;
  pictures: Partial<Record<Pattern, string>>;
}

const NAMING = `Name each picture after its pattern (${PATTERNS.join(', ')}), as JPEG, PNG or TIFF: on.jpg, for example.`;

async function namesIn(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new InputError(`There is no folder ${folder}. Check the path.`);
    if (code === 'ENOTDIR') throw new InputError(`${folder} is a file. Give the folder that holds the pictures.`);
    throw new InputError(`Cannot read the folder ${folder} (${messageOf(error)}). Check its permissions.`);
  }
}

const isFolder = async (path: string) => (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

async function subfolders(folder: string, names: string[]): Promise<string[]> {
  const paths = names.filter((name) => !isHousekeeping(name)).map((name) => join(folder, name));
  const kept = await Promise.all(paths.map(isFolder));
  return paths.filter((_, index) => kept[index]);
}

/** One unit's pictures. Nothing is decoded here. */
export async function readCaptureFolder(folder: string): Promise<Capture> {
  const names = await namesIn(folder);
  const pictures: Capture['pictures'] = {};
  for (const name of names) {
    const pattern = patternOfFile(name);
    if (!pattern) continue;
    const other = pictures[pattern];
    if (other) {
      throw new InputError(`${folder} has two pictures of "${pattern}": ${basename(other)} and ${name}. Keep one.`);
    }
    pictures[pattern] = join(folder, name);
  }
  if (Object.keys(pictures).length > 0) return { serial: basename(resolve(folder)).trim(), folder, pictures };
  const hint = (await subfolders(folder, names)).length > 0 ? ' Pictures in its subfolders are not looked at.' : '';
  throw new InputError(`${folder} holds no picture of a pattern.${hint} ${NAMING}`);
}

async function capturesAt(folder: string): Promise<Capture[]> {
  const names = await namesIn(folder);
  const unitFolders = await subfolders(folder, names);
  const holdsPictures = async (path: string) => (await namesIn(path)).some(patternOfFile);
  if (names.some(patternOfFile)) {
    if (!(await Promise.all(unitFolders.map(holdsPictures))).includes(true)) return [await readCaptureFolder(folder)];
    throw new InputError(`${folder} holds both pictures and capture folders. Give each unit a folder of its own.`);
  }
  if (unitFolders.length === 0) {
    throw new InputError(`${folder} holds no captures. Put in a folder a unit, named by its serial. ${NAMING}`);
  }
  const captures = [];
  for (const path of unitFolders.sort(inCountingOrder)) captures.push(await readCaptureFolder(path));
  return captures;
}

/** The units in some folders, each a unit's own or one that holds a folder a unit, in the order of inspection. */
export async function findCaptures(folders: string[]): Promise<Capture[]> {
  const bySerial = new Map<string, Capture>();
  for (const folder of folders) {
    for (const capture of await capturesAt(folder)) {
      const twin = bySerial.get(nameKey(capture.serial));
      if (twin) throw new InputError(`${twin.folder} and ${capture.folder} name the same serial. Rename or drop one.`);
      bySerial.set(nameKey(capture.serial), capture);
    }
  }
  if (bySerial.size === 0) throw new InputError('Choose at least one capture folder.');
  return [...bySerial.values()];
}
