import type { RectMm } from '../../../src-shared/catalog/geometry.ts';
import { GRAIN_PX } from './lighting.ts';
import { NODE, SPAN_PX } from './mesh.ts';
import { SURROUND } from './profiles.ts';

const WINDOW_CORNER_MM = 0.5;

export interface WindowLayer {
  window: RectMm;
  surround: Float32Array;
  grain: Float32Array;
}

/** Lights a row of glass and sets it in its bezel. `grainX` and `grainY` place its first pixel on the glass. */
export function lightRow(rgb: Float32Array, nodes: Float64Array, layer: WindowLayer, grainX: number, grainY: number) {
  const { window, surround, grain } = layer;
  const [centreX, centreY] = [window.xMm + window.widthMm / 2, window.yMm + window.heightMm / 2];
  const [straightX, straightY] = [window.widthMm / 2 - WINDOW_CORNER_MM, window.heightMm / 2 - WINDOW_CORNER_MM];
  const [mask, stepsPerMm, lastStep] = [GRAIN_PX - 1, 1 / SURROUND.stepMm, SURROUND.steps - 1];
  const firstMm = WINDOW_CORNER_MM + SURROUND.fromMm;
  const grainRow = (grainY & mask) * GRAIN_PX;
  for (let node = 0, out = 0, column = grainX; out < rgb.length; node += NODE.stride) {
    const next = node + NODE.stride;
    let x = nodes[node + NODE.xMm]! - centreX;
    let y = nodes[node + NODE.yMm]! - centreY;
    let backlight = nodes[node + NODE.backlight]!;
    let glare = nodes[node + NODE.glare]!;
    const dx = (nodes[next + NODE.xMm]! - centreX - x) / SPAN_PX;
    const dy = (nodes[next + NODE.yMm]! - centreY - y) / SPAN_PX;
    const dBacklight = (nodes[next + NODE.backlight]! - backlight) / SPAN_PX;
    const dGlare = (nodes[next + NODE.glare]! - glare) / SPAN_PX;
    const warmth = nodes[node + NODE.warmth]!;
    for (let pixel = 0; pixel < SPAN_PX; pixel++, out += 3, column++) {
      const outX = Math.abs(x) - straightX;
      const outY = Math.abs(y) - straightY;
      const outsideMm = outX > 0 && outY > 0 ? Math.sqrt(outX * outX + outY * outY) : outX > outY ? outX : outY;
      const step = ((outsideMm - firstMm) * stepsPerMm) | 0;
      const entry = 4 * (step < 0 ? 0 : step > lastStep ? lastStep : step);
      const texture = grain[grainRow + (column & mask)]!;
      const lit = surround[entry]! * backlight * texture;
      const veil = glare * (0.3 + 0.7 * surround[entry]!);
      rgb[out] = rgb[out]! * lit * (1 + warmth) + surround[entry + 1]! * texture + veil;
      rgb[out + 1] = rgb[out + 1]! * lit + surround[entry + 2]! * texture + veil;
      rgb[out + 2] = rgb[out + 2]! * lit * (1 - warmth) + surround[entry + 3]! * texture + veil;
      x += dx;
      y += dy;
      backlight += dBacklight;
      glare += dGlare;
    }
  }
}
