import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Module } from '../../../src-shared/catalog/module.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { label, table } from './layout.ts';
import type { Words } from './wording.ts';

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function printed(words: Words, value: unknown): string {
  if (typeof value === 'number' || typeof value === 'string') return String(value);
  if (typeof value === 'boolean') return words.basis.valueWord(String(value));
  if (!isRecord(value)) return '';
  if ('widthMm' in value) return `${printed(words, value.widthMm)} × ${printed(words, value.heightMm)} mm`;
  const parts = Object.entries(value).map(([key, part]) =>
    Array.isArray(value) ? printed(words, part) : `${words.basis.valueWord(key)} ${printed(words, part)}`,
  );
  return parts.join(words.comma);
}

const valueAt = (module: Module, field: string): unknown =>
  field.split('.').reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), module);

/** How sizes were measured and judged, and every place where the datasheet had to be interpreted. */
export function basisSection(words: Words, { module, units }: LotDetail): Content {
  const guardBands = [...new Set(units.map(({ result }) => result.guardBand))];
  const rows: TableCell[][] = [
    ...(module.datasheet ? [[label(words.basis.datasheet), words.record.catalog(module.datasheet)]] : []),
    [label(words.basis.measuring), words.basis.method],
    ...(guardBands.length > 0 ? [[label(words.basis.rule), words.basis.guardBand(guardBands.join(', '))]] : []),
    ...module.assumed.map(({ field, why }) => [
      label(words.basis.assumed),
      words.basis.assumption(field, printed(words, valueAt(module, field)), words.record.catalog(why)),
    ]),
    ...[...module.criteria.readings, ...module.readings].map(({ section, text }) => [
      label(words.basis.reading(words.record.clause(section))),
      words.record.catalog(text),
    ]),
  ];
  return { ...table([1, 4], rows, { title: words.basis.title }), fontSize: 8 };
}
