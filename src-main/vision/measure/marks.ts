import { fitEllipse } from './ellipse.ts';
import type { Extent, Optics } from './extent.ts';
import { fitLine } from './line.ts';
import { awayFrom, lengthOf, tracePath } from './path.ts';
import { momentsOf, type Region } from './region.ts';

/** Length squared over area. A 3:1 ellipse gives 3.8; past this, a bar describes a mark better than an ellipse. */
const SLENDER = 4.2;
const MOST_CROSSING_LINES = 4;
/** Tracing a sprawling blot would take long and tell nothing more. */
const LARGEST_TRACED = 40_000;

/** A region is one spot, or one or more lines that touch. */
export function measureMarks(region: Region, optics: Optics): Extent[] {
  const { major, minor } = momentsOf(region);
  const solid = region.samples.length > 0.75 * Math.PI * major * minor;
  if ((solid && major < 2 * minor) || region.samples.length > LARGEST_TRACED) return [fitEllipse(region, optics)];
  const extents: Extent[] = [];
  for (let left = region.samples; left.length > 0 && extents.length < MOST_CROSSING_LINES;) {
    const path = tracePath(region, left);
    const length = lengthOf(path);
    const seenWidth = widthAlong(region, left, path);
    if (length < SLENDER * seenWidth || (extents.length > 0 && left.length < length)) break;
    const line = fitLine(region, path, seenWidth, optics);
    extents.push(line);
    left = awayFrom(region, left, [...path, ...line.path], seenWidth / 2 + 3);
  }
  return extents.length > 0 ? extents : [fitEllipse(region, optics)];
}

/** Area over length, of the samples near enough to a path to be its own. */
function widthAlong(region: Region, samples: readonly number[], path: ReturnType<typeof tracePath>): number {
  const length = Math.max(1, lengthOf(path));
  const rough = samples.length / length;
  return (samples.length - awayFrom(region, samples, path, rough + 1.5).length) / length;
}
