import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { FactoryRevision } from '../../../src-shared/reports/factory.ts';
import { label, table } from './layout.ts';
import type { Words } from './wording.ts';

function range(words: Words, values: number[], decimals: number): string {
  const ends = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [];
  return [...new Set(ends.map((value) => value.toFixed(decimals)))].join(words.optics.to);
}

/** Each unit is reported under the conditions that were on record when it was inspected, not under today's. */
export function conditionsSection(words: Words, { units }: LotDetail, revisions: FactoryRevision[] = []): Content {
  if (units.length === 0) return [];
  const say = words.papers.conditions;
  const stated = Map.groupBy(
    units,
    ({ inspectedAt }) => revisions.find(({ at }) => at <= inspectedAt)?.conditions ?? '',
  );
  const benches = Map.groupBy(units, ({ result }) => result.bench?.description ?? words.basis.noBench);
  const scales = units.flatMap(({ frames }) => frames.flatMap(({ mmPerPixel }) => mmPerPixel ?? []));
  const currents = units.flatMap(({ result }) => result.bench?.supplyCurrentMa ?? []);
  const people = new Set(units.flatMap((unit) => unit.manualOutcomes.map(({ who }) => who)));
  const rows: TableCell[][] = [
    ...[...stated].map(([text, { length }]) => [
      label(say.stated),
      words.basis.benchUnits(text || say.noneStated, length),
    ]),
    ...[...benches].map(([bench, { length }]) => [
      label(words.basis.bench),
      words.basis.benchUnits(words.record.message(bench), length),
    ]),
  ];
  if (scales.length > 0) rows.push([label(say.pictures), say.scale(range(words, scales, 3))]);
  if (currents.length > 0) rows.push([label(say.current), `${range(words, currents, 1)} mA`]);
  if (people.size > 0) rows.push([label(say.checkedBy), [...people].join(words.comma)]);
  return table([1, 4], rows, { title: say.title });
}
