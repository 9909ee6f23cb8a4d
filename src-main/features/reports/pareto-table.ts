import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Words } from '../../../src-shared/messages/language.ts';
import { note, table } from './layout.ts';

const LONGEST_BAR_PT = 190;
const BAR_INK = '#23619e';

export function paretoTable(words: Words, rows: { name: string; units: number; cumulativePercent: number }[]): Content {
  if (rows.length === 0) return table([1], [[words.t('pareto.none')]], { title: words.t('pareto.title') });
  const most = Math.max(...rows.map(({ units }) => units));
  const body = rows.map(({ name, units, cumulativePercent }): TableCell[] => [
    name,
    { text: units.toLocaleString('en'), bold: true },
    { canvas: [{ type: 'rect', x: 0, y: 2, w: (LONGEST_BAR_PT * units) / most, h: 8, color: BAR_INK }] },
    `${cumulativePercent.toFixed(0)}%`,
  ]);
  return [
    table([35, 11, 40, 14], body, { title: words.t('pareto.title'), columns: words.all('pareto.columns') }),
    note(words.t('pareto.key')),
  ];
}
