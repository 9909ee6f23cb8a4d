import { columnLeftMm, dotColumns, dotRows, rowTopMm, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import type { Palette } from './look.ts';
import { NODE, SPAN_PX } from './mesh.ts';
import { DOT_STRIDE, dotProfile, type Sampling } from './profiles.ts';
import { between, seededRandom } from './random.ts';
import type { Rig } from './rig.ts';

/** Edges land within a sixteenth of a pixel of where they belong. */
const STEPS_PER_PIXEL = 8;
/** Blur and shadow have died away this far outside the outermost dots. */
const FRINGE_MM = 0.5;

export interface DotLayer {
  columns: number;
  rows: number;
  stepsPerMm: number;
  across: Float32Array;
  down: Float32Array;
  shadow: number;
}

export function dotLayer(geometry: Geometry, rig: Rig, sigmaMm: number, seed: number): DotLayer {
  const random = seededRandom(seed, 'shadow');
  const [angle, throwMm] = [between(random, 0, 2 * Math.PI), between(random, 0.04, 0.1)];
  const stepMm = rig.mmPerPixel / STEPS_PER_PIXEL;
  function profile(count: number, startMm: typeof rowTopMm, dotMm: number, shadowOffsetMm: number) {
    const startsMm = Array.from({ length: count }, (_, index) => startMm(geometry, index));
    const steps = Math.ceil((startsMm[count - 1]! + dotMm + 2 * FRINGE_MM) / stepMm);
    const sampling: Sampling = { fromMm: -FRINGE_MM, stepMm, steps };
    return dotProfile({ startsMm, dotMm, shadowOffsetMm }, sampling, sigmaMm, rig.cornerRadiusMm);
  }
  const [columns, rows] = [dotColumns(geometry), dotRows(geometry)];
  return {
    columns,
    rows,
    stepsPerMm: 1 / stepMm,
    across: profile(columns, columnLeftMm, geometry.dot.widthMm, throwMm * Math.cos(angle)),
    down: profile(rows, rowTopMm, geometry.dot.heightMm, throwMm * Math.sin(angle)),
    shadow: rig.shadow,
  };
}

/** Levels with a border of blank dots, so that every point lies between four. */
export function withBorder({ columns, rows }: DotLayer, levels: Float32Array): Float32Array {
  const bordered = new Float32Array((columns + 2) * (rows + 2));
  for (let row = 0; row < rows; row++) {
    bordered.set(levels.subarray(row * columns, (row + 1) * columns), (row + 1) * (columns + 2) + 1);
  }
  return bordered;
}

// The test runner turns each use of an import into a call, which the pixel loop cannot afford.
const SPAN = SPAN_PX;
const STEP_STRIDE = DOT_STRIDE;
const { xMm: X, yMm: Y, stride: NODE_STRIDE } = NODE;

/** Fills a row with the colour of sound glass under even light. */
export function paintDots(
  rgb: Float32Array,
  nodes: Float64Array,
  layer: DotLayer,
  levels: Float32Array,
  palette: Palette,
) {
  const { across, down, stepsPerMm, shadow } = layer;
  const stepsX = across.length / STEP_STRIDE;
  const stepsY = down.length / STEP_STRIDE;
  const pitch = layer.columns + 2;
  const red = palette.ground[0];
  const green = palette.ground[1];
  const blue = palette.ground[2];
  const toRed = palette.selected[0] - red;
  const toGreen = palette.selected[1] - green;
  const toBlue = palette.selected[2] - blue;
  for (let node = 0, out = 0; out < rgb.length; node += NODE_STRIDE) {
    let x = (nodes[node + X]! + FRINGE_MM) * stepsPerMm;
    let y = (nodes[node + Y]! + FRINGE_MM) * stepsPerMm;
    const dx = ((nodes[node + NODE_STRIDE + X]! + FRINGE_MM) * stepsPerMm - x) / SPAN;
    const dy = ((nodes[node + NODE_STRIDE + Y]! + FRINGE_MM) * stepsPerMm - y) / SPAN;
    for (let pixel = 0; pixel < SPAN; pixel++, x += dx, y += dy, out += 3) {
      let contrast = 0;
      if (x >= 0 && y >= 0 && x < stepsX && y < stepsY) {
        const i = (x | 0) * STEP_STRIDE;
        const j = (y | 0) * STEP_STRIDE;
        const dot = (down[j]! | 0) * pitch + (across[i]! | 0);
        const a = levels[dot]!;
        const b = levels[dot + 1]!;
        const c = levels[dot + pitch]!;
        const d = levels[dot + pitch + 1]!;
        if (a + b + c + d > 0) {
          let body = blend(across, i + 1, down, j + 1, a, b, c, d);
          if (down[j + 3]! + down[j + 4]! > 0) body -= blend(across, i + 3, down, j + 3, a, b, c, d);
          contrast = body + shadow * (1 - body) * blend(across, i + 5, down, j + 5, a, b, c, d);
        }
      }
      rgb[out] = red + toRed * contrast;
      rgb[out + 1] = green + toGreen * contrast;
      rgb[out + 2] = blue + toBlue * contrast;
    }
  }
}

/** Weighs the levels of the four dots round a point: `a` and `b` above it, `c` and `d` below. */
function blend(xs: Float32Array, i: number, ys: Float32Array, j: number, a: number, b: number, c: number, d: number) {
  const left = xs[i]!;
  const right = xs[i + 1]!;
  return ys[j]! * (left * a + right * b) + ys[j + 1]! * (left * c + right * d);
}
