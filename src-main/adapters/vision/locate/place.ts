import type { FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import { activeArea, type Geometry, type RectMm } from '../../../../src-shared/panel/geometry.ts';
import { isSelected, type Pattern } from '../../../../src-shared/panel/patterns.ts';
import type { Frame } from '../frame/decode.ts';
import { median } from '../math/statistics.ts';
import { fitMapRobustly, mmPerPixel, originOf, scaleAt } from './fit-map.ts';
import { axesOf, centreMm, thinned, type Axis, type Lattice } from './lattice.ts';
import { isClear, traceRim, windowOnGlass, type Rim } from './rim.ts';
import { shapeOf, type Outline } from './window.ts';

export interface Location {
  map: FrameMap;
  rim: Rim | undefined;
}

/** Dots were found, but not this module's. */
export type Mismatch = 'more-dots' | 'fewer-dots' | 'other-shape';

export const DOTS_IN_A_FIT = 350;
/** An assumed viewing area may be a little larger than the real opening. */
const SMALLEST_WINDOW = 0.9;
/** A bezel's opening is at most this much wider than the viewing area. */
const LARGEST_MARGINS_MM = 8;
/** With no window to centre them in, dots are numbered only if few placings fit and most of a checker is found. */
const MOST_PLACINGS = 2;
const FEWEST_FOUND_SHARE = 0.35;
/** A line with fewer of the usual count of dots is noise beside the panel. */
const REAL_LINE_SHARE = 0.3;
/** A tilt within the depth of field foreshortens by less than this. */
const SQUASH_TOLERANCE = 0.15;

/** The first index of each placing of the panel along one axis that holds about as many of the found dots as any. */
function bestStarts(axis: Axis, indices: readonly number[]): { starts: number[]; spill: boolean } {
  const found = new Map<number, number>();
  for (const index of indices) found.set(index, (found.get(index) ?? 0) + 1);
  const usual = median(thinned(indices, 200).map((index) => found.get(index)!));
  const lines = [...found].filter(([, count]) => count > REAL_LINE_SHARE * usual).map(([index]) => index);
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
      area[side] < geometry.viewingArea[side] + LARGEST_MARGINS_MM;
    if (holds('widthMm') && holds('heightMm')) return { rim, area };
  }
  return undefined;
}

/** Numbers the lattice's dots. With border lines dead, the checker's parity and the window's centre settle which. */
export function placePanel(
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
  const isVague = Math.max(columns.starts.length, rows.starts.length) > MOST_PLACINGS;
  if (!window && (isVague || lattice.dots.length < FEWEST_FOUND_SHARE * across.count * down.count)) {
    // On a larger module of another pitch, the grid is lost after a few dots.
    const widestMm =
      Math.sqrt((outlines[0]?.areaPx ?? 0) * (outlines[0] ? shapeOf(outlines[0]) : 0)) * mmPerPixel(lattice.map);
    return widestMm > geometry.viewingArea.widthMm + LARGEST_MARGINS_MM ? 'other-shape' : 'fewer-dots';
  }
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
