import type { RectMm } from '../../../../src-shared/panel/geometry.ts';
import type { Colour } from './look.ts';
import { NODE, SPAN_PX } from './mesh.ts';

/** A change to the light that is too broad or too odd to be a `Defect`: a stain, a washed-out patch, a reflection. */
export interface Overlay {
  /** `glass` lies behind the bezel; `front` is between the module and the sensor, and so covers the bezel too. */
  layer: 'glass' | 'front';
  /** Its strength at a place in a numbered frame, where 1 is full. `downMm` is how far down the picture that is. */
  cover: (xMm: number, yMm: number, frame: number, downMm: number) => number;
  /** Where the cover may differ from zero; everywhere when left out. */
  area?: RectMm;
  /** At full strength, light is raised to `power`, multiplied by `pass`, and gains `add`. */
  power?: number;
  pass?: Colour;
  add?: Colour;
}

// The test runner turns each use of an import into a call, which the pixel loop cannot afford.
const SPAN = SPAN_PX;
const { xMm: X, yMm: Y, stride: NODE_STRIDE } = NODE;
/** More than a span is ever long. */
const SPAN_MM = 1;

const isNear = ({ xMm, yMm, widthMm, heightMm }: RectMm, x: number, y: number) =>
  x > xMm - SPAN_MM && x < xMm + widthMm + SPAN_MM && y > yMm - SPAN_MM && y < yMm + heightMm + SPAN_MM;

/** Changes one row of linear light. */
export function overlayRow(
  rgb: Float32Array,
  nodes: Float64Array,
  overlay: Overlay,
  frame: number,
  downMm: number,
): void {
  const { cover, area, power, pass = [1, 1, 1], add = [0, 0, 0] } = overlay;
  for (let node = 0, first = 0; first < rgb.length; node += NODE_STRIDE, first += 3 * SPAN) {
    const [x, y] = [nodes[node + X]!, nodes[node + Y]!];
    if (area && !isNear(area, x, y)) continue;
    const [dx, dy] = [(nodes[node + NODE_STRIDE + X]! - x) / SPAN, (nodes[node + NODE_STRIDE + Y]! - y) / SPAN];
    for (let pixel = 0; pixel < SPAN; pixel++) {
      const share = cover(x + pixel * dx, y + pixel * dy, frame, downMm);
      for (let channel = 0, at = first + 3 * pixel; share !== 0 && channel < 3; channel++, at++) {
        const light = rgb[at]!;
        rgb[at] = light + share * ((power ? light ** power : light) * pass[channel]! + add[channel]! - light);
      }
    }
  }
}
