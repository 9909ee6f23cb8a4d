import type { Unit } from '../lot/unit.ts';

/** A kind of finding, the title of a failed manual check, or a reject that has neither, such as a dead bus. */
export interface Cause {
  source: 'finding' | 'manual' | 'other';
  name: string;
}

export interface ParetoRow extends Cause {
  units: number;
  /** Of all the rows' counts. A unit with two causes is in both rows. */
  cumulativePercent: number;
}

/** `defects` counts why units were rejected; `marks` also what was seen and allowed. */
export type ParetoScope = 'defects' | 'marks';

function causesOf({ verdict, result, manualOutcomes, decisions }: Unit, scope: ParetoScope): Cause[] {
  if (scope === 'defects' && verdict !== 'reject') return [];
  const failing = decisions.at(-1)?.verdict === 'reject' ? ['exceeds', 'doubtful', 'referred'] : ['exceeds'];
  const findings = result.findings.filter(({ outcome }) => scope === 'marks' || failing.includes(outcome));
  const causes = [
    ...[...new Set(findings.map(({ kind }) => kind))].map((name): Cause => ({ source: 'finding', name })),
    ...[...new Set(manualOutcomes.at(-1)?.failed.map(({ title }) => title))].map((name): Cause => ({
      source: 'manual',
      name,
    })),
  ];
  return causes.length === 0 && verdict === 'reject' ? [{ source: 'other', name: '' }] : causes;
}

/** Units by cause, commonest first. */
export function pareto(units: readonly Unit[], scope: ParetoScope): ParetoRow[] {
  const causes = units.flatMap((unit) => causesOf(unit, scope));
  const rows = new Map<string, Cause & { units: number }>();
  for (const cause of causes) {
    const key = `${cause.source} ${cause.name}`;
    rows.set(key, { ...cause, units: (rows.get(key)?.units ?? 0) + 1 });
  }
  let soFar = 0;
  return [...rows.values()]
    .sort((a, b) => b.units - a.units)
    .map((row) => ({ ...row, cumulativePercent: (100 * (soFar += row.units)) / causes.length }));
}
