import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError, inRow, msg, sentenceOf } from '../../../src-shared/messages/index.ts';
import { inCountingOrder, isHousekeeping, patternOfFile } from '../../../src-shared/panel/capture-names.ts';
import { PATTERNS, type Pattern } from '../../../src-shared/panel/patterns.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';

export interface Capture {
  /** The folder's name. */
  serial: string;
  folder: string;
  pictures: Partial<Record<Pattern, string>>;
}

const NAMING = msg('folder.naming', { patterns: PATTERNS });

async function namesIn(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new InputError(msg('folder.missing', { folder }));
    if (code === 'ENOTDIR') throw new InputError(msg('folder.isFile', { folder }));
    throw new InputError(msg('folder.unreadable', { folder, cause: sentenceOf(error) }));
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
      throw new InputError(msg('folder.twoPictures', { folder, pattern, first: basename(other), second: name }));
    }
    pictures[pattern] = join(folder, name);
  }
  if (Object.keys(pictures).length > 0) return { serial: basename(resolve(folder)).trim(), folder, pictures };
  const hint = (await subfolders(folder, names)).length > 0 ? [msg('folder.subfolders')] : [];
  throw new InputError(inRow([msg('folder.noPictures', { folder }), ...hint, NAMING]));
}

async function capturesAt(folder: string): Promise<Capture[]> {
  const names = await namesIn(folder);
  const unitFolders = await subfolders(folder, names);
  const holdsPictures = async (path: string) => (await namesIn(path)).some(patternOfFile);
  if (names.some(patternOfFile)) {
    if (!(await Promise.all(unitFolders.map(holdsPictures))).includes(true)) return [await readCaptureFolder(folder)];
    throw new InputError(msg('folder.mixed', { folder }));
  }
  if (unitFolders.length === 0) {
    throw new InputError(inRow([msg('folder.noCaptures', { folder }), NAMING]));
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
      if (twin) throw new InputError(msg('folder.sameSerial', { first: twin.folder, second: capture.folder }));
      bySerial.set(nameKey(capture.serial), capture);
    }
  }
  if (bySerial.size === 0) throw new InputError(msg('folder.none'));
  return [...bySerial.values()];
}
