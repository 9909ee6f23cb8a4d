import type { Point } from '../locate/fit-map.ts';
import { median, robustSigma } from '../math/statistics.ts';
import type { Extent } from '../math/extent.ts';
import { fitWidth, PROFILE_STEP, type Section } from './line-width.ts';
import { interpolate } from './patch.ts';
import { lengthOf } from './path.ts';
import type { Region } from './region.ts';

/** Below this share of its height, a line's foot is mostly noise. */
const FOOT_SHARE = 0.2;
/** In points of a path, each about a tenth of a millimetre. */
const TIP_POINTS = 2;
const WAVER_LAG = 5;
/** A pale line fades out over about a quarter of a millimetre. */
const FADING_SAMPLES = 8;
/** Sections through a tip or a crossing differ from the rest by more than this share. */
const ORDINARY_SHARE = 0.4;
const COMPANY = { plain: 1, pale: 5 };
/** The profile of a line is never known better than this share of its height, however long the line is. */
const PROFILE_ERROR = 0.025;
/** A blurred tip, a rounded one and a winding path each leave some doubt. */
const LENGTH_DOUBT = { ofBlur: 0.5, ofWidth: 0.15, ofLength: 0.008 };

function directionAt(path: readonly Point[], index: number): Point {
  const [from, to] = [path[Math.max(0, index - 2)]!, path[Math.min(path.length - 1, index + 2)]!];
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** Moves each point sideways onto the line's ridge. Each goes with its `company` of neighbours, which irons out noise. */
function centred({ patch, smooth, peak }: Region, path: readonly Point[], reach: number, company: number): Point[] {
  const moved = path.map((point, index) => {
    const along = directionAt(path, index);
    let [sum, moment] = [0, 0];
    for (let side = -reach; side <= reach; side += PROFILE_STEP) {
      const seen = interpolate(patch, smooth, point.x - along.y * side, point.y + along.x * side);
      const height = Math.max(0, seen - FOOT_SHARE * peak);
      sum += height;
      moment += height * side;
    }
    // Where the line has a gap, the path stays.
    const side = moment / (sum + FOOT_SHARE * peak);
    return { x: point.x - along.y * side, y: point.y + along.x * side };
  });
  return moved.map((_, i) => {
    const near = Math.min(company, i, moved.length - 1 - i);
    const mean = { x: 0, y: 0 };
    for (let step = -near; step <= near; step++) {
      const weight = (near + 1 - Math.abs(step)) / (near + 1) ** 2;
      mean.x += weight * moved[i + step]!.x;
      mean.y += weight * moved[i + step]!.y;
    }
    return mean;
  });
}

/** How much the ink wavers along a line, as a share of its usual amount, beyond what noise does from point to point. */
function waverOf(areas: readonly number[]): number {
  const inner = areas.slice(TIP_POINTS, -TIP_POINTS);
  const scatter = (lag: number) => robustSigma(inner.slice(lag).map((area, i) => area - inner[i]!)) ** 2 / 2;
  return inner.length < 4 * WAVER_LAG ? 0 : Math.sqrt(Math.max(0, scatter(WAVER_LAG) - scatter(1))) / median(inner);
}

/** The mean cross-section, leaving out the ends. */
function crossSection({ patch }: Region, path: readonly Point[], reach: number): Section {
  const count = 2 * Math.round(reach / PROFILE_STEP) + 1;
  const [values, trust] = [new Float32Array(count), new Float32Array(count)];
  const sections = path.map((point, index) => {
    const along = directionAt(path, index);
    const read = (from: Float32Array) =>
      values.map((_, i) => {
        const side = (i - (count - 1) / 2) * PROFILE_STEP;
        return interpolate(patch, from, point.x - along.y * side, point.y + along.x * side);
      });
    const heights = read(patch.values);
    return { heights, weight: Math.min(...read(patch.trust)), area: heights.reduce((a, b) => a + b) };
  });
  const usual = median(sections.map((section) => section.area));
  const ordinary = sections.filter(({ area }) => Math.abs(area - usual) <= ORDINARY_SHARE * Math.abs(usual));
  let weights = 0;
  for (const { heights, weight } of ordinary.length > 0 ? ordinary : sections) {
    heights.forEach((height, i) => (values[i]! += height * weight));
    weights += weight;
  }
  for (let i = 0; i < count; i++) values[i]! /= weights || 1;
  trust.fill(1 / (1 / (weights || 1e-6) + (PROFILE_ERROR * Math.max(...values)) ** 2));
  return { values, trust, waver: waverOf(sections.map(({ area }) => area)) };
}

/** How far beyond a path's end the line keeps half its height; negative if the path overshoots. */
function overhang({ patch, smooth }: Region, path: readonly Point[], height: number, reach: number): number {
  const tip = path.at(-1)!;
  const along = directionAt(path, path.length - 1);
  const heightAt = (beyond: number) => interpolate(patch, smooth, tip.x + along.x * beyond, tip.y + along.y * beyond);
  let beyond = reach;
  while (beyond > -reach && heightAt(beyond) < height / 2) beyond -= 0.25;
  return beyond;
}

/** Length along the curve, and the width of the sharp bar that would blur to the line's cross-section. */
export function fitLine(
  region: Region,
  traced: readonly Point[],
  seenWidth: number,
  { sigma, bright, pale }: { sigma: number; bright: boolean; pale: boolean },
): Extent & { path: Point[] } {
  const { patch } = region;
  const reach = seenWidth / 2 + 1.5;
  // The tips of a traced path stray to the corners of the line's ends.
  const inner = traced.length > 5 ? traced.slice(1, -1) : traced;
  const company = COMPANY[pale ? 'pale' : 'plain'];
  const path = centred(region, centred(region, inner, reach + seenWidth / 2, company), reach, company);
  const section = crossSection(region, path, reach + 2 * sigma);
  const { width, widthSigma, opacity } = fitWidth(section, seenWidth, sigma, lengthOf(path), bright);
  const height = median(path.map(({ x, y }) => interpolate(patch, region.smooth, x, y)));
  const ends = overhang(region, path, height, reach + 5) + overhang(region, path.toReversed(), height, reach + 5);
  const length = Math.max(width, lengthOf(path) + ends);
  const [first, last] = [path[0]!, path.at(-1)!];
  return {
    x: patch.box.left + path.reduce((sum, point) => sum + point.x, 0) / path.length,
    y: patch.box.top + path.reduce((sum, point) => sum + point.y, 0) / path.length,
    length,
    width,
    angle: Math.atan2(last.y - first.y, last.x - first.x),
    lengthSigma: Math.hypot(
      LENGTH_DOUBT.ofBlur * sigma,
      LENGTH_DOUBT.ofWidth * width,
      LENGTH_DOUBT.ofLength * length,
      pale ? FADING_SAMPLES : 1,
    ),
    widthSigma,
    opacity,
    path,
  };
}
