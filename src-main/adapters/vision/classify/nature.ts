import { spreadAt } from '../detect/tolerance.ts';
import { dotBeside, dotOfSample } from '../measure/dot-flaws.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import type { View, Views } from '../detect/view.ts';
import type { Candidate } from './candidate.ts';

/** What a blob is, told from how it answers the drive, and the views that show it. */
export type Nature =
  | Mark
  | { is: 'contrast'; view: View }
  /** `otherwise` is what it is if its shape turns out not to fit. */
  | { is: 'hole' | 'bulge'; view: View; dot: number; otherwise: Mark };

interface Mark {
  is: 'mark';
  views: View[];
  poweredOnly: boolean;
}

/** What one view shows at a candidate's core, positive in the candidate's direction. */
interface Reading {
  view: View;
  height: number;
  /** The height that a hole in the dots would give. */
  asHole: number;
  noise: number;
}

/** In standard deviations: one false alarm among all the readings of many units. */
const SIGNIFICANT = 4;
/** Over this, the undriven views alone measure a mark well, and have no dot edges to disturb it. */
const AMPLE = 14;
/** Grain and JPEG blocks are wider than a sample, so the mean of many improves only slowly, and only so far. */
const AVERAGING = { samples: 6, power: 0.25, most: 2 };
/** A mark that every other view shows at less than this share of half drive's follows the drive. */
const LOW_DRIVE_LEAD = 0.85;
/** A hole passes the ground's light and no more; blur and noise add up to this factor. */
const HOLE_MARGIN = 1.3;
/** Of the strongest view. A mark of the dots' shade shows best without them; one of the ground's, hardly at all. */
const SHOWING_SHARE = { inkward: 0.4, groundward: 0.03 };
/** An undriven view with less of the strongest one's height measures too little of the mark. */
const MEASURABLE_SHARE = 0.2;
/** A hole lies in one dot; blur spills the rest of its core. */
const WITHIN_ONE_DOT = 0.75;
/**
 * A checker that shows this share of a bulge is preferred to `on`. A bulge has this share of a dot's contrast even
 * when blurred, begins within so many samples of the edge, and loses this share or more when its dot is unselected.
 */
const BULGE = { checkerShare: 0.6, leastContrast: 0.25, furthest: 2.5, deepest: 2, unselectedShare: 0.5 };

function read({ sheet }: DotGrid, view: View, { core, sign }: Candidate): Reading {
  let [height, ink, level, edginess] = [0, 0, 0, 0];
  for (const at of core) {
    const [x, y] = [at % sheet.width, Math.floor(at / sheet.width)];
    height += (sign * view.residual[at]!) / core.length;
    ink += view.expected.inkAt(x, y) / core.length;
    level += view.expected.levelAt(x, y) / core.length;
    edginess += view.expected.edginessAt(x, y) / core.length;
  }
  const noise =
    Math.sqrt(spreadAt(view.noise, level) ** 2 + view.noise.slip * edginess) /
    Math.min(AVERAGING.most, (core.length / AVERAGING.samples) ** AVERAGING.power);
  return { view, height, asHole: Math.max(0, -sign * ink), noise };
}

/** The dot that holds most of a core, and its share. */
function mainDot(grid: DotGrid, core: readonly number[]): { dot: number; share: number } {
  const counts = new Map<number, number>();
  for (const at of core) counts.set(dotOfSample(grid, at), (counts.get(dotOfSample(grid, at)) ?? 0) + 1);
  const [dot, count] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a));
  return { dot, share: count / core.length };
}

export function natureOf(grid: DotGrid, views: Views, candidate: Candidate, inkSign: number): Nature {
  const readings = Object.values(views).map((view) => read(grid, view, candidate));
  const of = (pattern: string) => readings.find((reading) => reading.view.pattern === pattern);
  const [unpowered, off, low] = [of('unpowered'), of('off'), of('on-low')];
  const driven = readings.filter((reading) => reading !== unpowered && reading !== off && reading !== low);
  const inkward = candidate.sign === inkSign;
  const highest = Math.max(...readings.map((reading) => reading.height));
  const { dot, share } = mainDot(grid, candidate.core);

  // The liquid crystal answers a change of cell gap or alignment most on the steep part of its curve.
  if (
    low &&
    readings.length > 1 &&
    readings.every((other) => other === low || other.height < LOW_DRIVE_LEAD * low.height)
  )
    return { is: 'contrast', view: low.view };

  // Against a ground that it hardly differs from, a mark shows only faintly, but a hole does not show at all.
  const shows = (reading: Reading) =>
    reading.height - HOLE_MARGIN * reading.asHole >
    Math.max(SIGNIFICANT * reading.noise, SHOWING_SHARE[inkward ? 'inkward' : 'groundward'] * highest);
  const mark = (from: Reading[], poweredOnly: boolean): Mark => {
    const plain = from.filter(
      (reading) =>
        (reading === unpowered || reading === off) &&
        reading.height > AMPLE * reading.noise &&
        reading.height > MEASURABLE_SHARE * highest,
    );
    return {
      is: 'mark',
      views: (plain.length > 0 ? plain.slice(-1) : from).map((reading) => reading.view),
      poweredOnly,
    };
  };
  const ordered = [...driven, ...[low, off, unpowered].filter((reading) => reading !== undefined)];
  if (unpowered && (candidate.view === unpowered.view || shows(unpowered))) return mark(ordered, false);
  const whenDriven = () =>
    mark(
      ordered.filter((reading) => reading !== unpowered),
      unpowered !== undefined,
    );
  if (off && (shows(off) || driven.length + Number(low !== undefined) === 0)) return whenDriven();

  const selecting = [...driven, ...(low ? [low] : [])].filter((reading) => reading.view.selected[dot]);
  if (!inkward) {
    const best = selecting.find((reading) => reading.view === views.on) ?? selecting[0];
    const unselected = driven.find((reading) => !reading.view.selected[dot]);
    if (!best || share < WITHIN_ONE_DOT || (!off && unselected && shows(unselected))) return whenDriven();
    return { is: 'hole', view: best.view, dot, otherwise: whenDriven() };
  }
  return (
    bulgeOf(grid, driven, candidate, whenDriven()) ??
    (off && selecting[0] ? { is: 'contrast', view: (low ?? selecting[0]).view } : whenDriven())
  );
}

/** A bulge clings to one dot and shows only while that dot is selected. A checker bares the glass around it. */
function bulgeOf(grid: DotGrid, driven: readonly Reading[], { core }: Candidate, otherwise: Mark): Nature | undefined {
  const [strongest] = driven.toSorted((a, b) => b.height - a.height);
  const checkers = driven.filter((reading) => reading.view.pattern !== 'on').sort((a, b) => b.height - a.height);
  const best = checkers[0] && checkers[0].height > BULGE.checkerShare * strongest!.height ? checkers[0] : strongest;
  if (!best || best.height < BULGE.leastContrast * best.view.levels.contrast) return undefined;
  const beside = dotBeside(grid, best.view, core);
  if (!beside || beside.distance > BULGE.furthest || beside.distance < -BULGE.deepest) return undefined;
  const other = checkers.find((reading) => !reading.view.selected[beside.dot]);
  return other && other.height > BULGE.unselectedShare * best.height
    ? undefined
    : { is: 'bulge', view: best.view, dot: beside.dot, otherwise };
}
