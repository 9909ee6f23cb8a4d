import type { Point } from '../locate/fit-map.ts';
import type { Patch } from './patch.ts';
import { type Region, REGION_REACH, spread } from './region.ts';

/** Marks are traced in strides of this many samples: fine enough for a curled fibre, coarse enough to be smooth. */
const STRIDE = 3;
/** A way that is shorter by less, in samples, is not worth spreading again. */
const WORTH_A_STEP = 0.3;
/** A nearer end is a stub. A tip is the furthest sample within this many. */
const TIP = { shareOfLongest: 0.55, reach: 5 };

/** Distances from one sample, travelling within the region, and where each step came from. */
function travel({ patch, samples }: Region, start: number): { distance: Float32Array; from: Int32Array } {
  const distance = new Float32Array(patch.values.length).fill(-1);
  const from = new Int32Array(distance.length);
  for (const at of samples) distance[at] = Infinity;
  distance[start] = 0;
  spread(patch, [start], REGION_REACH, (at, before) => {
    if (distance[at]! <= 0) return false;
    const step = Math.sqrt(
      ((at % patch.width) - (before % patch.width)) ** 2 +
        (Math.floor(at / patch.width) - Math.floor(before / patch.width)) ** 2,
    );
    if (distance[before]! + step > distance[at]! - WORTH_A_STEP) return false;
    distance[at] = distance[before]! + step;
    from[at] = before;
    return true;
  });
  return { distance, from };
}

const pointOf = ({ patch }: Region, at: number): Point => ({ x: at % patch.width, y: Math.floor(at / patch.width) });

const gap = (a: Point, b: Point) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const lengthOf = (path: readonly Point[]): number =>
  path.reduce((sum, point, i) => sum + (i > 0 ? gap(point, path[i - 1]!) : 0), 0);

/** The way from tip to tip among some of a region's samples. Where lines cross, it keeps straight on. */
export function tracePath(region: Region, among: readonly number[]): Point[] {
  const furthest = (distance: Float32Array) => among.reduce((a, b) => (distance[b]! > distance[a]! ? b : a));
  const start = furthest(travel(region, among[0]!).distance);
  const { distance, from } = travel(region, start);
  const origin = pointOf(region, start);
  // A turn at a crossing lengthens the way more than it adds to the straight distance; a gentle curve does not.
  const merit = (at: number) => 4 * gap(pointOf(region, at), origin) - 3 * distance[at]!;
  const tips = tipsOf(region, among, distance);
  const end =
    tips.length > 0
      ? tips.reduce((a, b) => (merit(b) / distance[b]! > merit(a) / distance[a]! ? b : a))
      : furthest(distance);
  const path = [pointOf(region, end)];
  for (let at = end; at !== start; at = from[at]!) {
    const point = pointOf(region, from[at]!);
    if (gap(point, path.at(-1)!) >= STRIDE || from[at] === start) path.push(point);
  }
  return path;
}

/** Samples further from the start than any near them, and not on a stub. */
function tipsOf(region: Region, among: readonly number[], distance: Float32Array): number[] {
  const longest = among.reduce((most, at) => Math.max(most, distance[at]!), 0);
  return among.filter((at) => {
    if (distance[at]! < TIP.shareOfLongest * longest) return false;
    let tip = true;
    spread(region.patch, [at], TIP.reach, (near) => {
      if (distance[near]! > distance[at]!) tip = false;
      return false;
    });
    return tip;
  });
}

/** 1 for each sample of a patch within `clearance` of a path. */
export function nearPath({ width, height }: Patch, path: readonly Point[], clearance: number): Uint8Array {
  const near = new Uint8Array(width * height);
  const reach = Math.ceil(clearance);
  for (const point of path) {
    for (let y = Math.max(0, Math.round(point.y) - reach); y <= Math.min(height - 1, point.y + reach); y++) {
      for (let x = Math.max(0, Math.round(point.x) - reach); x <= Math.min(width - 1, point.x + reach); x++) {
        if (gap({ x, y }, point) <= clearance) near[y * width + x] = 1;
      }
    }
  }
  return near;
}

/** The samples further than `clearance` from a path. */
export function awayFrom(
  region: Region,
  samples: readonly number[],
  path: readonly Point[],
  clearance: number,
): number[] {
  const near = nearPath(region.patch, path, clearance);
  return samples.filter((at) => !near[at]);
}
