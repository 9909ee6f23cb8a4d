// Blemishes are sampled finely, once a unit, and only in the pixels that they touch.
import { dotCentreMm, dotColumns, nearestDot, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { Blemish, PointMm } from './defects.ts';
import type { Lens } from './lens.ts';
import type { Rig } from './rig.ts';
import { dotCover, outlineOf, type Outline } from './shapes.ts';

export const TILE_PX = 32;
/** Samples along each side of a pixel. Each knows its own cover, so few are enough. */
const SUBDIVISIONS = 3;
const DEFAULT_OPACITY = 0.9;
const DEFAULT_STRENGTH = -0.35;

/** Marks let through `passed` of the light from behind, and add `bright` of their own. */
interface Veil {
  passed: number;
  bright: number;
}

export interface Sample {
  /** Index within the tile, and the share of that pixel which this stands for. */
  pixel: number;
  weight: number;
  dot: number;
  /** The share covered by that dot as designed, and as made. */
  designed: number;
  made: number;
  bulgingDot: number;
  bulge: number;
  thresholdShift: number;
  powered: Veil;
  unpowered: Veil;
}

export interface Tile {
  x: number;
  y: number;
  samples: Sample[];
}

interface Placed extends Outline {
  blemish: Blemish;
}

function addBlemish(sample: Sample, blemish: Blemish, cover: number, columns: number): void {
  if (blemish.kind === 'contrast-variation') sample.thresholdShift += cover * (blemish.strength ?? DEFAULT_STRENGTH);
  else if (blemish.kind === 'pinhole') sample.made *= 1 - cover;
  else if (blemish.kind === 'deformation') {
    const dot = blemish.row * columns + blemish.column;
    if (blemish.form === 'bulge') Object.assign(sample, { bulgingDot: dot, bulge: cover * (1 - sample.designed) });
    else if (dot === sample.dot) sample.made *= 1 - cover;
  } else {
    const hidden = cover * (blemish.opacity ?? DEFAULT_OPACITY);
    for (const veil of blemish.poweredOnly ? [sample.powered] : [sample.powered, sample.unpowered]) {
      veil.passed *= 1 - hidden;
      veil.bright = veil.bright * (1 - hidden) + (blemish.polarity === 'bright' ? hidden : 0);
    }
  }
}

function soundSample(geometry: Geometry, rig: Rig, { xMm, yMm }: PointMm, pixel: number, share: number): Sample {
  const { column, row } = nearestDot(geometry, xMm, yMm);
  const centre = dotCentreMm(geometry, column, row);
  const designed = dotCover(geometry, xMm - centre.xMm, yMm - centre.yMm, rig.cornerRadiusMm, rig.mmPerPixel * share);
  return {
    pixel,
    weight: share * share,
    dot: row * dotColumns(geometry) + column,
    designed,
    made: designed,
    bulgingDot: 0,
    bulge: 0,
    thresholdShift: 0,
    powered: { passed: 1, bright: 0 },
    unpowered: { passed: 1, bright: 0 },
  };
}

const near = (placed: Placed[], { xMm, yMm }: PointMm, withinMm: number): Placed[] =>
  placed.filter(
    ({ centre, reachMm, distanceMm }) =>
      (xMm - centre.xMm) ** 2 + (yMm - centre.yMm) ** 2 < (reachMm + withinMm) ** 2 && distanceMm(xMm, yMm) < withinMm,
  );

function sampleTile(tile: Tile, placed: Placed[], geometry: Geometry, lens: Lens, rig: Rig): void {
  for (let pixel = 0; pixel < TILE_PX ** 2; pixel++) {
    const [x, y] = [tile.x + (pixel % TILE_PX), tile.y + Math.floor(pixel / TILE_PX)];
    const touching = near(placed, lens.glassAt(x, y), rig.mmPerPixel);
    if (touching.length === 0) continue;
    const parts = touching.every(({ blemish }) => blemish.kind === 'contrast-variation') ? 1 : SUBDIVISIONS;
    for (let part = 0; part < parts ** 2; part++) {
      const point = lens.glassAt(
        x - 0.5 + ((part % parts) + 0.5) / parts,
        y - 0.5 + (Math.floor(part / parts) + 0.5) / parts,
      );
      const sample = soundSample(geometry, rig, point, pixel, 1 / parts);
      for (const { blemish, cover } of touching) {
        const share = cover(point.xMm, point.yMm, rig.mmPerPixel / parts);
        if (share > 0) addBlemish(sample, blemish, share, dotColumns(geometry));
      }
      tile.samples.push(sample);
    }
  }
}

/** Tiles do not overlap, so marks that cross hide each other rather than add up. */
export function sampleBlemishes(geometry: Geometry, blemishes: Blemish[], lens: Lens, rig: Rig): Tile[] {
  const placed = blemishes.map((blemish) => ({ blemish, ...outlineOf(geometry, blemish) }));
  const tiles: Tile[] = [];
  for (let y = 0; y < lens.heightPx; y += TILE_PX) {
    for (let x = 0; x < lens.widthPx; x += TILE_PX) {
      const nearby = near(placed, lens.glassAt(x + TILE_PX / 2, y + TILE_PX / 2), TILE_PX * rig.mmPerPixel);
      if (nearby.length === 0) continue;
      const tile: Tile = { x, y, samples: [] };
      sampleTile(tile, nearby, geometry, lens, rig);
      if (tile.samples.length > 0) tiles.push(tile);
    }
  }
  return tiles;
}
