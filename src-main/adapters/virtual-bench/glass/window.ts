import type { RectMm } from '../../../../src-shared/panel/geometry.ts';
import { GRAIN_PX } from './lighting.ts';
import { NODE, SPAN_PX } from './mesh.ts';
import { SURROUND } from './profiles.ts';

const WINDOW_CORNER_MM = 0.5;
/** Some glare falls on the matt bezel too. */
const BEZEL_GLARE = 0.3;

export interface WindowLayer {
  window: RectMm;
  surround: Float32Array;
  grain: Float32Array;
}

// The test runner turns each use of an import into a call, which the pixel loop cannot afford.
const SPAN = SPAN_PX;
const { fromMm: FROM_MM, stepMm: STEP_MM } = SURROUND;
const { xMm: X, yMm: Y, backlight: BACKLIGHT, warmth: WARMTH, glare: GLARE, stride: NODE_STRIDE } = NODE;

/** Where a node falls in the surround's profile. Below zero it is well inside the lit window. */
function surroundStep(nodes: Float64Array, node: number, window: RectMm): number {
  const x = Math.abs(nodes[node + X]! - window.xMm - window.widthMm / 2) - window.widthMm / 2 + WINDOW_CORNER_MM;
  const y = Math.abs(nodes[node + Y]! - window.yMm - window.heightMm / 2) - window.heightMm / 2 + WINDOW_CORNER_MM;
  const outsideMm = (x > 0 && y > 0 ? Math.sqrt(x * x + y * y) : Math.max(x, y)) - WINDOW_CORNER_MM;
  return (outsideMm - FROM_MM) / STEP_MM;
}

/** Lights a row of glass and sets it in its bezel. `grainX` and `grainY` place its first pixel on the glass. */
export function lightRow(rgb: Float32Array, nodes: Float64Array, layer: WindowLayer, grainX: number, grainY: number) {
  const { window, surround, grain } = layer;
  const mask = GRAIN_PX - 1;
  const lastStep = SURROUND.steps - 1;
  const grainRow = (grainY & mask) * GRAIN_PX;
  for (let node = 0, out = 0, column = grainX | 0; out < rgb.length; node += NODE_STRIDE) {
    const next = node + NODE_STRIDE;
    let step = surroundStep(nodes, node, window);
    let backlight = nodes[node + BACKLIGHT]!;
    let glare = nodes[node + GLARE]!;
    const dStep = (surroundStep(nodes, next, window) - step) / SPAN;
    const dBacklight = (nodes[next + BACKLIGHT]! - backlight) / SPAN;
    const dGlare = (nodes[next + GLARE]! - glare) / SPAN;
    const warmth = nodes[node + WARMTH]!;
    for (const end = out + 3 * SPAN; out < end; out += 3, column++) {
      const texture = grain[grainRow + (column & mask)]!;
      if (step < 1) {
        const lit = backlight * texture;
        rgb[out] = rgb[out]! * lit * (1 + warmth) + glare;
        rgb[out + 1] = rgb[out + 1]! * lit + glare;
        rgb[out + 2] = rgb[out + 2]! * lit * (1 - warmth) + glare;
      } else {
        const entry = (step > lastStep ? lastStep : step | 0) << 2;
        const lit = surround[entry]! * backlight * texture;
        const veil = glare * (BEZEL_GLARE + (1 - BEZEL_GLARE) * surround[entry]!);
        rgb[out] = rgb[out]! * lit * (1 + warmth) + surround[entry + 1]! * texture + veil;
        rgb[out + 1] = rgb[out + 1]! * lit + surround[entry + 2]! * texture + veil;
        rgb[out + 2] = rgb[out + 2]! * lit * (1 - warmth) + surround[entry + 3]! * texture + veil;
      }
      step += dStep;
      backlight += dBacklight;
      glare += dGlare;
    }
  }
}
