import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { note, table } from './layout.ts';
import type { Words } from './wording.ts';

const LONGEST_BAR_PT = 190;
const BAR_INK = '#23619e';

export function paretoTable(words: Words, rows: { name: string; units: number; cumulativePercent: number }[]): Content {
  const say = words.papers.pareto;
  if (rows.length === 0) return table([1], [[say.none]], { title: say.title });
  const most = Math.max(...rows.map(({ units }) => units));
  const body = rows.map(({ name, units, cumulativePercent }): TableCell[] => [
    name,
    { text: units.toLocaleString('en'), bold: true },
    { canvas: [{ type: 'rect', x: 0, y: 2, w: (LONGEST_BAR_PT * units) / most, h: 8, color: BAR_INK }] },
    `${cumulativePercent.toFixed(0)}%`,
  ]);
  return [table([35, 11, 40, 14], body, { title: say.title, columns: say.columns }), note(say.key)];
}
