import type { Pattern } from '../../../src-shared/patterns/patterns.ts';
import type { Observation } from '../../../src-shared/records/finding.ts';
import { dotStates } from '../detect/dot-states.ts';
import { type Fault, findFaults } from '../detect/faults.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import type { Views } from '../model/view.ts';
import { candidateOf, echoes, isLighting } from './candidate.ts';
import { Claims } from './claims.ts';
import { describe } from './describe.ts';
import { natureOf } from './nature.ts';

/** Far beyond any table's allowance. Measuring more would only delay the verdict. */
export const MOST_FINDINGS = 60;
const MOST_MEASUREMENTS = 150;
/** Below this a mark is a sample or two, and no table counts it. */
const SMALLEST_MM = 0.04;

/** The plainest view first: what shows there is explained in the busier ones. */
const ORDER: Pattern[] = ['unpowered', 'off', 'on', 'on-low', 'checker', 'checker-inverse'];

/** A blot that hides a dot is no fault of the dot: it is there without drive too. */
function isHidden(views: Views, { dots }: Fault, inkSign: number): boolean {
  const levels = views.unpowered?.levels;
  if (!levels?.unselectedLevel) return false;
  const usual = levels.unselectedLevel;
  const hidden = dots.filter((dot) => {
    const change = levels.readings.level.values[dot]! - usual[dot]!;
    return change < -0.3 * usual[dot]! || change > (inkSign > 0 ? 0.25 : 0.08) * levels.bright;
  });
  return hidden.length > dots.length / 2;
}

/** Every fault and mark that the views show, each once. `capped` says that there were more. */
export function gatherFindings(
  grid: DotGrid,
  views: Views,
  inkSign: number,
): { observations: Observation[]; capped: boolean } {
  const states = dotStates(views, inkSign, grid.across.count * grid.down.count);
  const faults = findFaults(grid.geometry, states).filter((fault) => !isHidden(views, fault, inkSign));
  const observations = faults
    .slice(0, MOST_FINDINGS)
    .map(({ observation }) => ({
      ...observation,
      xMm: Number(observation.xMm.toFixed(3)),
      yMm: Number(observation.yMm.toFixed(3)),
    }));
  const [byMarks, byFaults] = [new Claims(grid), new Claims(grid)];
  for (const dot of faults.flatMap((fault) => fault.dots)) byFaults.claimDot(dot);
  let measurements = 0;
  for (const view of ORDER.flatMap((pattern) => views[pattern] ?? [])) {
    for (const blob of view.blobs.toSorted((a, b) => b.samples.length * b.peak - a.samples.length * a.peak)) {
      const unexplained = byMarks.free(view.pattern === 'unpowered' ? blob.samples : byFaults.free(blob.samples));
      if (unexplained.length < blob.samples.length / 2) continue;
      const candidate = candidateOf(grid, view, { ...blob, samples: unexplained });
      if (isLighting(grid, candidate) || (view.pattern !== 'unpowered' && echoes(grid, candidate))) continue;
      if (observations.length >= MOST_FINDINGS || ++measurements > MOST_MEASUREMENTS)
        return { observations, capped: true };
      const described = describe(grid, candidate, natureOf(grid, views, candidate, inkSign));
      if (!described) continue;
      byMarks.claimRegion(described.region);
      observations.push(
        ...described.observations.filter(({ lengthMm, widthMm }) => (lengthMm + widthMm) / 2 >= SMALLEST_MM),
      );
    }
  }
  return { observations, capped: faults.length > MOST_FINDINGS };
}
