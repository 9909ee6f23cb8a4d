import { dotCentreMm, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { Blemish, Deformation, Line, PointMm, Shape } from './defects.ts';

export interface Outline {
  centre: PointMm;
  /** No part lies farther from the centre. */
  reachMm: number;
  /** Distance to the outline, negative inside. Exact near it, and never too large. */
  distanceMm: (xMm: number, yMm: number) => number;
  /** The share of a small square that lies inside; for a soft patch, its strength there. */
  cover: (xMm: number, yMm: number, sideMm: number) => number;
}

export const clamp01 = (value: number): number => Math.max(0, Math.min(1, value));

export const OUTWARD = { left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1] } as const;

const radians = (degrees = 0) => (degrees * Math.PI) / 180;

/** The whole ellipse, centred on the dot's edge. */
export function deformationEllipse(geometry: Geometry, deformation: Deformation): Shape {
  const { xMm, yMm } = dotCentreMm(geometry, deformation.column, deformation.row);
  const [outX, outY] = OUTWARD[deformation.edge];
  const offsetMm = deformation.offsetMm ?? 0;
  return {
    xMm: xMm + (outX === 0 ? offsetMm : (outX * geometry.dot.widthMm) / 2),
    yMm: yMm + (outY === 0 ? offsetMm : (outY * geometry.dot.heightMm) / 2),
    lengthMm: deformation.lengthMm,
    widthMm: 2 * deformation.widthMm,
    angleDeg: outX === 0 ? 0 : 90,
  };
}

/** A soft patch fades between these multiples of its half-contrast radius. */
const FADE = { from: 0.5, to: 1.5 };

function ellipse(shape: Shape, soft: boolean): Outline {
  const [cos, sin] = [Math.cos(radians(shape.angleDeg)), Math.sin(radians(shape.angleDeg))];
  const [a, b] = [shape.lengthMm / 2, shape.widthMm / 2];
  const extent = soft ? FADE.to : 1;
  const u = (xMm: number, yMm: number) => ((xMm - shape.xMm) * cos + (yMm - shape.yMm) * sin) / a;
  const v = (xMm: number, yMm: number) => ((yMm - shape.yMm) * cos - (xMm - shape.xMm) * sin) / b;
  const radii = (xMm: number, yMm: number) => Math.sqrt(u(xMm, yMm) ** 2 + v(xMm, yMm) ** 2);
  return {
    centre: shape,
    reachMm: extent * Math.max(a, b),
    distanceMm: (xMm, yMm) => (radii(xMm, yMm) - extent) * Math.min(a, b),
    cover(xMm, yMm, sideMm) {
      const radius = radii(xMm, yMm);
      if (soft) return 0.5 + 0.5 * Math.cos(Math.PI * clamp01((radius - FADE.from) / (FADE.to - FADE.from)));
      if (radius === 0) return 1;
      const slope = Math.sqrt((u(xMm, yMm) / a) ** 2 + (v(xMm, yMm) / b) ** 2) / radius;
      return clamp01(0.5 - (radius - 1) / slope / sideMm);
    },
  };
}

/** The integral of a tent filter. A box filter would make a diagonal line's area depend on where it falls. */
const belowTent = (steps: number): number => (clamp01(1 + steps) ** 2 + 1 - clamp01(1 - steps) ** 2) / 2;

/** The share of a step of `sideMm` that lies in a band, which holds for a band narrower than the step too. */
const bandCover = (offsetMm: number, widthMm: number, sideMm: number): number =>
  belowTent((offsetMm + widthMm / 2) / sideMm) - belowTent((offsetMm - widthMm / 2) / sideMm);

function arc(line: Line): Outline {
  const [cos, sin] = [Math.cos(radians(line.angleDeg)), Math.sin(radians(line.angleDeg))];
  const curvature = radians(line.bendDeg) / line.lengthMm;
  function alongAndAcross(xMm: number, yMm: number): [number, number] {
    const u = (xMm - line.xMm) * cos + (yMm - line.yMm) * sin;
    const v = (yMm - line.yMm) * cos - (xMm - line.xMm) * sin;
    if (Math.abs(curvature) < 1e-6) return [u, v];
    const [p, q] = [u * curvature, 1 - v * curvature];
    return [Math.atan2(p, q) / curvature, (1 - Math.sqrt(p * p + q * q)) / curvature];
  }
  return {
    centre: line,
    reachMm: (line.lengthMm + line.widthMm) / 2,
    distanceMm: (xMm, yMm) => Math.abs(alongAndAcross(xMm, yMm)[1]) - line.widthMm / 2,
    cover(xMm, yMm, sideMm) {
      const [along, across] = alongAndAcross(xMm, yMm);
      return bandCover(along, line.lengthMm, sideMm) * bandCover(across, line.widthMm, sideMm);
    },
  };
}

export function outlineOf(geometry: Geometry, blemish: Blemish): Outline {
  if (blemish.kind === 'line') return arc(blemish);
  if (blemish.kind === 'deformation') return ellipse(deformationEllipse(geometry, blemish), false);
  return ellipse(blemish, blemish.kind === 'contrast-variation');
}

/** The middle of the box round an arc, taken along its chord. */
export function lineCentre(line: Line): PointMm {
  const bend = radians(line.bendDeg);
  const halfSagMm = bend === 0 ? 0 : ((line.lengthMm / bend) * (1 - Math.cos(bend / 2))) / 2;
  const angle = radians(line.angleDeg);
  return { xMm: line.xMm - halfSagMm * Math.sin(angle), yMm: line.yMm + halfSagMm * Math.cos(angle) };
}

/** The share of a small square that lies in a dot with rounded corners. Offsets are from the dot's centre. */
export function dotCover(geometry: Geometry, dxMm: number, dyMm: number, radiusMm: number, sideMm: number): number {
  const x = Math.abs(dxMm) - geometry.dot.widthMm / 2 + radiusMm;
  const y = Math.abs(dyMm) - geometry.dot.heightMm / 2 + radiusMm;
  return clamp01(0.5 - ((x > 0 && y > 0 ? Math.sqrt(x * x + y * y) : Math.max(x, y)) - radiusMm) / sideMm);
}
