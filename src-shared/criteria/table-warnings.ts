import { holds, namesIn } from '../catalog/condition.ts';
import type { Mistake } from '../catalog/mistake.ts';
import type { Module } from '../catalog/module.ts';
import { FUNCTIONAL_KINDS } from '../panel/finding.ts';
import { extentsOf, itemFor } from './placement.ts';
import { compileRulebook, type Item, type Rulebook } from './rulebook.ts';
import { tellingSizes } from './telling-sizes.ts';

/** Larger than any mark on any module. */
const ALL_SIZES_UM = [0, 1_000_000] as const;

const NEVER_MATCHES = 'this row can never match: check its signs, or move it above the row that takes its findings';

function rowWarnings(book: Rulebook, { rows, measures = {} }: Item): Mistake[] {
  const comparisons = rows.flatMap(({ band }) => band);
  if (namesIn(comparisons).some((name) => name in measures)) {
    // Entered measures have no known range; only a row below a catch-all is certainly dead.
    const catchAll = rows.findIndex(({ band }) => band.length === 0);
    return rows.flatMap((_, at) =>
      catchAll >= 0 && at > catchAll ? [{ path: ['rows', at], message: NEVER_MATCHES }] : [],
    );
  }
  const matched = new Set<number>();
  let gap: [number, number] | undefined;
  for (const [lengthUm, widthUm] of tellingSizes(comparisons, book.dot, ALL_SIZES_UM, ALL_SIZES_UM)) {
    const quantities = { ...book.dot, ...extentsOf(lengthUm / 1000, widthUm / 1000) };
    const at = rows.findIndex(({ band }) => holds(band, quantities));
    matched.add(at);
    // The smallest and roundest makes the plainest example.
    const smallest = !gap || lengthUm < gap[0];
    if (at < 0 && lengthUm >= widthUm && smallest) gap = [lengthUm, widthUm];
  }
  const warnings: Mistake[] = rows.flatMap((_, at) =>
    matched.has(at) ? [] : [{ path: ['rows', at], message: NEVER_MATCHES }],
  );
  if (!gap) return warnings;
  const example = `${gap[0] / 1000} mm long and ${gap[1] / 1000} mm wide`;
  const message = `gap: a finding ${example} fits no row, and would reject the unit. If that is meant, end with a row that has no condition and allows 0`;
  return [...warnings, { path: ['rows'], message }];
}

function isReached(book: Rulebook, item: Item): boolean {
  const takes = (kind: string, zone: string) =>
    [false, true].some((poweredOnly) => itemFor(book, { kind, zone, poweredOnly }) === item);
  return (
    item.kinds.some((kind) => book.zones.some(({ name }) => takes(kind, name))) ||
    book.items.some(({ rows }) => rows.some(({ judgeAs }) => judgeAs === item.id))
  );
}

/** Gaps, and rows or items that can never apply. It takes a module because limits may be shares of its dot. */
export function tableWarnings(module: Pick<Module, 'geometry' | 'criteria'>): Mistake[] {
  const book = compileRulebook(module);
  const warnings = book.items.flatMap((item, at): Mistake[] => {
    if (isReached(book, item))
      return rowWarnings(book, item).map((each) => ({ ...each, path: ['items', at, ...each.path] }));
    const message = 'this item can never apply, as earlier items take all its kinds: tell them apart by zones or drive';
    return [{ path: ['items', at], message }];
  });
  const uncovered = FUNCTIONAL_KINDS.filter((kind) => !book.items.some(({ kinds }) => kinds.includes(kind)));
  if (uncovered.length === 0) return warnings;
  const message = `no item takes ${uncovered.join(', ')}, so such a fault would only go to review: add it to an item's kinds`;
  return [...warnings, { path: ['items'], message }];
}
