import { spreadAt } from '../detect/tolerance.ts';
import { dotBeside, dotOfSample } from '../measure/dot-flaws.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import type { View, Views } from '../model/view.ts';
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

const SIGNIFICANT = 4;
/** Over this, the undriven views alone measure a mark well, and have no dot edges to disturb it. */
const AMPLE = 14;

function read({ sheet }: DotGrid, view: View, { core, sign }: Candidate): Reading {
  let [height, ink, level, edginess] = [0, 0, 0, 0];
  for (const at of core) {
    const [x, y] = [at % sheet.width, Math.floor(at / sheet.width)];
    height += (sign * view.residual[at]!) / core.length;
    ink += view.expected.inkAt(x, y) / core.length;
    level += view.expected.levelAt(x, y) / core.length;
    edginess += view.expected.edginessAt(x, y) / core.length;
  }
  // Grain and JPEG blocks are wider than a sample, so the mean of many improves only slowly.
  const noise =
    Math.sqrt(spreadAt(view.noise, level) ** 2 + view.noise.slip * edginess) / Math.min(2, (core.length / 6) ** 0.25);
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
  if (low && readings.length > 1 && readings.every((other) => other === low || other.height < 0.85 * low.height))
    return { is: 'contrast', view: low.view };

  // Against a ground that it hardly differs from, a mark shows only faintly, but a hole does not show at all.
  const shows = (reading: Reading) =>
    reading.height - 1.3 * reading.asHole > Math.max(SIGNIFICANT * reading.noise, (inkward ? 0.4 : 0.03) * highest);
  const mark = (from: Reading[], poweredOnly: boolean): Mark => {
    const plain = from.filter(
      (reading) =>
        (reading === unpowered || reading === off) &&
        reading.height > AMPLE * reading.noise &&
        reading.height > 0.2 * highest,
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
    if (!best || share < 0.75 || (!off && unselected && shows(unselected))) return whenDriven();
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
  const best = checkers[0] && checkers[0].height > 0.6 * strongest!.height ? checkers[0] : strongest;
  if (!best || best.height < 0.25 * best.view.levels.contrast) return undefined;
  const beside = dotBeside(grid, best.view, core);
  if (!beside || beside.distance > 2.5 || beside.distance < -2) return undefined;
  const other = checkers.find((reading) => !reading.view.selected[beside.dot]);
  return other && other.height > 0.5 * best.height
    ? undefined
    : { is: 'bulge', view: best.view, dot: beside.dot, otherwise };
}
