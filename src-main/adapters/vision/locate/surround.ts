import { toPixel, type FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import { viewingArea, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { Frame } from '../frame/decode.ts';
import { clamp, peakOffset } from '../math/statistics.ts';
import { cornersOf, mapOf, mmPerPixel, type Point } from './fit-map.ts';
import { correction, SIDE_SHARES, type SidePoint } from './motion.ts';
import { brightness } from './window.ts';

/**
 * Cross-sections of whatever surrounds the viewing area: the window's edge, the bezel, its highlights. They align
 * frames in which the window hardly differs from the bezel, as on a grey picture of a blue module.
 */
export interface Surround {
  corners: Point[];
  sections: (SidePoint & { slopes: Float32Array })[];
  /** A section runs this far each way from its point. */
  halfPx: number;
}

const OUTSIDE_MM = 1.4;
const HALF_SECTION_MM = 1.9;
/** How far the module may move between such frames. */
const REACH_MM = 1.5;
const BREADTH_PX = 8;
const LEAST_LIKENESS = 0.6;

/** Slopes rather than levels, so that glare and exposure matter little. */
function slopesAt(frame: Frame, at: SidePoint, halfPx: number): Float32Array {
  const levels = new Float32Array(2 * halfPx + 5);
  for (let i = 0; i < levels.length; i++) {
    for (let aside = -BREADTH_PX; aside <= BREADTH_PX; aside++) {
      const [x, y] = at.side % 2 === 0 ? [aside, i - halfPx - 2] : [i - halfPx - 2, aside];
      levels[i]! += brightness(
        frame,
        clamp(at.y + y, 0, frame.height - 1) * frame.width + clamp(at.x + x, 0, frame.width - 1),
      );
    }
  }
  return levels.slice(4).map((level, i) => level + levels[i + 3]! - levels[i + 1]! - levels[i]!);
}

export function readSurround(frame: Frame, geometry: Geometry, map: FrameMap): Surround {
  const corners = cornersOf(viewingArea(geometry));
  const halfPx = Math.round(HALF_SECTION_MM / mmPerPixel(map));
  const sections = corners.flatMap((from, side) => {
    const to = corners[(side + 1) % 4]!;
    const [outX = 0, outY = 0] = [
      [0, -1],
      [1, 0],
      [0, 1],
      [-1, 0],
    ][side]!;
    return SIDE_SHARES.map((share) => {
      const { x, y } = toPixel(
        map,
        from.x + (to.x - from.x) * share + outX * OUTSIDE_MM,
        from.y + (to.y - from.y) * share + outY * OUTSIDE_MM,
      );
      const point = { x: Math.round(x), y: Math.round(y), side };
      return { ...point, slopes: slopesAt(frame, point, halfPx) };
    });
  });
  return { corners: corners.map(({ x, y }) => toPixel(map, x, y)), sections, halfPx };
}

function shiftOf(known: Float32Array, seen: Float32Array): number | undefined {
  const likeness = new Float32Array(seen.length - known.length + 1).map((_, shift) => {
    let [product, ownSquares, squares] = [0, 0, 1e-6];
    for (let i = 0; i < known.length; i++) {
      product += known[i]! * seen[i + shift]!;
      ownSquares += known[i]! ** 2;
      squares += seen[i + shift]! ** 2;
    }
    return product / Math.sqrt(ownSquares * squares + 1e-6);
  });
  const best = likeness.indexOf(Math.max(...likeness));
  if (likeness[best]! < LEAST_LIKENESS || best === 0 || best === likeness.length - 1) return undefined;
  return best + peakOffset(likeness[best - 1]!, likeness[best]!, likeness[best + 1]!) - (likeness.length - 1) / 2;
}

/** Carries a map into a frame taken from nearly the same place. */
export function followSurround(
  frame: Frame,
  geometry: Geometry,
  map: FrameMap,
  surround: Surround,
): FrameMap | undefined {
  const reach = Math.round(REACH_MM / mmPerPixel(map));
  const pairs = surround.sections.flatMap((section) => {
    const { x, y, side } = section;
    const shift = shiftOf(section.slopes, slopesAt(frame, section, surround.halfPx + reach));
    return shift === undefined
      ? []
      : [{ predicted: section, seen: side % 2 === 0 ? { x, y: y + shift, side } : { x: x + shift, y, side } }];
  });
  const move = correction(pairs, surround.corners);
  return move && mapOf(geometry, (xMm, yMm) => move(toPixel(map, xMm, yMm)));
}
