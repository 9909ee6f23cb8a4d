import type { Point } from '../locate/fit-map.ts';
import { median, quantile } from '../math/statistics.ts';

/** A view's residual in bins of about a tenth of a millimetre. */
export interface Relief {
  bins: Int8Array;
  columns: number;
  rows: number;
  /** The standard deviation of the mean along a millimetre of sound glass. */
  noise: number;
}

interface Heading extends Point {
  angle: number;
}

/** In bins: a stride, how far ahead each is tried, and how far to either side the glass must be sound again. */
const STRIDE = 3;
const AHEAD = 10;
const FLANK = 3.5;
const START_ANGLES = 32;
/** Scratches curve gently. Turning costs this share of the height, so that noise does not steer. */
const TURNS = [0, -0.07, 0.07];
const SHIFTS = [0, -0.4, 0.4];
const STEERING_COST = 0.04;
/** A scratch fades to this share of its height and goes on; it may vanish for this many strides, about 1.5 mm. */
const FADED_SHARE = 0.35;
const LONGEST_GAP = 6;
const SIGMAS = 3.2;
/** A shorter trace is a speck, which the blobs show better. */
const FEWEST_STRIDES = 6;
/** A row of specks leaves more of its length bare than a broken scratch does. */
const LEAST_COVER = 0.55;

function binAt({ bins, columns, rows }: Relief, x: number, y: number): number {
  if (x < 0 || y < 0 || x >= columns - 1 || y >= rows - 1) return 0;
  const at = Math.floor(y) * columns + Math.floor(x);
  const [u, v] = [x - Math.floor(x), y - Math.floor(y)];
  const upper = bins[at]! + (bins[at + 1]! - bins[at]!) * u;
  return upper + (bins[at + columns]! + (bins[at + columns + 1]! - bins[at + columns]!) * u - upper) * v;
}

/** The mean height along a heading over that of its higher flank. The edge of a broad patch has none. */
function heightAlong(relief: Relief, { x, y, angle }: Heading, sign: number, from: number, to: number): number {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let [middle, left, right] = [0, 0, 0];
  for (let along = from; along <= to; along++) {
    const [u, v] = [x + along * cos, y + along * sin];
    middle += binAt(relief, u, v);
    left += binAt(relief, u + FLANK * sin, v - FLANK * cos);
    right += binAt(relief, u - FLANK * sin, v + FLANK * cos);
  }
  return (sign * middle - Math.max(0, sign * left, sign * right)) / (to - from + 1);
}

function walk(relief: Relief, start: Heading, sign: number, height: number): Heading[] {
  const least = Math.max(FADED_SHARE * height, SIGMAS * relief.noise);
  const path: Heading[] = [];
  let seen = 0;
  for (let at = start; path.length - seen <= LONGEST_GAP && path.length < relief.columns; path.push(at)) {
    let [best, highest] = [at, least];
    for (const turn of TURNS) {
      for (const shift of SHIFTS) {
        const tried = {
          x: at.x - shift * Math.sin(at.angle),
          y: at.y + shift * Math.cos(at.angle),
          angle: at.angle + turn,
        };
        const cost = STEERING_COST * height * (Number(turn !== 0) + Number(shift !== 0));
        const ahead = heightAlong(relief, tried, sign, 1, AHEAD) - cost;
        if (ahead > highest) [best, highest] = [tried, ahead];
      }
    }
    if (highest > least) seen = path.length + 1;
    at = { ...best, x: best.x + STRIDE * Math.cos(best.angle), y: best.y + STRIDE * Math.sin(best.angle) };
  }
  // The last sighting reached further than its stride.
  const kept = path.slice(0, seen + Math.floor(AHEAD / STRIDE) - 1);
  return kept.slice(0, kept.findLastIndex((at) => heightAlong(relief, at, sign, -1, 1) > least) + 1);
}

/** The line through a bin, followed both ways and across its gaps, if there is one of at least the `faintest` height. */
export function followRidge(relief: Relief, seed: Point, sign: number, faintest: number): Point[] | undefined {
  const headings = Array.from({ length: START_ANGLES }, (_, i) => ({ ...seed, angle: (i * Math.PI) / START_ANGLES }));
  const heights = headings.map((heading) => heightAlong(relief, heading, sign, -AHEAD / 2, AHEAD / 2));
  const height = Math.max(...heights);
  if (height < faintest / 2) return undefined;
  // A broad or strong line is as high in several directions.
  const reach = headings.map((each, i) =>
    heights[i]! < height / 2 ? 0 : heightAlong(relief, each, sign, -AHEAD, AHEAD),
  );
  const start = headings[reach.indexOf(Math.max(...reach))]!;
  const back = walk(relief, { ...start, angle: start.angle + Math.PI }, sign, height);
  const path = [...back.reverse(), start, ...walk(relief, start, sign, height)];
  if (path.length <= FEWEST_STRIDES) return undefined;
  const along = path.map((at) => heightAlong(relief, at, sign, -1, 1));
  const covered = quantile(along, 1 - LEAST_COVER) > FADED_SHARE * height;
  return covered && median(along) > faintest / 2 ? path : undefined;
}
