import type { Point } from '../locate/fit-map.ts';
import { fitCurve, type Fit } from '../math/curve-fit.ts';
import { barProfile, median } from '../math/statistics.ts';
import { BLUR_DOUBT, CORRELATED_SAMPLES, type Extent, type Optics } from './extent.ts';
import { interpolate } from './patch.ts';
import { lengthOf } from './path.ts';
import type { Region } from './region.ts';

/** Fibres and deep scratches block, or pass, 70 to 100% of the light. The doubt is of the logarithm. */
const FIBRE_OPACITY = 0.85;
const FIBRE_DOUBT = 0.1;
const PROFILE_STEP = 0.5;
/** Reading a profile between samples blurs it by this variance. */
const INTERPOLATION_VARIANCE = 1 / 6;
/** The profile of a line is never known better than this share of its height, however long the line is. */
const PROFILE_ERROR = 0.025;

function directionAt(path: readonly Point[], index: number): Point {
  const [from, to] = [path[Math.max(0, index - 2)]!, path[Math.min(path.length - 1, index + 2)]!];
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** Moves each point sideways onto the line's ridge, then irons out what noise did. */
function centred({ patch, smooth, peak }: Region, path: readonly Point[], reach: number): Point[] {
  const moved = path.map((point, index) => {
    const along = directionAt(path, index);
    let [sum, moment] = [0, 0];
    for (let side = -reach; side <= reach; side += PROFILE_STEP) {
      const height = Math.max(
        0,
        interpolate(patch, smooth, point.x - along.y * side, point.y + along.x * side) - 0.2 * peak,
      );
      sum += height;
      moment += height * side;
    }
    const side = sum > 0 ? moment / sum : 0;
    return { x: point.x - along.y * side, y: point.y + along.x * side };
  });
  return moved.map((point, i) => {
    const [before, after] = [moved[i - 1], moved[i + 1]];
    return before && after
      ? { x: (before.x + 2 * point.x + after.x) / 4, y: (before.y + 2 * point.y + after.y) / 4 }
      : point;
  });
}

/** The mean cross-section, leaving out the ends. */
function crossSection(
  { patch }: Region,
  path: readonly Point[],
  reach: number,
): { values: Float32Array; trust: Float32Array } {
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
  // Sections through a tip or a crossing hold much less or more than the rest.
  const usual = median(sections.map((section) => section.area));
  const ordinary = sections.filter(({ area }) => Math.abs(area - usual) <= 0.4 * Math.abs(usual));
  let weights = 0;
  for (const { heights, weight } of ordinary.length > 0 ? ordinary : sections) {
    heights.forEach((height, i) => (values[i]! += height * weight));
    weights += weight;
  }
  for (let i = 0; i < count; i++) values[i]! /= weights || 1;
  trust.fill(1 / (1 / (weights || 1e-6) + (PROFILE_ERROR * Math.max(...values)) ** 2));
  return { values, trust };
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

/**
 * A line thinner than the blur shows only its width times its opacity, and is taken to be a fibre. Where the
 * cross-section is too broad for that, it is a faint, wide scratch, and the cross-section alone decides.
 */
function fitWidth(section: ReturnType<typeof crossSection>, seenWidth: number, optics: Optics): Fit {
  const logSigma = Math.log(optics.sigma ** 2 + INTERPOLATION_VARIANCE) / 2;
  const area = Math.max(1e-3, section.values.reduce((a, b) => a + b) * PROFILE_STEP);
  const logWidth = Math.log(Math.max(area / FIBRE_OPACITY, seenWidth - 3 * optics.sigma));
  const fitWith = (opacityDoubt: number) =>
    fitCurve(
      { ...section, correlation: CORRELATED_SAMPLES },
      [
        { start: logWidth, expected: logWidth, sigma: 2, nudge: 0.01 },
        { start: Math.log(area) - logWidth, expected: Math.log(FIBRE_OPACITY), sigma: opacityDoubt, nudge: 0.01 },
        { start: logSigma, expected: logSigma, sigma: BLUR_DOUBT, nudge: 0.01 },
        { start: 0, expected: 0, sigma: 1, nudge: 0.02 },
        { start: 0, expected: 0, sigma: 0.01, nudge: 0.01 },
      ],
      (values, out) => {
        const [width = 1, opacity = 1, sigma = 1] = values.map(Math.exp);
        for (let i = 0; i < out.length; i++)
          out[i] =
            opacity * barProfile((i - (out.length - 1) / 2) * PROFILE_STEP - values[3]!, width, sigma) + values[4]!;
      },
    );
  const free = fitWith(0.6);
  const fainter = Math.log(FIBRE_OPACITY) - free.values[1]! > 2 * Math.hypot(free.sigmaOf([0, 1]), FIBRE_DOUBT);
  return fainter ? free : fitWith(FIBRE_DOUBT);
}

/** Length along the curve, and the width of the sharp bar that would blur to the line's cross-section. */
export function fitLine(
  region: Region,
  traced: readonly Point[],
  seenWidth: number,
  optics: Optics,
): Extent & { path: Point[] } {
  const { patch } = region;
  const reach = seenWidth / 2 + 1.5;
  // The tips of a traced path stray to the corners of the line's ends.
  const inner = traced.length > 5 ? traced.slice(1, -1) : traced;
  const path = centred(region, centred(region, inner, reach + seenWidth / 2), reach);
  const section = crossSection(region, path, reach + 2 * optics.sigma);
  const fit = fitWidth(section, seenWidth, optics);
  const width = Math.exp(fit.values[0]!);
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
    lengthSigma: Math.hypot(0.5 * optics.sigma, 0.15 * width, 0.008 * length),
    widthSigma: width * fit.sigmaOf([1]),
    opacity: Math.exp(fit.values[1]!),
    path,
  };
}
