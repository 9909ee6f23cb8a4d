import { viewingArea, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { Spot } from './defects.ts';
import { between, seededRandom, type Random } from './random.ts';

/** A shadow on the sensor. It stays at its pixel whatever lies under the camera. */
export interface SensorSpeck {
  /** Shares of the frame's width and height. */
  across: number;
  down: number;
  diameterPx: number;
}

const OPACITY = 0.75;
const EDGE_PX = 3;

/** Near the middle of the frame, where the glass is. More specks leave the earlier ones in place. */
export function sensorSpecks(count: number): SensorSpeck[] {
  const random = seededRandom(0, 'sensor specks');
  return Array.from({ length: count }, () => ({
    across: between(random, 0.2, 0.8),
    down: between(random, 0.35, 0.65),
    diameterPx: between(random, 10, 13),
  }));
}

/** Darkens one row of linear light. */
export function shadeRow(row: Float32Array, y: number, heightPx: number, specks: readonly SensorSpeck[]): void {
  const widthPx = row.length / 3;
  for (const { across, down, diameterPx } of specks) {
    const [centreX, dy, reach] = [across * widthPx, y - down * heightPx, (diameterPx + EDGE_PX) / 2];
    if (Math.abs(dy) > reach) continue;
    for (let x = Math.max(0, Math.ceil(centreX - reach)); x < Math.min(widthPx, centreX + reach); x++) {
      const cover = Math.max(0, Math.min(1, (reach - Math.hypot(x - centreX, dy)) / EDGE_PX));
      for (let at = 3 * x; at < 3 * x + 3; at++) row[at] = row[at]! * (1 - OPACITY * cover);
    }
  }
}

/** A grain on the glass, large enough to fail a unit. Only wiping tells it from a spot inside. */
export function looseDust(geometry: Geometry, random: Random): Spot {
  const { xMm, yMm, widthMm, heightMm } = viewingArea(geometry);
  const lengthMm = between(random, 0.35, 0.5);
  return {
    kind: 'spot',
    polarity: 'dark',
    xMm: xMm + between(random, 0.15, 0.85) * widthMm,
    yMm: yMm + between(random, 0.25, 0.75) * heightMm,
    lengthMm,
    widthMm: between(random, 0.7, 1) * lengthMm,
    angleDeg: between(random, 0, 180),
  };
}
