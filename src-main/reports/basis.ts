import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Module } from '../../src-shared/catalog/module.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import { label, table } from './layout.ts';
import { words } from './wording.ts';

const say = words.basis;

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function printed(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') return String(value);
  if (!isRecord(value)) return '';
  if ('widthMm' in value) return `${printed(value.widthMm)} × ${printed(value.heightMm)} mm`;
  const parts = Object.entries(value).map(([key, part]) =>
    Array.isArray(value) ? printed(part) : `${key} ${printed(part)}`,
  );
  return parts.join(', ');
}

const valueAt = (module: Module, field: string): unknown =>
  field.split('.').reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), module);

/** How sizes were measured and judged, and every place where the datasheet had to be interpreted. */
export function basisSection({ module, units }: LotDetail): Content {
  const scales = units.flatMap(({ frames }) => frames.flatMap(({ mmPerPixel }) => mmPerPixel ?? []));
  const resolution =
    scales.length > 0 ? say.resolution(Math.min(...scales).toFixed(3), Math.max(...scales).toFixed(3)) : '';
  const guardBands = [...new Set(units.map(({ result }) => result.guardBand))];
  const benches = [...Map.groupBy(units, ({ result }) => result.bench?.description ?? say.noBench)];
  const rows: TableCell[][] = [
    ...(module.datasheet ? [[label(say.datasheet), module.datasheet]] : []),
    ...benches.map(([bench, { length }]) => [label(say.bench), say.benchUnits(bench, length)]),
    [label(say.measuring), `${say.method} ${resolution}`],
    ...(guardBands.length > 0 ? [[label(say.rule), say.guardBand(guardBands.join(', '))]] : []),
    ...module.assumed.map(({ field, why }) => [
      label(say.assumed),
      say.assumption(field, printed(valueAt(module, field)), why),
    ]),
    ...[...module.criteria.readings, ...module.readings].map(({ section, text }) => [
      label(say.reading(section)),
      text,
    ]),
  ];
  return { ...table([1, 4], rows, { title: say.title }), fontSize: 8 };
}
