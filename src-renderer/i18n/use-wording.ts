import { useMemo } from 'react';
import { wordingFor, type Translated, type Wording } from '../../src-shared/wording/wording.ts';
import { useLanguage } from './language.ts';

/**
 * Words the station's data in the current language: `unitReasons(unit.result)`, `message(lot.reasons[0])`,
 * `message(openCheck.text)`, `message(error.message)`, `catalog(check.title)`, `clause(check.clause)`, `kind(name)`.
 * Pass the lot's module wherever there is one, since it carries the translations of its titles and clauses.
 */
export function useWording(module?: Translated): Wording {
  const language = useLanguage();
  return useMemo(() => wordingFor(language, module), [language, module]);
}
