import { toPixel, type FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import { activeArea, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import { LINEAR, type Frame } from '../frame/decode.ts';
import { probeAcross, probeDown, quantile } from '../math/statistics.ts';
import { brightness } from './window.ts';

const PROBES = 600;
/** Grey levels between points most of a dot apart. Noise and unselected dots stay below it; a pattern does not. */
const BLANK_STEP = 22;
/** Fall-off adds to the step between the dots' place and the margin. */
const MARGIN_STEP = 33;
/** In a channel that is nearly black, as green is on blue glass, noise and glare make many levels of little light. */
const BLACK_SHARE = 0.08;
/** Far enough to leave a dot, and not so far as to land on the same part of the next. */
const STEP_PITCHES = 0.8;
/** Any pattern puts an edge between a tenth of the pairs of points. */
const EDGE_QUANTILE = 0.9;

/** Whether the active area is as plain as undriven glass. A pattern too blurred to locate is still not blank. */
export function isBlank(frame: Frame, geometry: Geometry, map: FrameMap): boolean {
  const { widthMm, heightMm } = activeArea(geometry);
  const levelAt = (xMm: number, yMm: number) => {
    const { x, y } = toPixel(map, xMm, yMm);
    const at = (Math.round(y) * frame.width + Math.round(x)) * frame.channels + frame.channel;
    const level = ((frame.data[at] ?? 0) + (frame.data[at + frame.channels] ?? 0)) / 2;
    const lit = LINEAR[brightness(frame, Math.round(y) * frame.width + Math.round(x))] ?? 0;
    return Math.max(
      level,
      LINEAR.findIndex((light) => light >= BLACK_SHARE * lit),
    );
  };
  const steps = [];
  const againstMargin = [];
  const marginMm = (heightMm - geometry.viewingArea.heightMm) / 4;
  for (let probe = 0; probe < PROBES; probe++) {
    const [xMm, yMm] = [probeAcross(probe) * widthMm, probeDown(probe) * heightMm];
    steps.push(Math.abs(levelAt(xMm, yMm) - levelAt(xMm + STEP_PITCHES * geometry.dotPitch.widthMm, yMm)));
    againstMargin.push(Math.abs(levelAt(xMm, yMm) - levelAt(xMm, marginMm)));
  }
  return quantile(steps, EDGE_QUANTILE) < BLANK_STEP && quantile(againstMargin, 0.5) < MARGIN_STEP;
}
