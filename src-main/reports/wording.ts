import type { Language } from '../../src-shared/wording/language.ts';
import { wordingFor, type Translated, type Wording } from '../../src-shared/wording/wording.ts';
import { ENGLISH } from './words/en.ts';
import { CHINESE } from './words/zh.ts';

const PRINTED = { en: ENGLISH, zh: CHINESE };

/** The report's own words, and in `record` the wording of the reasons, clauses and readings that it quotes. */
export type Words = typeof ENGLISH & { record: Wording };

export const wordsIn = (language: Language, module: Translated): Words => ({
  ...PRINTED[language],
  record: wordingFor(language, module),
});
