import { dotProduct, LeastSquares } from '../math/least-squares.ts';
import { quantile, robustSigma } from '../math/statistics.ts';
import type { Point } from './fit-map.ts';
import { distancePx } from './window.ts';

/** A point on one side of a rectangle. Sides count clockwise from the top. */
export interface SidePoint extends Point {
  side: number;
}

/** Places along a side, clear of its rounded corners. */
export const SIDE_SHARES = Array.from({ length: 14 }, (_, i) => 0.12 + (0.76 * i) / 13);

/** Edges that agree no better are not the same edges. */
const WORST_MISS_PX = 3;
/** The rest of the points may have caught a highlight. */
const AGREEING_SHARE = 0.7;

/** Enough points on each side to fix its place and slope. */
export const coversSides = (points: readonly SidePoint[]): boolean =>
  [0, 1, 2, 3].every((side) => points.filter((point) => point.side === side).length >= 4);

export type Motion = (point: Point) => Point;

/** The small perspective change that brings predicted rim points onto those seen. An edge fixes only one direction. */
export function correction(
  pairs: readonly { predicted: Point; seen: SidePoint }[],
  corners: readonly Point[],
): Motion | undefined {
  if (!coversSides(pairs.map((pair) => pair.seen))) return undefined;
  const [a, b, c] = corners as [Point, Point, Point];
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
  let misses: number[] = [];
  for (let round = 0; round < 4; round++) {
    const problem = new LeastSquares(8);
    for (const { terms, value, weight } of rows) problem.add(terms, value, weight);
    amounts = problem.solve();
    misses = rows.map(({ terms, value }) => value - dotProduct(terms, amounts));
    const usual = 2 * robustSigma(misses) + 0.1;
    rows.forEach((row, i) => (row.weight = 1 / (1 + (misses[i]! / usual) ** 4)));
  }
  if (quantile(misses.map(Math.abs), AGREEING_SHARE) > WORST_MISS_PX) return undefined;
  return (point) => {
    const { x, y } = termsAt(point);
    return { x: point.x + dotProduct(x, amounts), y: point.y + dotProduct(y, amounts) };
  };
}
