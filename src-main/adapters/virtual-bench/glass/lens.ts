import { viewingArea, type Geometry, type RectMm } from '../../../../src-shared/panel/geometry.ts';
import type { PointMm } from './defects.ts';
import type { Rig } from './rig.ts';

/** Lit glass outside the viewing area, on every side. */
export const ZONE_B_MM = 0.8;

export function litWindow(geometry: Geometry): RectMm {
  const { xMm, yMm, widthMm, heightMm } = viewingArea(geometry);
  const [widen, heighten] = [widthMm + 2 * ZONE_B_MM, heightMm + 2 * ZONE_B_MM];
  return { xMm: xMm - ZONE_B_MM, yMm: yMm - ZONE_B_MM, widthMm: widen, heightMm: heighten };
}

/** Between the glass and an unshifted frame, where (0, 0) is the centre of the first pixel. */
export interface Lens {
  widthPx: number;
  heightPx: number;
  glassAt(x: number, y: number): PointMm;
  pixelOf(xMm: number, yMm: number): { x: number; y: number };
}

/** Frames are whole JPEG blocks, as a sensor's are. */
const BLOCK_PX = 16;

export function aimLens(window: RectMm, rig: Rig): Lens {
  const { mmPerPixel, tiltX, tiltY, distortion } = rig;
  const angle = (rig.rotationDeg * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const slack = 1 + Math.hypot(tiltX, tiltY) + Math.max(0, -distortion);
  const sidePx = (alongMm: number, acrossMm: number) => {
    const spanMm = slack * (alongMm * Math.abs(cos) + acrossMm * Math.abs(sin)) + 2 * rig.marginMm;
    return BLOCK_PX * Math.max(1, Math.ceil((spanMm / mmPerPixel + 2 * rig.shiftPx) / BLOCK_PX));
  };
  const [widthPx, heightPx] = [sidePx(window.widthMm, window.heightMm), sidePx(window.heightMm, window.widthMm)];
  const radiusPx = Math.hypot(widthPx, heightPx) / 2;

  function glassAt(x: number, y: number): PointMm {
    const u = (x - (widthPx - 1) / 2) / radiusPx;
    const v = (y - (heightPx - 1) / 2) / radiusPx;
    const radial = 1 + distortion * (u * u + v * v);
    const scale = (radiusPx * mmPerPixel * radial) / (1 + radial * (tiltX * u + tiltY * v));
    return {
      xMm: window.xMm + window.widthMm / 2 + scale * (u * cos + v * sin),
      yMm: window.yMm + window.heightMm / 2 + scale * (v * cos - u * sin),
    };
  }

  function pixelOf(xMm: number, yMm: number) {
    let [x, y] = [widthPx / 2, heightPx / 2];
    // The map is nearly a rotation, so each step gains about a digit.
    for (let step = 0; step < 12; step++) {
      const seen = glassAt(x, y);
      const [dx, dy] = [(xMm - seen.xMm) / mmPerPixel, (yMm - seen.yMm) / mmPerPixel];
      x += dx * cos - dy * sin;
      y += dx * sin + dy * cos;
    }
    return { x, y };
  }

  return { widthPx, heightPx, glassAt, pixelOf };
}
