import type { Geometry, RectMm } from '../../../src-shared/catalog/geometry.ts';
import { type FrameMap, toPixel } from '../../../src-shared/records/frame-map.ts';
import { type Frame, LINEAR } from '../decode.ts';
import { dotProduct, LeastSquares } from '../math/least-squares.ts';
import { median, peakOffset, quantile, robustSigma } from '../math/statistics.ts';
import { mapOf, perspective, type Point, toGlass } from './fit-map.ts';
import { brightness, distancePx, type Outline } from './window.ts';

/** A point on the edge of the lit window. Sides count clockwise from the top. */
interface RimPoint extends Point {
  side: number;
  /** The step from bezel to window, in grey levels. */
  step: number;
  blurPx: number;
}

/** The window's edge, to a fraction of a pixel. It is all there is to align a frame that shows no dots. */
export interface Rim {
  outline: Outline;
  points: RimPoint[];
  blurPx: number;
}

const POINTS_A_SIDE = 14;
const FAINTEST_RIM = 3;
const NEARBY_PX = 16;

/** The steepest step from bezel to window near a point. */
function edgeNear(frame: Frame, at: Point, side: number, reach: number): RimPoint | undefined {
  const vertical = side % 2 === 0;
  const inward = side === 0 || side === 3 ? 1 : -1;
  const [x, y] = [Math.round(at.x), Math.round(at.y)];
  const [centre, limit, across, acrossLimit] = vertical
    ? [y, frame.height, x, frame.width]
    : [x, frame.width, y, frame.height];
  const first = Math.max(0, centre - reach);
  const count = Math.min(limit - 1, centre + reach) - first + 1;
  if (count < 8 || across < 3 || across >= acrossLimit - 3) return undefined;
  const [step, aside] = vertical ? [frame.width, 1] : [1, frame.width];
  const profile = new Float32Array(count);
  for (let i = 0; i < count; i++) {
    for (let k = -2; k <= 2; k++) profile[i]! += brightness(frame, (first + i) * step + (across + k) * aside) / 5;
  }
  const rise = (i: number) => inward * (profile[i + 1]! - profile[i - 1]!);
  let best = 2;
  for (let i = 3; i < count - 2; i++) if (rise(i) > rise(best)) best = i;
  if (rise(best) < FAINTEST_RIM) return undefined;
  const place = first + best + peakOffset(rise(best - 1), rise(best), rise(best + 1));
  const light = (i: number) => inward * LINEAR[Math.round(profile[Math.max(0, Math.min(count - 1, i))]!)]!;
  let steepest = 0;
  for (let i = best - 3; i <= best + 3; i++) steepest = Math.max(steepest, (light(i + 1) - light(i - 1)) / 2);
  const blurPx = (light(best + 9) - light(best - 9)) / (steepest * Math.sqrt(2 * Math.PI));
  return { x: vertical ? x : place, y: vertical ? place : y, side, step: rise(best), blurPx };
}

const rimOf = (outline: Outline, points: RimPoint[]): Rim => ({
  outline,
  points,
  blurPx: median(points.map((point) => point.blurPx)),
});

export function traceRim(frame: Frame, outline: Outline): Rim | undefined {
  const points: RimPoint[] = [];
  for (let side = 0; side < 4; side++) {
    const [from, to] = [outline.corners[side]!, outline.corners[(side + 1) % 4]!];
    // Lens distortion bows a side away from the line between its corners.
    const reach = Math.ceil(outline.roughnessPx + 0.008 * distancePx(from, to));
    for (let i = 0; i < POINTS_A_SIDE; i++) {
      const share = 0.12 + (0.76 * i) / (POINTS_A_SIDE - 1);
      const point = edgeNear(
        frame,
        { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share },
        side,
        reach,
      );
      if (point) points.push(point);
    }
  }
  const traced = [0, 1, 2, 3].every((side) => points.filter((point) => point.side === side).length >= 4);
  return traced ? rimOf(outline, points) : undefined;
}

/** The window on the glass, drawn on the inner side of any unevenness. */
export function windowOnGlass(rim: Rim, map: FrameMap): RectMm {
  const [top, right, bottom, left] = [0.8, 0.2, 0.2, 0.8].map((share, side) => {
    const places = rim.points.filter((point) => point.side === side).map((point) => toGlass(map, point));
    return quantile(
      places.map((place) => (side % 2 === 0 ? place.yMm : place.xMm)),
      share,
    );
  }) as [number, number, number, number];
  return { xMm: left, yMm: top, widthMm: right - left, heightMm: bottom - top };
}

type Motion = (point: Point) => Point;

/** The small perspective change that brings predicted rim points onto those seen. An edge fixes only one direction. */
function correction(pairs: readonly { predicted: Point; seen: RimPoint }[], outline: Outline): Motion {
  const [a, b, c] = outline.corners as [Point, Point, Point];
  const size = distancePx(a, c) / 2;
  const slope = (b.y - a.y) / (b.x - a.x);
  const termsAt = (point: Point) => {
    const [u, v] = [(point.x - (a.x + c.x) / 2) / size, (point.y - (a.y + c.y) / 2) / size];
    return { x: [1, u, v, 0, 0, 0, u * u, u * v], y: [0, 0, 0, 1, u, v, u * v, v * v] };
  };
  const rows = pairs.map(({ predicted, seen }) => {
    const normal = seen.side % 2 === 0 ? { x: -slope, y: 1 } : { x: 1, y: slope };
    const { x, y } = termsAt(predicted);
    const terms = x.map((term, i) => term * normal.x + y[i]! * normal.y);
    return { terms, value: (seen.x - predicted.x) * normal.x + (seen.y - predicted.y) * normal.y, weight: 1 };
  });
  let amounts: number[] = [];
  for (let round = 0; round < 4; round++) {
    const problem = new LeastSquares(8);
    for (const { terms, value, weight } of rows) problem.add(terms, value, weight);
    amounts = problem.solve();
    const misses = rows.map(({ terms, value }) => value - dotProduct(terms, amounts));
    const usual = 2 * robustSigma(misses) + 0.1;
    rows.forEach((row, i) => (row.weight = 1 / (1 + (misses[i]! / usual) ** 4)));
  }
  return (point) => {
    const { x, y } = termsAt(point);
    return { x: point.x + dotProduct(x, amounts), y: point.y + dotProduct(y, amounts) };
  };
}

/** Whether the rim is where it was, as on a fixed bench. Then the frame need not be searched for its window. */
export function hasStayed(rim: Rim, frame: Frame): boolean {
  const stayed = rim.points.filter((point) => {
    const seen = edgeNear(frame, point, point.side, NEARBY_PX);
    return seen && Math.abs(Math.log(seen.step / point.step)) < 0.4 && distancePx(seen, point) < NEARBY_PX - 4;
  });
  return stayed.length >= 0.95 * rim.points.length;
}

/** Carries a map from the frame of a known rim into another frame, by finding the same rim there. */
export function carryMap(
  geometry: Geometry,
  known: { map: FrameMap; rim: Rim },
  frame: Frame,
  outline: Outline,
): { map: FrameMap; rim: Rim } | undefined {
  let move: Motion = perspective(known.rim.outline.corners, outline.corners);
  let points: RimPoint[] = [];
  for (const reach of [Math.ceil(1.5 * outline.roughnessPx), NEARBY_PX].slice(outline === known.rim.outline ? 1 : 0)) {
    const pairs = known.rim.points.flatMap((point) => {
      const predicted = move(point);
      const seen = edgeNear(frame, predicted, point.side, reach);
      return seen ? [{ predicted, seen }] : [];
    });
    if (pairs.length < 0.75 * known.rim.points.length) return undefined;
    const [before, correct] = [move, correction(pairs, outline)];
    move = (point) => correct(before(point));
    points = pairs.map((pair) => pair.seen);
  }
  return { map: mapOf(geometry, (xMm, yMm) => move(toPixel(known.map, xMm, yMm))), rim: rimOf(outline, points) };
}
