import { quantile } from '../math/statistics.ts';
import type { DotGrid } from '../model/dot-grid.ts';
import { grown, type Box } from '../model/sheet.ts';
import type { View } from '../detect/view.ts';
import { cutPatch, smoothed, type Patch, type Response } from './patch.ts';

/** One mark's samples within a patch that holds it whole. */
export interface Region {
  patch: Patch;
  smooth: Float32Array;
  /** Indices into the patch. */
  samples: number[];
  /** The same, with whatever fainter marks touch it. */
  reach: number[];
  peak: number;
}

/** Below half, so that a line whose contrast wavers stays whole. Sizes come from the fit, not from this outline. */
const OUTLINE_SHARE = 0.4;
const CLEAR_OF_NOISE = 1.75;
/** A hairline that crosses a nearly opaque line has about this share of its contrast. */
const HAIRLINE_SHARE = 0.22;
const OPAQUE = 0.5;
export const MARGIN_SAMPLES = 7;
export const LARGEST_PATCH = 1.5e6;
/** A mark's height, which no single noisy sample sets. */
export const PEAK_QUANTILE = 0.85;

export function boxOf({ width, box }: Patch, samples: readonly number[]): Box {
  const bounds = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (const at of samples) {
    bounds.left = Math.min(bounds.left, box.left + (at % width));
    bounds.right = Math.max(bounds.right, box.left + (at % width) + 1);
    bounds.top = Math.min(bounds.top, box.top + Math.floor(at / width));
    bounds.bottom = Math.max(bounds.bottom, box.top + Math.floor(at / width) + 1);
  }
  return bounds;
}

/** A region's samples as indices into the sheet. */
export const onSheet = ({ sheet }: DotGrid, { patch, samples }: Region): number[] =>
  samples.map(
    (at) => (patch.box.top + Math.floor(at / patch.width)) * sheet.width + patch.box.left + (at % patch.width),
  );

/** Breadth-first over samples up to `reach` apart. Returns them in the order reached. */
export function spread(
  { width, height }: Patch,
  seeds: readonly number[],
  reach: number,
  enter: (at: number, from: number) => boolean,
): number[] {
  const reached = [...seeds];
  for (const from of reached) {
    const [x, y] = [from % width, Math.floor(from / width)];
    for (let j = Math.max(0, y - reach); j <= Math.min(height - 1, y + reach); j++) {
      for (let i = Math.max(0, x - reach); i <= Math.min(width - 1, x + reach); i++) {
        if (enter(j * width + i, from)) reached.push(j * width + i);
      }
    }
  }
  return reached;
}

export const REGION_REACH = 2;

function outline(patch: Patch, seeds: readonly number[]): Region | undefined {
  const smooth = smoothed(patch);
  const peak = quantile(
    seeds.map((at) => smooth[at]!),
    PEAK_QUANTILE,
  );
  if (!(peak > 0)) return undefined;
  const strength = (at: number) => smooth[at]! * Math.sqrt(patch.trust[at]!);
  const best = seeds.filter((at) => smooth[at]! >= peak).reduce((a, b) => (strength(b) > strength(a) ? b : a));
  const above = (share: number, sigmas: number) => {
    const taken = new Uint8Array(smooth.length);
    taken[best] = 1;
    return spread(patch, [best], REGION_REACH, (at) => {
      if (taken[at] || smooth[at]! < share * peak || strength(at) < sigmas) return false;
      taken[at] = 1;
      return true;
    });
  };
  const samples = above(OUTLINE_SHARE, CLEAR_OF_NOISE);
  return { patch, smooth, samples, reach: peak > OPAQUE ? above(HAIRLINE_SHARE, CLEAR_OF_NOISE) : samples, peak };
}

/** Outlines the mark at some samples of the sheet, widening the patch for as long as the mark runs out of it. */
export function findRegion(
  grid: DotGrid,
  views: readonly View[],
  response: Response,
  core: readonly number[],
  around: Box,
): Region | undefined {
  const { sheet } = grid;
  let box = grown(sheet, around, MARGIN_SAMPLES + 2);
  for (let round = 0; ; round++) {
    const patch = cutPatch(grid, views, box, response);
    const region = outline(
      patch,
      core.map((at) => (Math.floor(at / sheet.width) - box.top) * patch.width + (at % sheet.width) - box.left),
    );
    if (!region) return undefined;
    const needed = grown(sheet, boxOf(patch, region.samples), 3);
    const more = 20 * 2 ** round;
    const wider = grown(
      sheet,
      {
        left: box.left - (needed.left < box.left ? more : 0),
        top: box.top - (needed.top < box.top ? more : 0),
        right: box.right + (needed.right > box.right ? more : 0),
        bottom: box.bottom + (needed.bottom > box.bottom ? more : 0),
      },
      0,
    );
    const area = (wider.right - wider.left) * (wider.bottom - wider.top);
    if (area === patch.values.length || area > LARGEST_PATCH || round === 6) return region;
    box = wider;
  }
}

export interface Moments {
  x: number;
  y: number;
  /** Semi-axes of the ellipse with the same spread. */
  major: number;
  minor: number;
  angle: number;
}

export function momentsOf({ patch, samples }: Region): Moments {
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (const at of samples) {
    const [u, v] = [at % patch.width, Math.floor(at / patch.width)];
    x += u / samples.length;
    y += v / samples.length;
    xx += (u * u) / samples.length;
    xy += (u * v) / samples.length;
    yy += (v * v) / samples.length;
  }
  [xx, xy, yy] = [xx - x * x + 1 / 12, xy - x * y, yy - y * y + 1 / 12];
  const gap = Math.hypot((xx - yy) / 2, xy);
  return {
    x,
    y,
    major: 2 * Math.sqrt((xx + yy) / 2 + gap),
    minor: 2 * Math.sqrt((xx + yy) / 2 - gap),
    angle: Math.atan2(2 * xy, xx - yy) / 2,
  };
}
