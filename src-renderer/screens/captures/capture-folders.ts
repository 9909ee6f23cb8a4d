import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import {
  inCountingOrder,
  isHousekeeping,
  isPictureName,
  patternOfFile,
} from '../../../src-shared/panel/capture-names.ts';
import { PATTERNS, type Pattern } from '../../../src-shared/panel/patterns.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import type { ChosenFile } from './chosen-files.ts';

export interface Capture {
  serial: string;
  pictures: Partial<Record<Pattern, File>>;
  /** Where no file is named after a pattern, in the order taken. They may be a whole sample's. */
  unnamed?: File[];
}

const holdsPictures = (files: ChosenFile[]) => files.some(({ file }) => patternOfFile(file.name));

const lyingAt = (depth: number, files: ChosenFile[]) => files.filter(({ folders }) => folders.length === depth);

function byFolder(depth: number, files: ChosenFile[]): [string, ChosenFile[]][] {
  const groups = new Map<string, ChosenFile[]>();
  for (const each of files) {
    const name = each.folders[depth - 1];
    if (name === undefined || isHousekeeping(name)) continue;
    groups
      .set(name, groups.get(name) ?? [])
      .get(name)
      ?.push(each);
  }
  return [...groups];
}

function captureOf(folder: string, files: ChosenFile[]): Capture {
  const pictures = new Map<Pattern, File>();
  for (const { file } of files) {
    const pattern = patternOfFile(file.name);
    if (!pattern) continue;
    const first = pictures.get(pattern)?.name;
    if (first) throw new CodedError(msg('captures.twoPictures', { folder, first, second: file.name }));
    pictures.set(pattern, file);
  }
  const all = files.map(({ file }) => file).filter(({ name }) => isPictureName(name));
  if (pictures.size === 0 && all.length > 0) {
    return { serial: folder.trim(), pictures: {}, unnamed: all.sort((a, b) => inCountingOrder(a.name, b.name)) };
  }
  // Passing over such a folder would drop a unit from the sample unnoticed.
  if (pictures.size === 0) throw new CodedError(msg('captures.noPictures', { folder, patterns: PATTERNS }));
  return { serial: folder.trim(), pictures: Object.fromEntries(pictures) };
}

function capturesIn(folder: string, files: ChosenFile[]): Capture[] {
  const own = lyingAt(1, files);
  const subfolders = byFolder(2, files).map(([name, inside]) => [name, lyingAt(2, inside)] as const);
  if (holdsPictures(own) && subfolders.some(([, inside]) => holdsPictures(inside))) {
    throw new CodedError(msg('captures.mixed', { folder }));
  }
  if (holdsPictures(own) || subfolders.length === 0) return [captureOf(folder, own)];
  return subfolders.map(([name, inside]) => captureOf(name, inside));
}

/** The units among chosen files, by the same rules and in the same order as on the command line. */
export function findCaptures(files: ChosenFile[]): Capture[] {
  const captures = byFolder(1, files).flatMap(([folder, inside]) => capturesIn(folder, inside));
  if (captures.length === 0) throw new CodedError(msg('captures.noFolder', { patterns: PATTERNS }));
  const serials = new Set<string>();
  for (const { serial } of captures) {
    if (serials.has(nameKey(serial))) throw new CodedError(msg('captures.twoFolders', { serial }));
    serials.add(nameKey(serial));
  }
  return captures.sort((a, b) => inCountingOrder(a.serial, b.serial));
}
