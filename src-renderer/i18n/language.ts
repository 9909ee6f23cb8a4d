import { useMemo, useSyncExternalStore } from 'react';
import {
  CATALOGS,
  isLanguage,
  preferredLanguage,
  wordsIn,
  type Language,
  type Translated,
  type Words,
} from '../../src-shared/messages/language.ts';

/** A cookie, since local storage belongs to one port and the station may take another at its next start. */
const COOKIE = 'lcd-iqc-language';
/** The longest that browsers keep one. Each start renews it. */
const KEPT_SECONDS = 400 * 24 * 3600;

let current: Language = 'en';
const watchers = new Set<() => void>();

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export const currentLanguage = (): Language => current;

/** Renders again when the language changes. It also serves as the locale for `Intl`. */
export const useLanguage = (): Language => useSyncExternalStore(watch, currentLanguage);

/** Pass the lot's module wherever there is one, since it carries the translations of its titles and clauses. */
export function useWords(module?: Translated): Words {
  const language = useLanguage();
  return useMemo(() => wordsIn(language, module), [language, module]);
}

function show(language: Language): void {
  current = language;
  document.documentElement.lang = CATALOGS[language].language.tag;
  for (const watcher of watchers) watcher();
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
