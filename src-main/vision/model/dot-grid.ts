import type { Geometry } from '../../../src-shared/catalog/geometry.ts';
import { isSelected, type Pattern } from '../../../src-shared/patterns/patterns.ts';
import { type Axis, axesOf, centreMm } from '../locate/lattice.ts';
import { clamp } from '../math/statistics.ts';
import { emptyField, type Field } from './field.ts';
import { type Sheet, sampleX, sampleY } from './sheet.ts';

/** The dots' places along one direction of the sheet, in samples. */
export interface DotLine {
  count: number;
  centres: Float32Array;
  size: number;
  pitch: number;
  /** For each sample, the last dot whose centre is not past it (the first, before that). */
  before: Int16Array;
  nearest: Int16Array;
  /** For each sample, how far it is outside the nearest dot; negative inside it. */
  clearance: Float32Array;
}

export interface DotGrid {
  geometry: Geometry;
  sheet: Sheet;
  across: DotLine;
  down: DotLine;
}

function dotLine(axis: Axis, samples: number, stepMm: number, toSample: (mm: number) => number): DotLine {
  const { count } = axis;
  const centres = Float32Array.from({ length: count }, (_, index) => toSample(centreMm(axis, index)));
  const size = axis.dotMm / stepMm;
  const [before, nearest, clearance] = [new Int16Array(samples), new Int16Array(samples), new Float32Array(samples)];
  for (let at = 0, dot = 0; at < samples; at++) {
    while (dot + 1 < count && centres[dot + 1]! <= at) dot++;
    before[at] = dot;
    nearest[at] = dot + 1 < count && centres[dot + 1]! - at < at - centres[dot]! ? dot + 1 : dot;
    clearance[at] = Math.abs(at - centres[nearest[at]!]!) - size / 2;
  }
  return { count, centres, size, pitch: axis.pitchMm / stepMm, before, nearest, clearance };
}

export function layDots(geometry: Geometry, sheet: Sheet): DotGrid {
  const { across, down } = axesOf(geometry);
  return {
    geometry,
    sheet,
    across: dotLine(across, sheet.width, sheet.stepMm, (mm) => sampleX(sheet, mm)),
    down: dotLine(down, sheet.height, sheet.stepMm, (mm) => sampleY(sheet, mm)),
  };
}

/** 1 for each dot that a pattern selects, row by row. */
export function selection({ geometry, across, down }: DotGrid, pattern: Pattern): Uint8Array {
  const selected = new Uint8Array(across.count * down.count);
  for (let row = 0, dot = 0; row < down.count; row++) {
    for (let column = 0; column < across.count; column++)
      selected[dot++] = isSelected(geometry, pattern, column, row) ? 1 : 0;
  }
  return selected;
}

/** Each dot read at nine points. The middle value is its level; the extremes tell a holed dot from a dead one. */
export interface DotReadings {
  level: Field;
  darkest: Float32Array;
  brightest: Float32Array;
}

/** As far out as the points can lie and stay clear of a blurred edge. */
const READING_SPREAD = 0.29;

const middleOfThree = (a: number, b: number, c: number) =>
  a < b ? (b < c ? b : a < c ? c : a) : a < c ? a : b < c ? c : b;

export function readDots({ sheet, across, down }: DotGrid, light: Float32Array): DotReadings {
  const level = emptyField(across.count, down.count);
  const [darkest, brightest] = [new Float32Array(level.values.length), new Float32Array(level.values.length)];
  const pointsOf = (line: DotLine, samples: number) =>
    Int32Array.from({ length: 3 * line.count }, (_, i) =>
      clamp(Math.floor(line.centres[Math.floor(i / 3)]! + ((i % 3) - 1) * READING_SPREAD * line.size), 0, samples - 2),
    );
  const [xs, ys] = [pointsOf(across, sheet.width), pointsOf(down, sheet.height)];
  const { width } = sheet;
  const middles = new Float32Array(3);
  for (let row = 0, dot = 0; row < down.count; row++) {
    for (let column = 0; column < across.count; column++, dot++) {
      let low = Infinity;
      let high = -Infinity;
      for (let k = 0; k < 3; k++) {
        const line = ys[3 * row + k]! * width;
        const i = line + xs[3 * column]!;
        const j = line + xs[3 * column + 1]!;
        const l = line + xs[3 * column + 2]!;
        const a = light[i]! + light[i + 1]! + light[i + width]! + light[i + width + 1]!;
        const b = light[j]! + light[j + 1]! + light[j + width]! + light[j + width + 1]!;
        const c = light[l]! + light[l + 1]! + light[l + width]! + light[l + width + 1]!;
        middles[k] = middleOfThree(a, b, c);
        low = Math.min(low, a, b, c);
        high = Math.max(high, a, b, c);
      }
      level.values[dot] = middleOfThree(middles[0]!, middles[1]!, middles[2]!) / 4;
      darkest[dot] = low / 4;
      brightest[dot] = high / 4;
    }
  }
  return { level, darkest, brightest };
}
