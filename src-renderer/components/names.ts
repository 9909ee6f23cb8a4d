import type { Signed } from '../../src-shared/people/signature.ts';
import { useWords } from '../i18n/language.ts';

// A criteria table may bring kinds of its own, which are shown as it spells them.

export function useClassName(): (name: string) => string {
  const { format } = useWords();
  return (name) => format(name, 'defectClass');
}

export const useKindName = (): ((kind: string) => string) => useWords().kind;

export function useSignature(): (signed: Signed) => string {
  const { t } = useWords();
  return ({ who, at }) => t('common.signed', { who, at });
}
