import type { Language } from '../../../src-shared/messages/language.ts';
import { wordingFor, type Translated, type Wording } from '../../../src-shared/wording/wording.ts';
import { ENGLISH } from './words/en.ts';
import { ENGLISH_PAPERS } from './words/papers-en.ts';
import { CHINESE_PAPERS } from './words/papers-zh.ts';
import { CHINESE } from './words/zh.ts';

const PRINTED = { en: { ...ENGLISH, papers: ENGLISH_PAPERS }, zh: { ...CHINESE, papers: CHINESE_PAPERS } };

/** The report's own words, and in `record` the wording of the reasons, clauses and readings that it quotes. */
export type Words = typeof PRINTED.en & { record: Wording };

export const wordsIn = (language: Language, module?: Translated): Words => ({
  ...PRINTED[language],
  record: wordingFor(language, module),
});
