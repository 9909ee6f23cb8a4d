import i18next from 'i18next';
import { useTranslation } from 'react-i18next';
import { isLanguage, preferredLanguage, type Language } from '../../src-shared/messages/language.ts';

/** A cookie, since local storage belongs to one port and the station may take another at its next start. */
const COOKIE = 'lcd-iqc-language';
/** The longest that browsers keep one. Each start renews it. */
const KEPT_SECONDS = 400 * 24 * 3600;

const HTML_LANG: Record<Language, string> = { en: 'en', zh: 'zh-CN' };

export const currentLanguage = (): Language => (isLanguage(i18next.language) ? i18next.language : 'en');

/** Renders again when the language changes. It also serves as the locale for `Intl`. */
export function useLanguage(): Language {
  useTranslation();
  return currentLanguage();
}

function show(language: Language): void {
  document.documentElement.lang = HTML_LANG[language];
  void i18next.changeLanguage(language);
}

export function chooseLanguage(language: Language): void {
  document.cookie = `${COOKIE}=${language}; path=/; max-age=${KEPT_SECONDS}; samesite=strict`;
  show(language);
}

/** The one last chosen, or else the system's. */
export function restoreLanguage(): void {
  const chosen = new RegExp(`(?:^|; )${COOKIE}=(\\w+)`).exec(document.cookie)?.[1];
  if (isLanguage(chosen)) chooseLanguage(chosen);
  else show(preferredLanguage(navigator.languages));
}
