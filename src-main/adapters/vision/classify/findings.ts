import type { Observation } from '../../../../src-shared/panel/finding.ts';
import type { Pattern } from '../../../../src-shared/panel/patterns.ts';
import type { Blob } from '../detect/blobs.ts';
import { findBroadPatches } from '../detect/broad-patches.ts';
import { dotStates } from '../detect/dot-states.ts';
import { findFaults, type Fault } from '../detect/faults.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import type { Views } from '../model/view.ts';
import { candidateOf, echoes, isLighting } from './candidate.ts';
import { Claims } from './claims.ts';
import { describe, observe } from './describe.ts';
import { natureOf } from './nature.ts';

/** Far beyond any table's allowance. Measuring more would only delay the verdict. */
export const MOST_FINDINGS = 60;
const MOST_MEASUREMENTS = 150;
/** Below this a mark is a sample or two, and no table counts it. */
export const SMALLEST_MM = 0.04;

/** A trace this thin or faint is below every table's first band, and below what JPEG's ringing can mimic. */
const THINNEST_LINE_MM = 0.013;
const THINNEST_FLAW_MM = 0.035;

/** A small blob that barely passes the tolerance is the tail of the grain. Any mark that counts is far stronger. */
const isMarginal = ({ peak, passing }: Blob) => peak < 1.3 && passing < 40;

/** A patch that spans the gap between two characters is found from each side. */
const isPartOf = (seen: Observation, known: Observation) =>
  seen.kind === 'contrast-variation' &&
  known.kind === seen.kind &&
  Math.hypot(seen.xMm - known.xMm, seen.yMm - known.yMm) < known.widthMm / 2;

function isResolved({ kind, lengthMm, widthMm }: Observation): boolean {
  return (
    (lengthMm + widthMm) / 2 >= SMALLEST_MM &&
    widthMm >= (kind === 'line' ? THINNEST_LINE_MM : kind === 'spot' ? 0 : THINNEST_FLAW_MM)
  );
}

/** Patches of contrast variation among the dots that nothing else explains. */
function broadPatches(grid: DotGrid, views: Views, claims: readonly Claims[]): Observation[] {
  const low = views['on-low'];
  const full = views.on ? [views.on] : [views.checker, views['checker-inverse']].filter((view) => view !== undefined);
  if (!low || full.length === 0) return [];
  const patches = findBroadPatches(grid, low, full, (dot) => !claims.some((claim) => claim.holdsDot(dot)));
  const columns = grid.across.count;
  // The dots around a patch are partly covered by it.
  const around = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => row * columns + column));
  for (const dot of patches.flatMap((patch) => patch.dots)) for (const step of around) claims[0]!.claimDot(dot + step);
  return patches.map(({ extent }) => observe(grid, 'contrast-variation', extent, low));
}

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
  const observations = faults.slice(0, MOST_FINDINGS).map(({ observation }) => ({
    ...observation,
    xMm: Number(observation.xMm.toFixed(3)),
    yMm: Number(observation.yMm.toFixed(3)),
  }));
  const [byMarks, byFaults] = [new Claims(grid), new Claims(grid)];
  for (const dot of faults.flatMap((fault) => fault.dots)) byFaults.claimDot(dot);
  let measurements = 0;
  for (const view of ORDER.flatMap((pattern) => views[pattern] ?? [])) {
    if (view.pattern === 'on-low') observations.push(...broadPatches(grid, views, [byMarks, byFaults]));
    for (const blob of view.blobs.toSorted((a, b) => b.samples.length * b.peak - a.samples.length * a.peak)) {
      const unexplained = byMarks.free(view.pattern === 'unpowered' ? blob.samples : byFaults.free(blob.samples));
      if (unexplained.length < blob.samples.length / 2 || isMarginal(blob)) continue;
      const candidate = candidateOf(grid, view, { ...blob, samples: unexplained });
      if (isLighting(grid, candidate) || (view.pattern !== 'unpowered' && echoes(grid, candidate))) continue;
      if (observations.length >= MOST_FINDINGS || ++measurements > MOST_MEASUREMENTS)
        return { observations, capped: true };
      const nature = natureOf(grid, views, candidate, inkSign);
      // Contrast variation is measured at half drive, whose turn is still to come.
      if (
        nature.is === 'contrast' &&
        view !== nature.view &&
        view.pattern !== 'checker' &&
        view.pattern !== 'checker-inverse'
      )
        continue;
      const described = describe(grid, candidate, nature);
      if (!described || byMarks.holdsRegion(described.region)) continue;
      byMarks.claimRegion(described.region);
      observations.push(
        ...described.observations.filter(
          (seen) => isResolved(seen) && !observations.some((known) => isPartOf(seen, known)),
        ),
      );
    }
  }
  return { observations, capped: faults.length > MOST_FINDINGS };
}
