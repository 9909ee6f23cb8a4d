import { useTranslation } from 'react-i18next';
import type { Signed } from '../../src-shared/people/signature.ts';
import { useWording } from '../i18n/use-wording.ts';

// A criteria table may bring kinds of its own, which are shown as it spells them.

export function useClassName(): (name: string) => string {
  const { t } = useTranslation();
  return (name) => t(`class.${name}`, { defaultValue: name });
}

export function useKindName(): (kind: string) => string {
  const { t } = useTranslation();
  const say = useWording();
  return (kind) => t(`kind.${kind}`, { defaultValue: say.kind(kind) });
}

export function useSignature(): (signed: Signed) => string {
  const { t } = useTranslation();
  return ({ who, at }) => t('common.signed', { who, at: new Date(at) });
}
