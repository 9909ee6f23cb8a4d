import { dotProduct, LeastSquares } from '../math/least-squares.ts';
import { quantile, robustSigma } from '../math/statistics.ts';
import type { Extent } from '../measure/extent.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import { someOf } from '../model/dot-levels.ts';
import type { View } from '../model/view.ts';

/** Contrast variation over several dots, too faint or too wide to stand out from its own neighbourhood. */
export interface BroadPatch {
  dots: number[];
  extent: Extent;
}

/** The faintest patch reported, as a share of full contrast. */
const FAINTEST = 0.075;
const SIGMAS = 4.5;
const FEWEST_DOTS = 3;

/** Each dot's half-drive contrast over its full contrast. Lighting and the dot's own make cancel. */
function halfDriveShares(low: View, full: readonly View[], healthy: (dot: number) => boolean): Float32Array {
  const contrastOf = ({ levels }: View, dot: number) => levels.readings.level.values[dot]! - levels.groundUnder[dot]!;
  return low.levels.groundUnder.map((_, dot) => {
    const view = full[0]?.selected[dot] ? full[0] : full[1];
    return view?.selected[dot] && healthy(dot) ? contrastOf(low, dot) / contrastOf(view, dot) : NaN;
  });
}

/** Takes away the gentle trend that viewing angle and the electrodes' resistance put across a panel. */
function withoutTrend({ across, down }: DotGrid, shares: Float32Array): Float32Array {
  const size = across.centres[across.count - 1]!;
  const terms = new Float64Array(7);
  const termsOf = (dot: number) => {
    const u = across.centres[dot % across.count]! / size - 0.5;
    const v = (down.centres[Math.floor(dot / across.count)]! - down.centres[down.count >> 1]!) / size;
    terms[0] = 1;
    terms[1] = u;
    terms[2] = v;
    terms[3] = u * u;
    terms[4] = u * v;
    terms[5] = v * v;
    terms[6] = u * u * u;
    return terms;
  };
  const probes = someOf(shares.length, (dot) => (Number.isNaN(shares[dot]!) ? NaN : dot));
  let trend = [
    quantile(
      probes.map((dot) => shares[dot]!),
      0.5,
    ),
    0,
    0,
    0,
    0,
    0,
    0,
  ];
  for (let round = 0; round < 3; round++) {
    const misses = probes.map((dot) => shares[dot]! - dotProduct(trend, termsOf(dot)));
    const limit = 2.5 * robustSigma(misses) + 0.005;
    const problem = new LeastSquares(terms.length);
    probes.forEach((dot, i) => Math.abs(misses[i]!) < limit && problem.add(termsOf(dot), shares[dot]!));
    trend = problem.solve();
  }
  return shares.map((share, dot) => share - dotProduct(trend, termsOf(dot)));
}

/** Dots stand for the glass around them, so a patch's edge is known to about half a pitch. */
function extentOf({ across, down }: DotGrid, dots: readonly number[]): Extent {
  const xs = dots.map((dot) => across.centres[dot % across.count]!);
  const ys = dots.map((dot) => down.centres[Math.floor(dot / across.count)]!);
  const mean = (of: (i: number) => number) => dots.reduce((sum, _, i) => sum + of(i), 0) / dots.length;
  const [x, y] = [mean((i) => xs[i]!), mean((i) => ys[i]!)];
  const xx = mean((i) => (xs[i]! - x) ** 2) + across.pitch ** 2 / 12;
  const yy = mean((i) => (ys[i]! - y) ** 2) + down.pitch ** 2 / 12;
  const xy = mean((i) => (xs[i]! - x) * (ys[i]! - y));
  const gap = Math.hypot((xx - yy) / 2, xy);
  const [length, width] = [4 * Math.sqrt((xx + yy) / 2 + gap), 4 * Math.sqrt((xx + yy) / 2 - gap)];
  const sigma = 0.5 * across.pitch;
  return {
    x,
    y,
    length,
    width,
    angle: Math.atan2(2 * xy, xx - yy) / 2,
    lengthSigma: sigma,
    widthSigma: sigma,
    opacity: 1,
  };
}

/** `full` is `on`, or the two checkers. */
export function findBroadPatches(
  grid: DotGrid,
  low: View,
  full: readonly View[],
  healthy: (dot: number) => boolean,
): BroadPatch[] {
  const departures = withoutTrend(grid, halfDriveShares(low, full, healthy));
  const threshold = Math.max(FAINTEST, SIGMAS * robustSigma(someOf(departures.length, (dot) => departures[dot]!)));
  const columns = grid.across.count;
  const taken = new Uint8Array(departures.length);
  const patches: BroadPatch[] = [];
  for (let seed = 0; seed < departures.length; seed++) {
    if (taken[seed] || !(Math.abs(departures[seed]!) > threshold)) continue;
    const sign = Math.sign(departures[seed]!);
    const reached = [seed];
    taken[seed] = 1;
    for (const dot of reached) {
      for (const next of [
        dot - columns,
        dot + columns,
        dot % columns > 0 ? dot - 1 : dot,
        (dot + 1) % columns > 0 ? dot + 1 : dot,
      ]) {
        if (taken[next] !== 0 || !(sign * departures[next]! > 0.55 * threshold)) continue;
        taken[next] = 1;
        reached.push(next);
      }
    }
    const half =
      quantile(
        reached.map((dot) => sign * departures[dot]!),
        0.85,
      ) / 2;
    const dots = reached.filter((dot) => sign * departures[dot]! >= half);
    const strong = dots.filter((dot) => sign * departures[dot]! > threshold);
    // A single line of dots is crosstalk, which follows an electrode.
    const oneLine =
      dots.every((dot) => dot % columns === seed % columns) ||
      dots.every((dot) => Math.floor(dot / columns) === Math.floor(seed / columns));
    if (dots.length >= FEWEST_DOTS && strong.length >= 2 && !oneLine)
      patches.push({ dots, extent: extentOf(grid, dots) });
  }
  return patches;
}
