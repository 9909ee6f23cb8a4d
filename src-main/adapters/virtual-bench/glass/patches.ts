import { TILE_PX, type Tile } from './blemish-samples.ts';
import { sensitivity } from './drive.ts';
import { gaussianKernel } from './lighting.ts';
import type { Palette } from './look.ts';

/** What blemishes add to a sound unit's colour in a square of the frame, already blurred. */
export interface Patch {
  x: number;
  y: number;
  sidePx: number;
  rgb: Float32Array;
}

function tileDifference(tile: Tile, levels: Float32Array, powered: boolean, palette: Palette): Float32Array {
  const rgb = new Float32Array(TILE_PX ** 2 * 3);
  for (const sample of tile.samples) {
    const level = levels[sample.dot]!;
    const shifted = Math.max(0, level + sample.thresholdShift * sensitivity(level));
    const contrast = sample.made * shifted + sample.bulge * levels[sample.bulgingDot]!;
    const { passed, bright } = powered ? sample.powered : sample.unpowered;
    for (let channel = 0; channel < 3; channel++) {
      const ground = palette.ground[channel]!;
      const span = palette.selected[channel]! - ground;
      const seen = (ground + span * contrast) * passed + bright * palette.brightMark[channel]!;
      rgb[sample.pixel * 3 + channel]! += sample.weight * (seen - ground - span * sample.designed * level);
    }
  }
  return rgb;
}

function spreadAndTranspose(rgb: Float32Array, width: number, height: number, kernel: Float32Array): Float32Array {
  const result = new Float32Array((width + kernel.length - 1) * height * 3);
  for (let index = 0; index < rgb.length; index++) {
    const value = rgb[index]!;
    if (Math.abs(value) < 1e-7) continue;
    const pixel = Math.floor(index / 3);
    const first = ((pixel % width) * height + Math.floor(pixel / width)) * 3 + (index % 3);
    for (let tap = 0; tap < kernel.length; tap++) result[first + tap * height * 3]! += value * kernel[tap]!;
  }
  return result;
}

export function blemishPatches(
  tiles: Tile[],
  shown: { levels: Float32Array; palette: Palette },
  blurPx: number,
  shift: { x: number; y: number },
): Patch[] {
  const powered = shown.levels.some((level) => level > 0);
  const radius = Math.ceil(3 * blurPx + 0.5);
  const [wholeX, wholeY] = [Math.round(shift.x), Math.round(shift.y)];
  // The part of the shift below a pixel goes into the kernels.
  const across = gaussianKernel(blurPx, radius, shift.x - wholeX);
  const down = gaussianKernel(blurPx, radius, shift.y - wholeY);
  const sidePx = TILE_PX + 2 * radius;
  return tiles.map((tile) => {
    const sharp = tileDifference(tile, shown.levels, powered, shown.palette);
    const rgb = spreadAndTranspose(spreadAndTranspose(sharp, TILE_PX, TILE_PX, across), TILE_PX, sidePx, down);
    return { x: tile.x + wholeX - radius, y: tile.y + wholeY - radius, sidePx, rgb };
  });
}

export function addPatches(rowRgb: Float32Array, y: number, patches: Patch[]): void {
  for (const patch of patches) {
    if (y < patch.y || y >= patch.y + patch.sidePx) continue;
    const offset = ((y - patch.y) * patch.sidePx - patch.x) * 3;
    const end = Math.min(rowRgb.length, (patch.x + patch.sidePx) * 3);
    for (let index = Math.max(0, patch.x * 3); index < end; index++) rowRgb[index]! += patch.rgb[offset + index]!;
  }
}
