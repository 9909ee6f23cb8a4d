import type { Pattern } from '../../../../src-shared/panel/patterns.ts';
import type { Observation } from '../../../../src-shared/panel/finding.ts';
import type { Blob } from '../detect/blobs.ts';
import { findBroadPatches } from '../detect/broad-patches.ts';
import { dotStates } from '../detect/dot-states.ts';
import { type Fault, findFaults } from '../detect/faults.ts';
import type { Ridge } from '../detect/ridges.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import type { View, Views } from '../detect/view.ts';
import { candidateOf, echoes, isLighting } from './candidate.ts';
import { describe, describeTint, observe } from './describe.ts';
import { Ledger } from './ledger.ts';
import { natureOf } from './nature.ts';
import { addScratches } from './scratches.ts';

/** A small blob that barely passes the tolerance is the tail of the grain. Any mark that counts is far stronger. */
const MARGINAL = { peak: 1.3, passing: 40 };
/** A smaller mark is measured better in the main channel, which cameras and JPEG keep sharpest. */
const LARGE_TINT_MM = 0.3;
/** A dot this much darker or brighter without drive is hidden by something. Positive glass has less room to brighten. */
const HIDING = { darker: 0.3, brighterOnNegative: 0.25, brighterOnPositive: 0.08 };

/** The plainest view first: what shows there is explained in the busier ones. */
const ORDER: Pattern[] = ['off', 'on', 'on-low', 'checker', 'checker-inverse'];

/** The frames of a unit, sample by sample. */
export interface CloseLook {
  views: Views;
  /** The plainest frames in the other channels. */
  tints: View[];
  ridges: Ridge[];
}

/** Patches of contrast variation among the dots that nothing else explains. */
function addBroadPatches(ledger: Ledger, grid: DotGrid, views: Views): void {
  const low = views['on-low'];
  const full = views.on ? [views.on] : [views.checker, views['checker-inverse']].filter((view) => view !== undefined);
  if (!low || full.length === 0) return;
  const columns = grid.across.count;
  // The dots around a patch are partly covered by it.
  const around = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => row * columns + column));
  for (const { dots, extent } of findBroadPatches(grid, low, full, views.unpowered, (dot) => !ledger.holdsDot(dot))) {
    ledger.addPatch(
      observe(grid, 'contrast-variation', extent, low),
      dots.flatMap((dot) => around.map((step) => dot + step)),
    );
  }
}

/** A blot that hides a dot is no fault of the dot: it is there without drive too, or in a channel that drive spares. */
function isHidden(undriven: readonly View[], { dots }: Fault, inkSign: number): boolean {
  const brighter = inkSign > 0 ? HIDING.brighterOnNegative : HIDING.brighterOnPositive;
  return undriven.some(({ levels, selected, pattern }) => {
    const hidden = dots.filter((dot) => {
      const usual = (selected[dot] ? undefined : levels.unselectedLevel?.[dot]) ?? NaN;
      const change = levels.readings.level.values[dot]! - usual;
      return change < -HIDING.darker * usual || (pattern === 'unpowered' && change > brighter * levels.bright);
    });
    return hidden.length > dots.length / 2;
  });
}

/** The blobs of a view that nothing explains yet, the plainest first. */
function* candidatesIn(ledger: Ledger, grid: DotGrid, view: View, blobs: readonly Blob[], driven: boolean) {
  for (const blob of blobs.toSorted((a, b) => b.samples.length * b.peak - a.samples.length * a.peak)) {
    const unexplained = ledger.byMarks.free(driven ? ledger.byFaults.free(blob.samples) : blob.samples);
    if (unexplained.length < blob.samples.length / 2) continue;
    if (blob.peak < MARGINAL.peak && blob.passing < MARGINAL.passing) continue;
    const candidate = candidateOf(grid, view, { ...blob, samples: unexplained });
    if (isLighting(grid, candidate) || (view.pattern !== 'unpowered' && echoes(grid, candidate))) continue;
    if (!ledger.hasRoom()) return;
    yield candidate;
  }
}

const placed = ({ observation }: Fault): Observation => ({
  ...observation,
  xMm: Number(observation.xMm.toFixed(3)),
  yMm: Number(observation.yMm.toFixed(3)),
});

/** Every fault and mark that the views show, each once. */
export function gatherFindings(grid: DotGrid, { views, tints, ridges }: CloseLook, inkSign: number): Ledger {
  const ledger = new Ledger(grid, Object.values(views));
  const states = dotStates(views, inkSign, grid.across.count * grid.down.count);
  const undriven = views.unpowered ? [views.unpowered, ...tints] : tints;
  for (const fault of findFaults(grid.geometry, states))
    if (!isHidden(undriven, fault, inkSign)) ledger.addFault(placed(fault), fault.dots);

  const examine = (view: View) => {
    for (const candidate of candidatesIn(ledger, grid, view, view.blobs, view.pattern !== 'unpowered')) {
      const nature = natureOf(grid, views, candidate, inkSign);
      // Contrast variation is measured at half drive, whose turn is still to come.
      if (nature.is === 'contrast' && view !== nature.view && !view.pattern.startsWith('checker')) continue;
      ledger.addMark(candidate, describe(grid, candidate, nature));
    }
  };
  const examineTints = (leastMm: number) => {
    const wanted = ({ sign, box }: Blob) =>
      sign < 0 && Math.max(box.right - box.left, box.bottom - box.top) * grid.sheet.stepMm >= leastMm;
    for (const tint of tints) {
      for (const candidate of candidatesIn(ledger, grid, tint, tint.blobs.filter(wanted), false))
        ledger.addMark(candidate, describeTint(grid, candidate, tints));
    }
  };
  if (views.unpowered) examine(views.unpowered);
  examineTints(LARGE_TINT_MM);
  addScratches(ledger, grid, ridges);
  for (const view of ORDER.flatMap((pattern) => views[pattern] ?? [])) {
    if (view.pattern === 'on-low') addBroadPatches(ledger, grid, views);
    examine(view);
  }
  examineTints(0);
  return ledger;
}
