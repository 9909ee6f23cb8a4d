import type { PointMm } from './defects.ts';
import type { Lens } from './lens.ts';
import type { Light } from './lighting.ts';

/** Position and light are worked out this often and interpolated between, which errs by under 0.02 pixel. */
export const SPAN_PX = 16;

/** The entries of a node. */
export const NODE = { xMm: 0, yMm: 1, backlight: 2, warmth: 3, glare: 4, stride: 5 } as const;

/** Gives the nodes along each row of a shifted frame, for rows asked for from the top down. */
export function meshRows(
  lens: Lens,
  lightAt: (point: PointMm) => Light,
  shift: { x: number; y: number },
): (y: number) => Float64Array {
  const nodes = lens.widthPx / SPAN_PX + 1;
  function exactRow(y: number): Float64Array {
    const row = new Float64Array(nodes * NODE.stride);
    for (let node = 0; node < nodes; node++) {
      const point = lens.glassAt(node * SPAN_PX - shift.x, y - shift.y);
      const { backlight, warmth, glare } = lightAt(point);
      row.set([point.xMm, point.yMm, backlight, warmth, glare], node * NODE.stride);
    }
    return row;
  }
  let below = exactRow(0);
  let above = below;
  const row = new Float64Array(below.length);
  return (y) => {
    if (y % SPAN_PX === 0) [above, below] = [below, exactRow(y + SPAN_PX)];
    const share = (y % SPAN_PX) / SPAN_PX;
    for (let index = 0; index < row.length; index++)
      row[index] = above[index]! + share * (below[index]! - above[index]!);
    return row;
  };
}
