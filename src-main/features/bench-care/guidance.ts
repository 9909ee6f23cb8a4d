import type { Advice, Guidance } from '../../../src-shared/bench/bench-setup.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { coded } from '../../../src-shared/messages/english.ts';
import { mentions } from '../../../src-shared/messages/message.ts';
import type { FrameFacts } from '../../../src-shared/panel/examination.ts';
import { toPixel } from '../../../src-shared/panel/frame-map.ts';
import { viewingArea, type Geometry } from '../../../src-shared/panel/geometry.ts';
import {
  COARSEST_MM_PER_PIXEL,
  DIMMEST,
  MOST_BLUR_MM,
  MOST_CLIPPED_SHARE,
  NEEDED_MM_PER_PIXEL,
} from '../../adapters/vision/quality.ts';
import type { Picture } from '../../ports/vision.ts';
import type { CareNeeds } from './needs.ts';

/** A 0.10 mm spot keeps half its contrast. */
const SHARP_MM = 0.045;
/** Levels out of 255, and shares of the viewing area. The outer two are where vision asks for a retake. */
const EXPOSURE = { dimmest: DIMMEST, dim: 110, someClipped: 0.005, mostClipped: MOST_CLIPPED_SHARE };
/** Room for the next unit to sit a little differently. */
const ROOM = { marginMm: 1, turnDeg: 3, mostTurnDeg: 5 };

type Finding = [Advice['state'], string];
const UNKNOWN: Finding = ['unknown', 'Not measured in this picture.'];

function focus({ blurMm }: Partial<FrameFacts>): Finding {
  if (blurMm === undefined) return UNKNOWN;
  const reading = `Blur ${blurMm.toFixed(3)} mm.`;
  if (blurMm <= SHARP_MM) return ['good', reading];
  return [blurMm > MOST_BLUR_MM ? 'bad' : 'marginal', `${reading} Focus on the dots until it is under ${SHARP_MM}.`];
}

function exposure({ brightest, clippedShare = 0 }: Partial<FrameFacts>, overexposed: boolean): Finding {
  if (brightest === undefined) return UNKNOWN;
  const reading = `Level ${Math.round(brightest)} of 255, ${Math.round(100 * clippedShare)}% clipped.`;
  if (overexposed || clippedShare > EXPOSURE.mostClipped) return ['bad', `${reading} Shorten the exposure.`];
  if (clippedShare > EXPOSURE.someClipped) return ['marginal', `${reading} Shorten the exposure a little.`];
  if (brightest >= EXPOSURE.dim) return ['good', reading];
  return [brightest < EXPOSURE.dimmest ? 'bad' : 'marginal', `${reading} Lengthen the exposure.`];
}

function resolution({ mmPerPixel }: Partial<FrameFacts>): Finding {
  if (mmPerPixel === undefined) return UNKNOWN;
  const reading = `${mmPerPixel.toFixed(3)} mm a pixel.`;
  if (mmPerPixel <= NEEDED_MM_PER_PIXEL) return ['good', reading];
  const mend = `Move closer or zoom in until it is ${NEEDED_MM_PER_PIXEL} or less.`;
  return [mmPerPixel > COARSEST_MM_PER_PIXEL ? 'bad' : 'marginal', `${reading} ${mend}`];
}

function framing({ map, mmPerPixel, widthPx = 0, heightPx = 0 }: Partial<FrameFacts>, geometry: Geometry): Finding {
  if (!map || !mmPerPixel) return ['bad', 'The dots were not found. Bring the whole window into view, lit and sharp.'];
  const { xMm, yMm, widthMm, heightMm } = viewingArea(geometry);
  const corners = [xMm, xMm + widthMm].flatMap((x) => [yMm, yMm + heightMm].map((y) => toPixel(map, x, y)));
  const margins = corners.flatMap(({ x, y }) => [
    { side: 'left', px: x },
    { side: 'right', px: widthPx - 1 - x },
    { side: 'top', px: y },
    { side: 'bottom', px: heightPx - 1 - y },
  ]);
  const { side, px } = margins.reduce((a, b) => (b.px < a.px ? b : a));
  const [left, right] = [toPixel(map, xMm, yMm), toPixel(map, xMm + widthMm, yMm)];
  const turnDeg = Math.abs((Math.atan2(right.y - left.y, right.x - left.x) * 180) / Math.PI);
  if (px < 0) return ['bad', `The viewing area is cut off at the ${side}. Centre the module, or move back.`];
  const reading = `${(px * mmPerPixel).toFixed(1)} mm to spare at the ${side}, turned ${turnDeg.toFixed(1)}°.`;
  if (turnDeg > ROOM.turnDeg) return [turnDeg > ROOM.mostTurnDeg ? 'bad' : 'marginal', `${reading} Straighten it.`];
  return px * mmPerPixel < ROOM.marginMm ? ['marginal', `${reading} Leave more room there.`] : ['good', reading];
}

/** From one picture of `checker`. */
export async function adviseOn(needs: CareNeeds, module: Module, picture: Picture): Promise<Guidance> {
  const { geometry, polarity } = module;
  const { frames, retake } = await (await needs.vision()).examine({ geometry, polarity }, { checker: picture });
  const frame = frames[0] ?? {};
  // Two clipped channels spoil a picture even where the measured one is clear.
  const overexposed = retake.some((cause) => mentions(cause, 'picture.overexposed'));
  const findings: [Advice['topic'], Finding][] = [
    ['framing', framing(frame, geometry)],
    ['resolution', resolution(frame)],
    ['focus', focus(frame)],
    ['exposure', exposure(frame, overexposed)],
  ];
  return { advice: findings.map(([topic, [state, text]]) => ({ topic, state, text })), ...coded('retake', retake) };
}
