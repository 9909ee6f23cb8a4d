import type { RectMm } from '../../../../src-shared/panel/geometry.ts';
import type { PointMm } from './defects.ts';
import type { Colour } from './look.ts';
import type { Overlay } from './overlay.ts';
import { between, type Random } from './random.ts';
import { clamp01 } from './shapes.ts';

export type OverlayShape = Pick<Overlay, 'cover' | 'area'>;

export const grey = (level: number): Colour => [level, level, level];

export const scaled = ([red, green, blue]: Colour, by: number): Colour => [by * red, by * green, by * blue];

/** From 0 to 1 over `edgeMm`, and one half where `insideMm` is zero. */
export function ramp(insideMm: number, edgeMm: number): number {
  const along = clamp01(0.5 + insideMm / edgeMm);
  return along * along * (3 - 2 * along);
}

export const anywhereIn = ({ xMm, yMm, widthMm, heightMm }: RectMm, random: Random): PointMm => ({
  xMm: xMm + between(random, 0.1, 0.9) * widthMm,
  yMm: yMm + between(random, 0.15, 0.85) * heightMm,
});

export const around = ({ xMm, yMm }: PointMm, reachMm: number): RectMm => ({
  xMm: xMm - reachMm,
  yMm: yMm - reachMm,
  widthMm: 2 * reachMm,
  heightMm: 2 * reachMm,
});

export const disc = (centre: PointMm, diameterMm: number, edgeMm: number): OverlayShape => ({
  area: around(centre, (diameterMm + edgeMm) / 2),
  cover: (x, y) => ramp(diameterMm / 2 - Math.sqrt((x - centre.xMm) ** 2 + (y - centre.yMm) ** 2), edgeMm),
});

interface Stroke {
  lengthMm: number;
  widthMm: number;
  edgeMm: number;
  /** In radians. */
  angle: number;
  /** One over the radius of its curve, in millimetres. */
  bend?: number;
  /** The share by which its strength wavers along it. */
  waver?: number;
}

export function stroke(
  centre: PointMm,
  { lengthMm, widthMm, edgeMm, angle, bend = 0, waver = 0 }: Stroke,
): OverlayShape {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  function cover(x: number, y: number): number {
    const along = (x - centre.xMm) * cos + (y - centre.yMm) * sin;
    const across = (y - centre.yMm) * cos - (x - centre.xMm) * sin - (bend * along * along) / 2;
    if (Math.abs(across) > (widthMm + edgeMm) / 2) return 0;
    const strength = 1 + waver * Math.sin(5.3 * along) * Math.sin(1.9 * along + angle);
    return strength * ramp(widthMm / 2 - Math.abs(across), edgeMm) * ramp(lengthMm / 2 - Math.abs(along), edgeMm);
  }
  return { area: around(centre, (lengthMm + widthMm) / 2 + edgeMm), cover };
}
