import type { Signed } from '../../src-shared/people/signature.ts';
import { useWords } from '../i18n/language.ts';

export function useSignature(): (signed: Signed) => string {
  const { t } = useWords();
  return ({ who, at }) => t('common.signed', { who, at });
}
