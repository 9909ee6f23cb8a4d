import { useTranslation } from 'react-i18next';
import type { Module } from '../../src-shared/catalog/module.ts';
import { useWording } from '../i18n/use-wording.ts';

/** Also names the kinds that only the queue has, and those of a module's own criteria. */
export function useQueueKindName(module?: Module): (kind: string) => string {
  const { t } = useTranslation();
  const wording = useWording(module);
  return (kind) => t([`queue.kinds.${kind}`, `kind.${kind}`], { defaultValue: wording.kind(kind) });
}
