import { toPixel, type FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import { dotColumns, dotRows, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { DotFinder } from './dot-edges.ts';
import { fitMapRobustly, missPx, originOf, scaleAt, type Match } from './fit-map.ts';
import type { Seed } from './seeds.ts';

/** One direction of the dot grid, continued without end. */
export interface Axis {
  count: number;
  /** Dots after which the spacing repeats: a character's, or 1. */
  period: number;
  dotMm: number;
  pitchMm: number;
  periodMm: number;
}

export interface LatticeDot extends Match {
  column: number;
  row: number;
}

/** Dots found around a seed, numbered as if the panel had no border. */
export interface Lattice {
  map: FrameMap;
  dots: LatticeDot[];
}

/** Edges fade towards a soft corner of the frame, but not below this share of the seed's. */
const FADED_SHARE = 0.25;
/** Distortion is mild enough to predict this far beyond the known dots. */
const LONGEST_STRIDE_DOTS = 20;
const DOTS_IN_A_FIT = 300;
/** A dot further than this share of the pitch from its place belongs to no grid of ours. */
export const OUT_OF_PLACE = 0.15;
/** Fewer dots cannot hold a map, and a map that misplaces more of them is of another grid. */
const HOLDING = { fewest: 12, inPlace: 0.7 };
/** Growth gives up after this many panels' lengths. */
const FURTHEST_REACH = 1.3;

export function axesOf(geometry: Geometry): { across: Axis; down: Axis } {
  const axis = (line: 'columns' | 'rows', side: 'widthMm' | 'heightMm', count: number): Axis => {
    const several = geometry.cells[line] > 1;
    const pitchMm = geometry.dotPitch[side];
    const periodMm = several ? geometry.cellPitch[side] : pitchMm;
    return { count, period: several ? geometry.dotsPerCell[line] : 1, dotMm: geometry.dot[side], pitchMm, periodMm };
  };
  return {
    across: axis('columns', 'widthMm', dotColumns(geometry)),
    down: axis('rows', 'heightMm', dotRows(geometry)),
  };
}

export function centreMm(axis: Axis, index: number): number {
  const cell = Math.floor(index / axis.period);
  return cell * axis.periodMm + (index - cell * axis.period) * axis.pitchMm + axis.dotMm / 2;
}

/** An even spread of at most `most` items. The stride is no whole number, so it does not beat with the grid. */
export function thinned<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  const stride = items.length / most;
  return Array.from({ length: most }, (_, i) => items[Math.floor((i + ((i * 0.618034) % 1)) * stride)]!);
}

/** Which dot of its character the seed is: the choice under which most dots stand where they should. */
function placeInCell(finder: DotFinder, seed: Seed, axis: Axis, other: Axis, vertical: boolean): number {
  const [along, aside] = vertical ? [seed.down, seed.across] : [seed.across, seed.down];
  const scale = { x: Math.hypot(seed.across.x, seed.across.y), y: Math.hypot(seed.down.x, seed.down.y) };
  const best = { place: 0, found: 0 };
  for (let place = 1; place < axis.period - 1; place++) {
    let found = 0;
    for (let index = place - 2 * axis.period; index <= place + 2 * axis.period; index++) {
      const mm = centreMm(axis, index) - centreMm(axis, place);
      for (const asideMm of [-other.pitchMm, 0, other.pitchMm]) {
        const at = { x: seed.x + along.x * mm + aside.x * asideMm, y: seed.y + along.y * mm + aside.y * asideMm };
        if ((finder.near(at, scale)?.strength ?? 0) > FADED_SHARE * seed.strength) found++;
      }
    }
    if (found > best.found) Object.assign(best, { place, found });
  }
  return best.place;
}

/** Seeks dots where a map expects them. */
export function seekDots(
  finder: DotFinder,
  map: FrameMap,
  places: readonly Omit<LatticeDot, 'x' | 'y'>[],
  faintest: number,
): LatticeDot[] {
  const found: LatticeDot[] = [];
  const scale = scaleAt(map, map.centreXMm, map.centreYMm);
  for (const { column, row, xMm, yMm } of places) {
    const dot = finder.near(toPixel(map, xMm, yMm), scale);
    if (dot && dot.strength > faintest) found.push({ column, row, xMm, yMm, x: dot.x, y: dot.y });
  }
  return found;
}

export function placesIn(
  geometry: Geometry,
  left: number,
  right: number,
  top: number,
  bottom: number,
): Omit<LatticeDot, 'x' | 'y'>[] {
  const { across, down } = axesOf(geometry);
  const places = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      places.push({ column, row, xMm: centreMm(across, column), yMm: centreMm(down, row) });
    }
  }
  return places;
}

export function boundsOf(dots: readonly LatticeDot[]): { left: number; right: number; top: number; bottom: number } {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { column, row } of dots) {
    bounds.left = Math.min(bounds.left, column);
    bounds.right = Math.max(bounds.right, column);
    bounds.top = Math.min(bounds.top, row);
    bounds.bottom = Math.max(bounds.bottom, row);
  }
  return bounds;
}

/** Noise on the bezel can pass for a dot or a row of them, but not for one with diagonal neighbours. */
function inCompany(dots: readonly LatticeDot[]): LatticeDot[] {
  const row = 1 << 12;
  const taken = new Set(dots.map((dot) => dot.row * row + dot.column));
  const diagonals = [-row - 1, -row + 1, row - 1, row + 1];
  return dots.filter((dot) => diagonals.some((step) => taken.has(dot.row * row + dot.column + step)));
}

/** Grows the grid outwards from a seed, never predicting far beyond the dots that hold the map. */
export function growLattice(finder: DotFinder, geometry: Geometry, seed: Seed): Lattice | undefined {
  const { across, down } = axesOf(geometry);
  const column = placeInCell(finder, seed, across, down, false);
  const row = placeInCell(finder, seed, down, across, true);
  const { radiusMm } = originOf(geometry);
  const origin = { centreXMm: centreMm(across, column), centreYMm: centreMm(down, row), radiusMm };
  const pixelsPerMm = Math.hypot(seed.across.x, seed.across.y);
  const inPlacePx = OUT_OF_PLACE * across.pitchMm * pixelsPerMm;
  let map: FrameMap = {
    ...origin,
    x: [seed.x, seed.across.x * radiusMm, seed.down.x * radiusMm],
    y: [seed.y, seed.across.y * radiusMm, seed.down.y * radiusMm],
  };
  let bounds = { left: column, right: column, top: row, bottom: row };
  // The search goes no further than the panel could reach, and a little more to notice a larger one.
  const reachOf = (axis: Axis, first: number, last: number, margin: number, spare: number) =>
    Math.min(margin, Math.max(0, axis.count - (last - first + 1)) + spare);
  const placesAround = (margin: number, spare: number) => {
    const wider = reachOf(across, bounds.left, bounds.right, margin, spare);
    const taller = reachOf(down, bounds.top, bounds.bottom, margin, spare);
    return placesIn(geometry, bounds.left - wider, bounds.right + wider, bounds.top - taller, bounds.bottom + taller);
  };
  const seek = (places: ReturnType<typeof placesIn> | readonly Omit<LatticeDot, 'x' | 'y'>[]) =>
    seekDots(finder, map, places, FADED_SHARE * seed.strength);
  for (
    let reach = 0, margin = 5;
    reach < FURTHEST_REACH * Math.max(across.count, down.count);
    reach += margin, margin = Math.min(LONGEST_STRIDE_DOTS, Math.ceil(margin * 1.35))
  ) {
    const found = seek(thinned(placesAround(margin, 0), DOTS_IN_A_FIT));
    if (found.length < HOLDING.fewest) return undefined;
    map = fitMapRobustly(origin, found, pixelsPerMm);
    const inPlace = found.filter((dot) => missPx(map, dot) < inPlacePx);
    if (inPlace.length < HOLDING.inPlace * found.length) return undefined;
    const reached = boundsOf(inPlace);
    if (reached.right - reached.left + 1 >= across.count && reached.bottom - reached.top + 1 >= down.count)
      reach = Infinity;
    bounds = reached;
  }
  return {
    map,
    dots: inCompany(seek(placesAround(across.period + 4, 3)).filter((dot) => missPx(map, dot) < inPlacePx)),
  };
}
