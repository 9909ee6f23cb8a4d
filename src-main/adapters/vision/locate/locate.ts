import { toPixel, type FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import { shrunk, viewingArea, type Geometry, type Panel } from '../../../../src-shared/panel/geometry.ts';
import { isSelected, type Pattern } from '../../../../src-shared/panel/patterns.ts';
import type { Frame } from '../frame/decode.ts';
import { median } from '../math/statistics.ts';
import { DotFinder } from './dot-edges.ts';
import { cornersOf, fitMapRobustly, mapOf, missPx, mmPerPixel, originOf, perspective } from './fit-map.ts';
import { axesOf, growLattice, placesIn, seekDots, thinned, type LatticeDot } from './lattice.ts';
import { DOTS_IN_A_FIT, placePanel, type Location, type Mismatch } from './place.ts';
import { carryMap, traceRim } from './rim.ts';
import { findSeeds } from './seeds.ts';
import { fitsModule, shapeOf, type Outline } from './window.ts';

const SEEDS_TRIED = 4;
/** Tilt changes a window's shape from frame to frame by less than this, as a logarithm. */
const SAME_SHAPE = 0.12;
/** Clutter can mimic a smaller grid. */
const FEWEST_DOTS = 20;
/** Shares of the dots that end the search and that make a pattern, and how far they may then lie from their places. */
const SETTLED = { all: 0.98, least: 0.5, missPitches: 0.07 };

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
      lattice && lattice.dots.length >= FEWEST_DOTS
        ? placePanel(frame, panel.geometry, pattern, lattice, outlines)
        : undefined;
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
  const alike = outlines.filter((outline) => unlike(outline) < SAME_SHAPE);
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
  for (let round = 0; round < 4 && found.length < SETTLED.all * places.length; round++) {
    const more = seekDots(finder, map, places, 0);
    if (more.length < SETTLED.least * places.length) return undefined;
    if (more.length <= found.length) break;
    found = more;
    map = fitMapRobustly(originOf(geometry), found, pixelsPerMm);
  }
  return median(found.map((dot) => missPx(map, dot))) < SETTLED.missPitches * across.pitchMm * pixelsPerMm
    ? map
    : undefined;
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
