import type { Module } from '../../src-shared/catalog/module.ts';
import { useWords } from '../i18n/language.ts';

/** Also names the kinds that only the queue has, and those of a module's own criteria. */
export function useQueueKindName(module?: Module): (kind: string) => string {
  const words = useWords(module);
  return (kind) => words.lookUp(`queue.kinds.${kind}`) ?? words.kind(kind);
}
