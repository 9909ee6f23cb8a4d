/** `zh` is Simplified Chinese. Records and JSON are always in the first. */
export const LANGUAGES = ['en', 'zh'] as const;
export type Language = (typeof LANGUAGES)[number];

export const isLanguage = (name: unknown): name is Language => LANGUAGES.some((language) => language === name);

/** The first of a system's preferred locales, such as zh-CN, that there are words for. */
export function preferredLanguage(locales: readonly string[]): Language {
  return locales.map((locale) => locale.toLowerCase().split(/[-_]/)[0]).find(isLanguage) ?? 'en';
}
