import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError, inRow, msg, sentenceOf } from '../../../src-shared/messages/index.ts';
import {
  inCountingOrder,
  isHousekeeping,
  isPictureName,
  patternOfFile,
} from '../../../src-shared/panel/capture-names.ts';
import type { Panel } from '../../../src-shared/panel/geometry.ts';
import { PATTERNS, type Pattern } from '../../../src-shared/panel/patterns.ts';
import { patternsOf, type Glance } from '../../../src-shared/panel/recognise.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { Picture, Pictures, Vision } from '../../ports/vision.ts';

export interface Capture {
  /** The folder's name. */
  serial: string;
  folder: string;
  /** By pattern, or in the order taken where no file is named after one. */
  pictures: Partial<Record<Pattern, string>> | string[];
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
  const pictures: Partial<Record<Pattern, string>> = {};
  for (const name of names) {
    const pattern = patternOfFile(name);
    if (!pattern) continue;
    const other = pictures[pattern];
    if (other) {
      throw new InputError(msg('folder.twoPictures', { folder, pattern, first: basename(other), second: name }));
    }
    pictures[pattern] = join(folder, name);
  }
  const serial = basename(resolve(folder)).trim();
  if (Object.keys(pictures).length > 0) return { serial, folder, pictures };
  const unnamed = names.filter(isPictureName).sort(inCountingOrder);
  if (unnamed.length > PATTERNS.length) throw new InputError(msg('folder.tooMany', { folder, count: unnamed.length }));
  if (unnamed.length > 0) return { serial, folder, pictures: unnamed.map((name) => join(folder, name)) };
  const hint = (await subfolders(folder, names)).length > 0 ? [msg('folder.subfolders')] : [];
  throw new InputError(inRow([msg('folder.noPictures', { folder }), ...hint, NAMING]));
}

async function capturesAt(folder: string): Promise<Capture[]> {
  const names = await namesIn(folder);
  const unitFolders = await subfolders(folder, names);
  const holdsPictures = async (path: string) => (await namesIn(path)).some(patternOfFile);
  if (unitFolders.length === 0 && names.some(isPictureName)) return [await readCaptureFolder(folder)];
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

/** A picture that cannot be read takes a place by its order, so that examining the unit names it. */
export async function byPattern(vision: Vision, panel: Panel, pictures: Pictures | Picture[]): Promise<Pictures> {
  if (!Array.isArray(pictures)) return pictures;
  const glances = await Promise.all(pictures.map((picture) => vision.glance(panel, picture).catch(blankIfUnreadable)));
  return Object.fromEntries(patternsOf(glances).map((pattern, at) => [pattern, pictures[at]]));
}

export function blankIfUnreadable(error: unknown): Glance {
  if (error instanceof InputError) return { even: 0, odd: 0 };
  throw error;
}
