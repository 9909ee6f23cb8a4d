import { toPixel, type FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import { activeArea, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { Frame } from '../decode.ts';
import { probeAcross, probeDown, quantile } from '../math/statistics.ts';

const PROBES = 600;
/** Grey levels between points half a dot apart. Noise and unselected dots stay below it; a pattern does not. */
const BLANK_STEP = 22;

/** Whether the active area is as plain as undriven glass. A pattern too blurred to locate is still not blank. */
export function isBlank(frame: Frame, geometry: Geometry, map: FrameMap): boolean {
  const { widthMm, heightMm } = activeArea(geometry);
  const levelAt = (xMm: number, yMm: number) => {
    const { x, y } = toPixel(map, xMm, yMm);
    const at = (Math.round(y) * frame.width + Math.round(x)) * frame.channels + frame.channel;
    return ((frame.data[at] ?? 0) + (frame.data[at + frame.channels] ?? 0)) / 2;
  };
  const steps = [];
  const againstMargin = [];
  const marginMm = (heightMm - geometry.viewingArea.heightMm) / 4;
  for (let probe = 0; probe < PROBES; probe++) {
    const [xMm, yMm] = [probeAcross(probe) * widthMm, probeDown(probe) * heightMm];
    steps.push(Math.abs(levelAt(xMm, yMm) - levelAt(xMm + 0.8 * geometry.dotPitch.widthMm, yMm)));
    againstMargin.push(Math.abs(levelAt(xMm, yMm) - levelAt(xMm, marginMm)));
  }
  return quantile(steps, 0.9) < BLANK_STEP && quantile(againstMargin, 0.5) < 1.5 * BLANK_STEP;
}
