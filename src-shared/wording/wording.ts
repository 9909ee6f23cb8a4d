import type { Module } from '../catalog/module.ts';
import { inEnglish, kindInEnglish } from '../criteria/english.ts';
import type { Explanation, UnitResult } from '../criteria/result.ts';
import type { Language } from '../messages/language.ts';
import type { OpticalWording } from '../optics/english.ts';
import * as optics from '../optics/english.ts';
import { chineseWording } from './zh/wording.ts';

/** Words what the station holds in English. Whatever has no translation comes back as it was. */
export interface Wording {
  language: Language;
  /** A sentence of the station's: a lot's reason, an open check, a limit, a retake cause or an error. */
  message: (text: string) => string;
  /** A person's reason or note, of which only a part that the station wrote is translated. */
  note: (text: string) => string;
  /** A text of the module's catalog files: a title, a requirement, a measure's meaning or a reading. */
  catalog: (text: string) => string;
  /** A clause, or a section's name. */
  clause: (clause: string) => string;
  /** A kind of finding, also one that only a criteria table names. */
  kind: (kind: string) => string;
  explanation: (explanation: Explanation) => string;
  unitReasons: (result: Pick<UnitResult, 'reasons' | 'explanations'>) => string[];
  optics: OpticalWording;
}

/** The part of a module that carries its translations. */
export type Translated = Pick<Module, 'translations'> & { criteria: Pick<Module['criteria'], 'translations'> };

const asItIs = (text: string) => text;

const ENGLISH: Wording = {
  language: 'en',
  message: asItIs,
  note: asItIs,
  catalog: asItIs,
  clause: asItIs,
  kind: kindInEnglish,
  explanation: inEnglish,
  unitReasons: ({ reasons }) => reasons,
  optics,
};

/** Without the module, its catalog texts stay as they are written. */
export function wordingFor(language: Language, module?: Translated): Wording {
  if (language === 'en') return ENGLISH;
  return chineseWording({ ...module?.criteria.translations?.zh, ...module?.translations?.zh });
}
