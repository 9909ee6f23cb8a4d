import { patternDrive } from '../../../../../src-main/adapters/virtual-bench/glass/drive.ts';
import { mountUnit } from '../../../../../src-main/adapters/virtual-bench/glass/unit.ts';

/** Even light and a silent sensor, still turned and shifted against the pixel grid. */
export const PLAIN_RIG = {
  ...{ tiltX: 0, tiltY: 0, distortion: 0, rotationDeg: 3, exposureDrift: 0, noise: 0, sharpening: 0 },
  ...{ falloff: 0, hotSpots: 0, hueDrift: 0, glare: 0, grain: 0, shadow: 0, crosstalk: 0 },
};

export function shoot(module, pattern, defects = [], rig = {}, frameNumber = 0) {
  const unit = mountUnit(module, { seed: 1, defects, rig: { ...PLAIN_RIG, ...rig } });
  return unit.photograph(patternDrive(module.geometry, pattern, unit.rig), frameNumber);
}

const linear = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);

export function greenAt(frame, xMm, yMm) {
  const { x, y } = frame.pixelOf(xMm, yMm);
  const centre = Math.round(y) * frame.widthPx + Math.round(x);
  const around = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => centre + row * frame.widthPx + column));
  return around.reduce((sum, pixel) => sum + linear(frame.rgb[pixel * 3 + 1]), 0) / around.length;
}

/** The linear green light that one frame has above another, with its centroid and its spread along x. */
export function difference(frame, reference) {
  let [sum, sumX, sumY, sumXX, peak] = [0, 0, 0, 0, 0];
  for (let pixel = 0; pixel < frame.widthPx * frame.heightPx; pixel++) {
    const [byte, referenceByte] = [frame.rgb[pixel * 3 + 1], reference.rgb[pixel * 3 + 1]];
    if (byte === referenceByte) continue;
    const [light, x] = [linear(byte) - linear(referenceByte), pixel % frame.widthPx];
    sum += light;
    sumX += light * x;
    sumXX += light * x * x;
    sumY += light * Math.floor(pixel / frame.widthPx);
    peak = Math.max(peak, Math.abs(light));
  }
  return { sum, peak, x: sumX / sum, y: sumY / sum, varianceX: sumXX / sum - (sumX / sum) ** 2 };
}
