import type { Sentence } from '../messages/index.ts';
import type { FieldPath } from './mistake.ts';
import type { Module } from './module.ts';

export interface CatalogRevision {
  /** From 1, for each part. */
  number: number;
  /** Both null for an entry that was found built in or in a file, and kept when the forms replaced it. */
  who: string | null;
  why: string | null;
  whyCoded?: Sentence;
  at: string;
  module: Module;
}

export interface Change {
  path: FieldPath;
  before: unknown;
  after: unknown;
}

const isBranch = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isPlainList = (value: unknown) => Array.isArray(value) && !value.some(isBranch);

/** Each value that differs, whatever the order of the fields. A list of plain values counts as one value. */
export function changesBetween(before: unknown, after: unknown, path: FieldPath = []): Change[] {
  if (!isBranch(before) || !isBranch(after) || (isPlainList(before) && isPlainList(after))) {
    return JSON.stringify(before) === JSON.stringify(after) ? [] : [{ path, before, after }];
  }
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) =>
    changesBetween(before[key], after[key], [...path, Array.isArray(after) ? Number(key) : key]),
  );
}
