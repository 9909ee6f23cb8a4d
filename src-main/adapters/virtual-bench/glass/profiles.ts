// A Gaussian blur of a rectangle is a product of two one-dimensional profiles. The dots and the bezel are
// therefore looked up already blurred, and no frame is ever filtered whole.
import type { Palette } from './look.ts';

/** The normal distribution's integral, within 0.0004. */
const belowNormal = (z: number): number => 0.5 + 0.5 * Math.tanh(0.7978845608 * z * (1 + 0.044715 * z * z));

const blurredBand = (atMm: number, fromMm: number, toMm: number, sigmaMm: number): number =>
  belowNormal((atMm - fromMm) / sigmaMm) - belowNormal((atMm - toMm) / sigmaMm);

export interface DotAxis {
  /** Where each column, or each row, begins. */
  startsMm: number[];
  dotMm: number;
  shadowOffsetMm: number;
}

export interface Sampling {
  fromMm: number;
  stepMm: number;
  steps: number;
}

/** The entries of a step: the count of dots centred before it, then body, corner and shadow of both neighbours. */
export const DOT_STRIDE = 7;
/** The reflector lies behind the rear glass, so shadows are softer than dots. */
const SHADOW_SOFTNESS_MM = 0.04;
/** What rounding takes from a corner: its area in square radii, and its centroid and spread in radii. */
const CORNER = { area: 1 - Math.PI / 4, centroid: 0.2234, spread: 0.186 };

export function dotProfile(axis: DotAxis, sampling: Sampling, sigmaMm: number, cornerRadiusMm: number): Float32Array {
  const { startsMm, dotMm, shadowOffsetMm } = axis;
  const table = new Float32Array(sampling.steps * DOT_STRIDE);
  const shadowSigmaMm = Math.hypot(sigmaMm, SHADOW_SOFTNESS_MM);
  const cornerSigmaMm = Math.hypot(sigmaMm, CORNER.spread * cornerRadiusMm);
  const cornerPeak = (cornerRadiusMm * Math.sqrt(CORNER.area / (2 * Math.PI))) / cornerSigmaMm;
  const corner = (insideMm: number) =>
    cornerPeak * Math.exp(-0.5 * ((insideMm - CORNER.centroid * cornerRadiusMm) / cornerSigmaMm) ** 2);
  // Denormal numbers would slow the pixel loop many times over.
  const flush = (weight: number) => (weight < 1e-5 ? 0 : weight);
  let passed = 0;
  for (let step = 0; step < sampling.steps; step++) {
    const atMm = sampling.fromMm + (step + 0.5) * sampling.stepMm;
    while (passed < startsMm.length && startsMm[passed]! + dotMm / 2 <= atMm) passed++;
    table[step * DOT_STRIDE] = passed;
    for (let side = 0; side < 2; side++) {
      const insideMm = atMm - (startsMm[passed - 1 + side] ?? Infinity);
      if (Math.abs(insideMm) > 2 * dotMm) continue;
      const entry = step * DOT_STRIDE + side;
      table[entry + 1] = flush(blurredBand(insideMm, 0, dotMm, sigmaMm));
      table[entry + 3] = flush(corner(insideMm) + corner(dotMm - insideMm));
      table[entry + 5] = flush(blurredBand(insideMm - shadowOffsetMm, 0, dotMm, shadowSigmaMm));
    }
  }
  return table;
}

/** Distances outwards from the lit window's edge. */
export const SURROUND: Sampling = { fromMm: -0.5, stepMm: 0.002, steps: 2500 };
const BEZEL_MM = 3.2;
const RIDGE_MM = { from: 1.2, to: 1.45 };

/** Four entries a step: the share of lit glass, then the red, green and blue of bezel and board. */
export function surroundProfile(palette: Palette, sigmaMm: number): Float32Array {
  const table = new Float32Array(SURROUND.steps * 4);
  for (let step = 0; step < SURROUND.steps; step++) {
    const atMm = SURROUND.fromMm + (step + 0.5) * SURROUND.stepMm;
    const bezel = blurredBand(atMm, 0, BEZEL_MM, sigmaMm);
    const ridge = blurredBand(atMm, RIDGE_MM.from, RIDGE_MM.to, sigmaMm);
    const board = belowNormal((atMm - BEZEL_MM) / sigmaMm);
    table[step * 4] = belowNormal(-atMm / sigmaMm);
    palette.bezel.forEach((colour, channel) => {
      table[step * 4 + 1 + channel] =
        (bezel - ridge) * colour + ridge * palette.bezelRidge[channel]! + board * palette.board[channel]!;
    });
  }
  return table;
}
