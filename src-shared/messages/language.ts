import * as en from './en/index.ts';
import type { Catalog } from './message.ts';
import { flatten, wordsFrom, type Speaker } from './words.ts';
import * as zh from './zh/index.ts';

/** A folder a language. Records and JSON are always in the first; `zh` is Simplified Chinese. */
export const CATALOGS = { en, zh } satisfies Record<string, Catalog>;

export type Language = keyof typeof CATALOGS;
export const LANGUAGES = Object.keys(CATALOGS) as Language[];

export const isLanguage = (name: unknown): name is Language => LANGUAGES.some((language) => language === name);

/** The first of a system's preferred locales, such as zh-CN, that there are words for. */
export function preferredLanguage(locales: readonly string[]): Language {
  return locales.map((locale) => locale.toLowerCase().split(/[-_]/)[0]).find(isLanguage) ?? 'en';
}

interface CatalogFile {
  translations?: Partial<Record<Language, Record<string, string>>>;
}
/** A module and its criteria table, which carry the translations of their own texts. */
export type Translated = CatalogFile & { criteria: CatalogFile };

export interface Words extends Speaker {
  language: Language;
  /** A text of the module's catalog files: a title, a requirement, a measure's meaning or a reading. */
  catalog: (text: string) => string;
  /** A clause, or a section's name. */
  clause: (clause: string) => string;
  className: (name: string) => string;
  /** A kind of finding, also one that only a criteria table names. */
  kind: (kind: string) => string;
}

const flattened: Partial<Record<Language, Map<string, string>>> = {};

/** Without the module, its catalog texts stay as they are written. */
export function wordsIn(language: Language, module?: Translated): Words {
  const own = { ...module?.criteria.translations?.[language], ...module?.translations?.[language] };
  const catalog = (text: string) => (Object.hasOwn(own, text) ? String(own[text]) : text);
  // A clause is stored as its vendor, section and item in a row, so each is looked for inside it.
  const longestFirst = Object.keys(own).sort((a, b) => b.length - a.length);
  function clause(text: string): string {
    const part = longestFirst.find((each) => ` ${text} `.includes(` ${each} `));
    if (part === undefined) return text.replace(/\bitem (\S+)$/, (_, id: string) => speaker.t('term.item', { id }));
    const at = ` ${text} `.indexOf(` ${part} `);
    return clause(text.slice(0, at)) + catalog(part) + clause(text.slice(at + part.length));
  }
  const speaker = wordsFrom((flattened[language] ??= flatten(CATALOGS[language])), { catalog, clause });
  return {
    ...speaker,
    language,
    catalog,
    clause,
    className: (name) => speaker.format(name, 'defectClass'),
    kind: (kind) => speaker.t('term.kind', { kind }),
  };
}
