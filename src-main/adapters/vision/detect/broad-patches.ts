import { type Extent, extentOfPlaces } from '../math/extent.ts';
import { dotProduct, LeastSquares } from '../math/least-squares.ts';
import { median, quantile, robustSigma } from '../math/statistics.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import { someOf } from '../model/dot-levels.ts';
import type { View } from './view.ts';

/** Contrast variation over several dots, too faint or too wide to stand out from its own neighbourhood. */
export interface BroadPatch {
  dots: number[];
  extent: Extent;
}

/** The faintest patch reported, as a share of full contrast. */
const FAINTEST = 0.075;
const SIGMAS = 4.5;
const FEWEST_DOTS = 3;
/** A patch is followed down to this share of the threshold, so that it stays in one piece. */
const FOLLOWED_SHARE = 0.55;
/** A real patch keeps this share of its depth against the raw ground. */
const RAW_SHARE = 0.6;
/** The trend passes over dots this far from it, in standard deviations and in share of contrast. */
const OUTLYING = { sigmas: 2.5, least: 0.005 };
/** A patch's depth, which no single dot sets. */
const PEAK_QUANTILE = 0.85;

/** Each dot's half-drive contrast over its full contrast. Lighting and the dot's own make cancel. */
function halfDriveShares(
  low: View,
  full: readonly View[],
  healthy: (dot: number) => boolean,
  groundOf: (view: View) => Float32Array,
): Float32Array {
  const grounds = new Map([low, ...full].map((view) => [view, groundOf(view)]));
  const contrastOf = (view: View, dot: number) => view.levels.readings.level.values[dot]! - grounds.get(view)![dot]!;
  return low.levels.groundUnder.map((_, dot) => {
    const view = full[0]?.selected[dot] ? full[0] : full[1];
    return view?.selected[dot] && healthy(dot) ? contrastOf(low, dot) / contrastOf(view, dot) : NaN;
  });
}

/** What the dots read without drive, at a view's exposure: a ground that no model, and so no reflection, can bend. */
function rawGround({ levels }: View, undriven: View): Float32Array {
  const known = undriven.levels;
  const exposure = median(
    someOf(known.groundUnder.length, (dot) => levels.groundUnder[dot]! / known.groundUnder[dot]!),
  );
  return known.readings.level.values.map((level) => exposure * level);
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
  let trend = [median(probes.map((dot) => shares[dot]!)), 0, 0, 0, 0, 0, 0];
  for (let round = 0; round < 3; round++) {
    const misses = probes.map((dot) => shares[dot]! - dotProduct(trend, termsOf(dot)));
    const limit = OUTLYING.sigmas * robustSigma(misses) + OUTLYING.least;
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
  const sigma = across.pitch / 2;
  return { ...extentOfPlaces(xs, ys, across.pitch, down.pitch), lengthSigma: sigma, widthSigma: sigma };
}

/** `full` is `on`, or the two checkers. */
export function findBroadPatches(
  grid: DotGrid,
  low: View,
  full: readonly View[],
  undriven: View | undefined,
  healthy: (dot: number) => boolean,
): BroadPatch[] {
  const departures = withoutTrend(
    grid,
    halfDriveShares(low, full, healthy, (view) => view.levels.groundUnder),
  );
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
        if (taken[next] !== 0 || !(sign * departures[next]! > FOLLOWED_SHARE * threshold)) continue;
        taken[next] = 1;
        reached.push(next);
      }
    }
    const half =
      quantile(
        reached.map((dot) => sign * departures[dot]!),
        PEAK_QUANTILE,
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
  if (!undriven || patches.length === 0) return patches;
  const raw = withoutTrend(
    grid,
    halfDriveShares(low, full, healthy, (view) => rawGround(view, undriven)),
  );
  return patches.filter(({ dots }) => median(dots.map((dot) => raw[dot]! / departures[dot]!)) > RAW_SHARE);
}
