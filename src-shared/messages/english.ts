import * as en from './en/index.ts';
import type { Sentence } from './message.ts';
import { flatten, wordsFrom, type Words } from './words.ts';

let words: Words | undefined;

/** For records, JSON, the log and the command line. */
export const english: Words['say'] = (sentence) => (words ??= wordsFrom(flatten(en))).say(sentence);

/** A field in English and, as `FIELDCoded`, its message. Make it with `coded`. */
export type Coded<Field extends string> = Record<Field, string> & Record<`${Field}Coded`, Sentence>;
export type CodedList<Field extends string> = Record<Field, string[]> & Record<`${Field}Coded`, Sentence[]>;

export function coded<Field extends string>(field: Field, sentence: Sentence): Coded<Field>;
export function coded<Field extends string>(field: Field, sentences: readonly Sentence[]): CodedList<Field>;
export function coded(field: string, value: Sentence | readonly Sentence[]): object {
  const text = typeof value === 'string' || 'code' in value ? english(value) : value.map((each) => english(each));
  return { [field]: text, [`${field}Coded`]: value };
}
