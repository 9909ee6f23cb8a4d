import { clamp } from '../math/statistics.ts';
import type { DotGrid, DotLine } from '../model/dot-grid.ts';
import type { View } from '../detect/view.ts';
import type { Stencil } from './ellipse.ts';
import type { Extent } from '../math/extent.ts';

/** Of the part that shows: the dot's own edge, in samples, its ragged outline, and the most that the fit adds. */
const PART_DOUBT = { least: 0.2, ofSize: 0.03, mostOfSize: 0.15 };

/** Sharp-edged dots, as the glass has them: all of them, or one. */
export function dotStencil({ across, down }: DotGrid, dot?: number): Stencil {
  const cover = (line: DotLine, at: number, index: number) =>
    clamp(0.5 + line.size / 2 - Math.abs(at - line.centres[index]!), 0, 1);
  if (dot === undefined) return (x, y) => cover(across, x, across.nearest[x]!) * cover(down, y, down.nearest[y]!);
  return (x, y) => cover(across, x, dot % across.count) * cover(down, y, Math.floor(dot / across.count));
}

export const dotAt = ({ across, down }: DotGrid, x: number, y: number): number =>
  down.nearest[y]! * across.count + across.nearest[x]!;

export function dotOfSample(grid: DotGrid, at: number): number {
  return dotAt(grid, at % grid.sheet.width, Math.floor(at / grid.sheet.width));
}

/** How far a point is outside a dot; negative inside it. */
export function outsideDot({ across, down }: DotGrid, dot: number, x: number, y: number): number {
  const sideways = Math.abs(x - across.centres[dot % across.count]!) - across.size / 2;
  return Math.max(sideways, Math.abs(y - down.centres[Math.floor(dot / across.count)]!) - down.size / 2);
}

/** The selected dot that some samples cling to. */
export function dotBeside(
  grid: DotGrid,
  view: View,
  samples: readonly number[],
): { dot: number; distance: number } | undefined {
  const { width } = grid.sheet;
  const middle = dotOfSample(grid, samples[samples.length >> 1]!);
  const { count } = grid.across;
  const neighbours = [0, -1, 1, -count, count].map((step) => middle + step).filter((dot) => view.selected[dot]);
  return neighbours
    .map((dot) => {
      const distances = samples.map((at) => outsideDot(grid, dot, at % width, Math.floor(at / width)));
      return { dot, distance: distances.reduce((a, b) => Math.min(a, b)), mean: distances.reduce((a, b) => a + b) };
    })
    .sort((a, b) => a.mean - b.mean)[0];
}

const OUTLINE_POINTS = 240;

/** The part of an ellipse inside a dot (a bite) or outside it (a bulge), and what share of the outline that is. */
export function partOfEllipse(
  grid: DotGrid,
  dot: number,
  ellipse: Extent,
  inside: boolean,
): { extent: Extent; share: number; depth: number } {
  const [cos, sin] = [Math.cos(ellipse.angle), Math.sin(ellipse.angle)];
  const xs: number[] = [];
  const ys: number[] = [];
  let depth = 0;
  for (let i = 0; i < OUTLINE_POINTS; i++) {
    const u = (ellipse.length / 2) * Math.cos((2 * Math.PI * i) / OUTLINE_POINTS);
    const v = (ellipse.width / 2) * Math.sin((2 * Math.PI * i) / OUTLINE_POINTS);
    const [x, y] = [ellipse.x + u * cos - v * sin, ellipse.y + u * sin + v * cos];
    const beyond = (inside ? -1 : 1) * outsideDot(grid, dot, x, y);
    if (beyond < 0) continue;
    depth = Math.max(depth, beyond);
    xs.push(x);
    ys.push(y);
  }
  if (xs.length === 0) return { extent: ellipse, share: 0, depth };
  const [wide, tall] = [Math.max(...xs) - Math.min(...xs), Math.max(...ys) - Math.min(...ys)];
  const [length, width] = [Math.max(wide, tall), Math.min(wide, tall)];
  // Half the ellipse is unseen, so its own standard deviations overstate those of the part that shows.
  const sigma = (size: number, ofEllipse: number) =>
    Math.hypot(PART_DOUBT.least, PART_DOUBT.ofSize * size, Math.min(ofEllipse, PART_DOUBT.mostOfSize * size) / 2);
  const place = { x: Math.min(...xs) + wide / 2, y: Math.min(...ys) + tall / 2, angle: wide >= tall ? 0 : Math.PI / 2 };
  const sizes = {
    length,
    width,
    lengthSigma: sigma(length, ellipse.lengthSigma),
    widthSigma: sigma(width, ellipse.widthSigma),
  };
  return { extent: { ...ellipse, ...place, ...sizes }, share: xs.length / OUTLINE_POINTS, depth };
}
