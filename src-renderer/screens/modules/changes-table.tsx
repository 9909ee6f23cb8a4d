import { Table } from '@mantine/core';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { changesBetween } from '../../../src-shared/catalog/revision.ts';
import { useWords } from '../../i18n/language.ts';
import { useFieldNames } from './field-names.ts';

export function ChangesTable({ before, after }: { before: Module; after: Module }) {
  const { t } = useWords();
  const { trail, choice } = useFieldNames();
  const shown = (value: unknown): string => {
    if (value === undefined) return '–';
    if (typeof value === 'object' && value !== null) return Object.values(value).map(shown).join(', ');
    return typeof value === 'string' ? value : choice(JSON.stringify(value));
  };
  const body = changesBetween(before, after).map((change) => [
    trail(change.path),
    shown(change.before),
    shown(change.after),
  ]);
  const head = (['field', 'before', 'after'] as const).map((column) => t(`modules.change.${column}`));
  return <Table verticalSpacing={2} fz="xs" data={{ head, body }} />;
}
