import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { criteriaTableSchema } from '../../../src-shared/catalog/criteria-table.ts';
import { judge } from '../../../src-shared/criteria/judge.ts';

export const TM81 = loadModule('TM81ABCWVBYA');
export const TM12864 = loadModule('TM12864A8CCWGWA');
export const TM402 = loadModule('TM402CDBW6-1');
export const TRI_T = loadModule('TMBC24265BSP-SN-LED05-W');
export const FOCUS = loadModule('C81BXBSYSY6WT55XAA');
export const GENERIC = loadModule('GENERIC-1602');

export const mark = (kind, sizeMm, more) => ({ kind, xMm: 1, yMm: 1, lengthMm: sizeMm, widthMm: sizeMm, ...more });
export const spot = (sizeMm, more) => mark('spot', sizeMm, more);
export const line = (lengthMm, widthMm, more) => mark('line', lengthMm, { widthMm, ...more });

/** In zone A of every module, in separate dots, and the first three more than 10 mm apart. */
const PLACES_MM = [1, 13, 25, 4, 8, 17, 21];

export const spread = (...findings) => findings.map((finding, at) => ({ ...finding, xMm: PLACES_MM[at] }));

export const verdictOf = (module, findings, options) => judge(module, findings, options).verdict;

/** How many like findings a unit may have: a number, `any`, or `review`. */
export function allowanceFor(module, finding, copies = (count) => spread(...Array(count).fill(finding))) {
  for (let count = 1; count <= PLACES_MM.length; count++) {
    const verdict = verdictOf(module, copies(count));
    if (verdict !== 'accept') return verdict === 'reject' ? count - 1 : verdict;
  }
  return 'any';
}

/** TM81ABCWVBYA's glass (dots of 0.5 x 0.6, active area 28.1 x 7.6) under a made-up table. */
export function withTable({ items, limits = [], ...rest }) {
  const named = (entry, at) => ({ id: String(at + 1), title: 'Rule', class: 'minor', ...entry });
  const table = { vendor: 'Acme', revision: '1', items: items.map(named), limits: limits.map(named), ...rest };
  return { ...TM81, criteria: { name: 'acme', ...criteriaTableSchema.parse(table) } };
}
