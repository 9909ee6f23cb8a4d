import {
  activeArea,
  type Geometry,
  type Panel,
  type RectMm,
  shrunk,
  viewingArea,
} from '../../../src-shared/catalog/geometry.ts';
import { isSelected, type Pattern } from '../../../src-shared/patterns/patterns.ts';
import { type FrameMap, toPixel } from '../../../src-shared/records/frame-map.ts';
import type { Frame } from '../decode.ts';
import { median } from '../math/statistics.ts';
import { DotFinder } from './dot-edges.ts';
import { cornersOf, fitMapRobustly, mapOf, missPx, mmPerPixel, originOf, perspective, scaleAt } from './fit-map.ts';
import {
  type Axis,
  axesOf,
  centreMm,
  growLattice,
  type Lattice,
  type LatticeDot,
  placesIn,
  seekDots,
  thinned,
} from './lattice.ts';
import { carryMap, isClear, type Rim, traceRim, windowOnGlass } from './rim.ts';
import { findSeeds } from './seeds.ts';
import { fitsModule, type Outline, shapeOf } from './window.ts';

export interface Location {
  map: FrameMap;
  rim: Rim | undefined;
}

/** Dots were found, but not this module's. */
export type Mismatch = 'more-dots' | 'fewer-dots' | 'other-shape';

const SEEDS_TRIED = 4;
const DOTS_IN_A_FIT = 350;
/** An assumed viewing area may be a little larger than the real opening. */
const SMALLEST_WINDOW = 0.9;
/** A tilt within the depth of field foreshortens by less than this. */
const SQUASH_TOLERANCE = 0.15;

/** The first index of each placing of the panel along one axis that holds about as many of the found dots as any. */
function bestStarts(axis: Axis, indices: readonly number[]): { starts: number[]; spill: boolean } {
  const found = new Map<number, number>();
  for (const index of indices) found.set(index, (found.get(index) ?? 0) + 1);
  const usual = median(thinned(indices, 200).map((index) => found.get(index)!));
  const lines = [...found].filter(([, count]) => count > 0.3 * usual).map(([index]) => index);
  const [first, last] = [Math.min(...lines), Math.max(...lines)];
  const starts = [];
  for (let start = Math.floor(first / axis.period) * axis.period; start + axis.count > last; start -= axis.period)
    starts.push(start);
  return { starts, spill: starts.length === 0 };
}

/** The steadiest outline that is large enough to be the window. */
function windowAround(
  frame: Frame,
  geometry: Geometry,
  map: FrameMap,
  outlines: readonly Outline[],
): { rim: Rim; area: RectMm } | undefined {
  const active = activeArea(geometry);
  for (const outline of outlines) {
    const rim = traceRim(frame, outline);
    if (!rim) continue;
    const area = windowOnGlass(rim, map);
    const holds = (side: 'widthMm' | 'heightMm') =>
      area[side] > Math.max(SMALLEST_WINDOW * geometry.viewingArea[side], active[side] + geometry.dotPitch[side] / 2) &&
      area[side] < geometry.viewingArea[side] + 8;
    if (holds('widthMm') && holds('heightMm')) return { rim, area };
  }
  return undefined;
}

/** Numbers the lattice's dots. With border lines dead, the checker's parity and the window's centre settle which. */
function placePanel(
  frame: Frame,
  geometry: Geometry,
  pattern: Pattern,
  lattice: Lattice,
  outlines: readonly Outline[],
): Location | Mismatch {
  const { across, down } = axesOf(geometry);
  const columns = bestStarts(
    across,
    lattice.dots.map((dot) => dot.column),
  );
  const rows = bestStarts(
    down,
    lattice.dots.map((dot) => dot.row),
  );
  if (columns.spill || rows.spill) return 'more-dots';
  const window = windowAround(frame, geometry, lattice.map, outlines);
  if (
    !window &&
    (columns.starts.length > 2 || rows.starts.length > 2 || lattice.dots.length < 0.35 * across.count * down.count)
  )
    return 'fewer-dots';
  const active = activeArea(geometry);
  const sample = thinned(lattice.dots, 100);
  const placings = columns.starts.flatMap((column) =>
    rows.starts.map((row) => {
      const xMm = centreMm(across, column) - across.dotMm / 2;
      const yMm = centreMm(down, row) - down.dotMm / 2;
      const wrong = sample.filter((dot) => !isSelected(geometry, pattern, dot.column - column, dot.row - row)).length;
      const { area } = window ?? { area: { ...active, xMm, yMm } };
      const offCentreMm = Math.hypot(
        xMm + (active.widthMm - area.widthMm) / 2 - area.xMm,
        yMm + (active.heightMm - area.heightMm) / 2 - area.yMm,
      );
      return { xMm, yMm, cost: offCentreMm + (2 * across.pitchMm * wrong) / sample.length };
    }),
  );
  const { xMm, yMm } = placings.reduce((best, placing) => (placing.cost < best.cost ? placing : best));
  const matches = thinned(lattice.dots, DOTS_IN_A_FIT).map((dot) => ({
    x: dot.x,
    y: dot.y,
    xMm: dot.xMm - xMm,
    yMm: dot.yMm - yMm,
  }));
  const map = fitMapRobustly(originOf(geometry), matches, 1 / mmPerPixel(lattice.map));
  const scale = scaleAt(map, map.centreXMm, map.centreYMm);
  return Math.abs(Math.log(scale.x / scale.y)) > SQUASH_TOLERANCE
    ? 'other-shape'
    : { map, rim: window && isClear(window.rim) ? window.rim : undefined };
}

/** Finds the dot grid with nothing to go on. */
export function locate(
  frame: Frame,
  panel: Panel,
  pattern: Pattern,
  outlines: readonly Outline[],
): Location | Mismatch | undefined {
  const finder = new DotFinder(frame, panel);
  let mismatch: Mismatch | undefined;
  let tried = 0;
  for (const seed of findSeeds(frame, panel, finder)) {
    const lattice = growLattice(finder, panel.geometry, seed);
    const placed =
      lattice && lattice.dots.length >= 20 ? placePanel(frame, panel.geometry, pattern, lattice, outlines) : undefined;
    if (typeof placed === 'object') return { ...placed, map: settle(frame, panel, pattern, placed.map) ?? placed.map };
    mismatch ??= placed;
    if (++tried === SEEDS_TRIED) break;
  }
  return mismatch;
}

/** Carries a known location into another frame of the same unit by the window's rim. */
export function follow(
  frame: Frame,
  geometry: Geometry,
  { map, rim }: Location,
  outlines: readonly Outline[],
): Location | undefined {
  if (!rim) return undefined;
  const unlike = (outline: Outline) => Math.abs(Math.log(shapeOf(outline) / shapeOf(rim.outline)));
  const resized = (outline: Outline) => Math.abs(Math.log(outline.areaPx / rim.outline.areaPx));
  const alike = outlines.filter((outline) => unlike(outline) < 0.12);
  alike.sort((a, b) => unlike(a) + resized(a) - unlike(b) - resized(b));
  // Failing those, the rim is sought widely around where it was.
  for (const outline of [...alike, { ...rim.outline }]) {
    const carried = carryMap(geometry, { map, rim }, frame, outline);
    if (carried) return carried;
  }
  return undefined;
}

/** Settles a nearly right map on the frame's own dots, if it shows them. */
export function settle(frame: Frame, panel: Panel, pattern: Pattern, guess: FrameMap): FrameMap | undefined {
  const { geometry } = panel;
  const { across, down } = axesOf(geometry);
  const selected = placesIn(geometry, 0, across.count - 1, 0, down.count - 1).filter(({ column, row }) =>
    isSelected(geometry, pattern, column, row),
  );
  const places = thinned(selected, DOTS_IN_A_FIT);
  const finder = new DotFinder(frame, panel);
  const pixelsPerMm = 1 / mmPerPixel(guess);
  let map = guess;
  let found: LatticeDot[] = [];
  // Parallax moves the rim against the dots, so the guess may lose them towards the ends; each fit reaches further.
  for (let round = 0; round < 4 && found.length < 0.98 * places.length; round++) {
    const more = seekDots(finder, map, places, 0);
    if (more.length < 0.5 * places.length) return undefined;
    if (more.length <= found.length) break;
    found = more;
    map = fitMapRobustly(originOf(geometry), found, pixelsPerMm);
  }
  return median(found.map((dot) => missPx(map, dot))) < 0.07 * across.pitchMm * pixelsPerMm ? map : undefined;
}

/** With no dots to serve as a ruler, the window is taken to be the viewing area and an even margin. */
export function locateByWindow(frame: Frame, geometry: Geometry, outlines: readonly Outline[]): Location | undefined {
  const outline = outlines.find((candidate) => fitsModule(candidate, geometry));
  const rim = outline && traceRim(frame, outline);
  if (!rim) return undefined;
  const view = viewingArea(geometry);
  const shape = shapeOf(outline);
  const marginMm = Math.max(0, Math.min(2, (view.widthMm - shape * view.heightMm) / (2 * (shape - 1))));
  const project = perspective(cornersOf(shrunk(view, -marginMm)), outline.corners);
  return { map: mapOf(geometry, (x, y) => project({ x, y })), rim };
}

export function holdsViewingArea(frame: Frame, geometry: Geometry, map: FrameMap): boolean {
  const corners = cornersOf(viewingArea(geometry));
  return corners.every((corner, i) => {
    const next = corners[(i + 1) % 4]!;
    return [0, 0.5].every((share) => {
      const { x, y } = toPixel(map, corner.x + (next.x - corner.x) * share, corner.y + (next.y - corner.y) * share);
      return x >= -1 && y >= -1 && x <= frame.width && y <= frame.height;
    });
  });
}
