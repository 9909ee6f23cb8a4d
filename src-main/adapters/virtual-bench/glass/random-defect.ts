import type { CameraKind } from '../../../../src-shared/panel/finding.ts';
import {
  activeArea,
  dotCentreMm,
  dotColumns,
  dotRows,
  viewingArea,
  type Geometry,
  type Panel,
  type RectMm,
} from '../../../../src-shared/panel/geometry.ts';
import type { ContrastVariation, Defect, Deformation, Edge, Line, Pinhole, PointMm, Spot } from './defects.ts';
import { between, indexBelow, oneOf, within, type Random } from './random.ts';

/** Electrode left round a pinhole or beside a bite, so that neither turns into the other. */
const RIM_MM = 0.07;

export const randomDot = (geometry: Geometry, random: Random): { column: number; row: number } => ({
  column: indexBelow(random, dotColumns(geometry)),
  row: indexBelow(random, dotRows(geometry)),
});

const pointIn = (area: RectMm, insetMm: number, random: Random): PointMm => ({
  xMm: area.xMm + area.widthMm / 2 + within(random, Math.max(0, area.widthMm / 2 - insetMm)),
  yMm: area.yMm + area.heightMm / 2 + within(random, Math.max(0, area.heightMm / 2 - insetMm)),
});

function pointInDot(geometry: Geometry, insetMm: number, random: Random): PointMm {
  const { column, row } = randomDot(geometry, random);
  const { xMm, yMm } = dotCentreMm(geometry, column, row);
  const { widthMm, heightMm } = geometry.dot;
  return pointIn({ xMm: xMm - widthMm / 2, yMm: yMm - heightMm / 2, widthMm, heightMm }, insetMm, random);
}

/** An ellipse whose length and width have the mean `sizeMm`. */
function oval(sizeMm: number, random: Random) {
  const stretch = between(random, 0, 0.2);
  return { lengthMm: sizeMm * (1 + stretch), widthMm: sizeMm * (1 - stretch), angleDeg: between(random, 0, 180) };
}

const narrowSideMm = ({ dot }: Geometry) => Math.min(dot.widthMm, dot.heightMm);

/** The polarity that stands out from the ground, and so shows anywhere in the window. */
const againstGround = (panel: Panel) => (panel.polarity === 'positive' ? 'dark' : 'bright');

export function randomSpot(panel: Panel, random: Random, sizeMm = between(random, 0.11, 0.6)): Spot {
  const shape = oval(sizeMm, random);
  const place = pointIn(viewingArea(panel.geometry), shape.lengthMm, random);
  return { kind: 'spot', ...place, ...shape, polarity: againstGround(panel), opacity: between(random, 0.65, 1) };
}

/** A spot of the ground's own polarity stands out only from a selected dot, so it lies wholly on one. */
function spotOnDot(panel: Panel, random: Random): Spot {
  const polarity = panel.polarity === 'positive' ? 'bright' : 'dark';
  return { ...randomPinhole(panel, random), kind: 'spot', polarity, opacity: between(random, 0.85, 1) };
}

export function randomLine(panel: Panel, random: Random, widthMm = between(random, 0.03, 0.12)): Line {
  const area = viewingArea(panel.geometry);
  const lengthMm = between(random, 0.6, Math.min(5, 0.8 * area.heightMm));
  return {
    kind: 'line',
    ...pointIn(area, lengthMm / 2, random),
    lengthMm,
    widthMm,
    angleDeg: between(random, 0, 180),
    bendDeg: random() < 0.4 ? within(random, 120) : 0,
    polarity: againstGround(panel),
    opacity: between(random, 0.8, 1),
  };
}

export function randomPinhole({ geometry }: Panel, random: Random, sizeMm?: number): Pinhole {
  const largestMm = (narrowSideMm(geometry) - 2 * RIM_MM) / 1.2;
  const shape = oval(Math.min(largestMm, sizeMm ?? between(random, 0.11, largestMm)), random);
  return { kind: 'pinhole', ...pointInDot(geometry, shape.lengthMm / 2 + RIM_MM, random), ...shape };
}

function randomVariation({ geometry }: Panel, random: Random): ContrastVariation {
  const kind = 'contrast-variation';
  const sign = random() < 0.7 ? -1 : 1;
  if (random() < 0.6) {
    const shape = oval(between(random, 0.5, 0.8) * narrowSideMm(geometry), random);
    const place = pointInDot(geometry, shape.lengthMm / 2, random);
    return { kind, ...place, ...shape, strength: sign * between(random, 0.25, 0.45) };
  }
  const shape = oval(between(random, 1.2, 3), random);
  const place = pointIn(activeArea(geometry), shape.lengthMm / 2, random);
  return { kind, ...place, ...shape, strength: sign * between(random, 0.12, 0.25) };
}

/** A bulge needs bare glass beside it, so it grows outwards from the outermost dots. */
function randomDeformation({ geometry }: Panel, random: Random): Deformation {
  const form = random() < 0.65 ? 'bite' : 'bulge';
  const edge = oneOf<Edge>(random, ['left', 'right', 'top', 'bottom']);
  const outermost = {
    left: { column: 0 },
    right: { column: dotColumns(geometry) - 1 },
    top: { row: 0 },
    bottom: { row: dotRows(geometry) - 1 },
  };
  const dot = { ...randomDot(geometry, random), ...(form === 'bulge' && outermost[edge]) };
  const roomMm = narrowSideMm(geometry) - 2 * RIM_MM;
  const lengthMm = between(random, 0.15, roomMm);
  const widthMm = between(random, 0.55, 0.8) * lengthMm;
  return {
    kind: 'deformation',
    form,
    edge,
    ...dot,
    offsetMm: within(random, (roomMm - lengthMm) / 2),
    lengthMm,
    widthMm,
  };
}

/** The first of two neighbours in one cell. Across cells both may carry the same checker, which hides a short. */
const firstOfPair = (cells: number, dots: number, random: Random) =>
  indexBelow(random, cells) * dots + indexBelow(random, dots - 1);

function randomShort({ cells, dotsPerCell }: Geometry, random: Random): Defect {
  return random() < 0.5
    ? { kind: 'short', column: firstOfPair(cells.columns, dotsPerCell.columns, random) }
    : { kind: 'short', row: firstOfPair(cells.rows, dotsPerCell.rows, random) };
}

/** A defect of one kind, in zone A, large enough to measure and placed where it can be seen. */
export function randomDefect(panel: Panel, kind: CameraKind, random: Random): Defect {
  const { column, row } = randomDot(panel.geometry, random);
  switch (kind) {
    case 'spot':
      return random() < 0.1 ? spotOnDot(panel, random) : { ...randomSpot(panel, random), poweredOnly: random() < 0.15 };
    case 'line':
      return randomLine(panel, random);
    case 'contrast-variation':
      return randomVariation(panel, random);
    case 'pinhole':
      return randomPinhole(panel, random);
    case 'deformation':
      return randomDeformation(panel, random);
    case 'open-segment':
      return { kind, column };
    case 'open-common':
      return { kind, row };
    case 'short':
      return randomShort(panel.geometry, random);
    case 'dead-dot':
    case 'stuck-dot':
      return { kind, column, row };
    case 'no-display':
      return { kind };
  }
}
