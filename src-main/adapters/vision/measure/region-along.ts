import type { Point } from '../locate/fit-map.ts';
import { quantile } from '../math/statistics.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import { grown } from '../model/sheet.ts';
import type { View } from '../detect/view.ts';
import { cutPatch, interpolate, type Response, smoothed } from './patch.ts';
import { nearPath } from './path.ts';
import { LARGEST_PATCH, MARGIN_SAMPLES, type Region } from './region.ts';

/** As close as the points of a path that is traced through a blob. */
const POINTS_A_STRIDE = 3;
/** The height of a broken line where it shows. */
const PEAK_QUANTILE = 0.7;

/** The strip along a path on the sheet as a region, and the path within that region's patch. */
export function regionAlong(
  grid: DotGrid,
  view: View,
  response: Response,
  onSheet: readonly Point[],
  width: number,
): { region: Region; path: Point[] } | undefined {
  const [xs, ys] = [onSheet.map(({ x }) => x), onSheet.map(({ y }) => y)];
  const bounds = { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  const box = grown(grid.sheet, bounds, width + MARGIN_SAMPLES);
  // The first half of a line that long is as plain a fault as the whole.
  if ((box.right - box.left) * (box.bottom - box.top) > LARGEST_PATCH)
    return regionAlong(grid, view, response, onSheet.slice(0, onSheet.length >> 1), width);
  const path = onSheet.slice(1).flatMap((to, i) => {
    const from = onSheet[i]!;
    return Array.from({ length: POINTS_A_STRIDE }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / POINTS_A_STRIDE - box.left,
      y: from.y + ((to.y - from.y) * step) / POINTS_A_STRIDE - box.top,
    }));
  });
  const patch = cutPatch(grid, [view], box, response);
  const smooth = smoothed(patch);
  const near = nearPath(patch, path, width / 2);
  const samples: number[] = [];
  for (let at = 0; at < near.length; at++) if (near[at]) samples.push(at);
  const peak = quantile(
    path.map(({ x, y }) => interpolate(patch, smooth, x, y)),
    PEAK_QUANTILE,
  );
  return peak > 0 && samples.length > 0
    ? { region: { patch, smooth, samples, reach: samples, peak }, path }
    : undefined;
}
