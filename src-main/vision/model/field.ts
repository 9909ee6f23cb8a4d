import { clamp, insertSorted, middleOf } from '../math/statistics.ts';

/** Values on a coarse grid, row by row. NaN stands where none is known. */
export interface Field {
  values: Float32Array;
  columns: number;
  rows: number;
}

export const emptyField = (columns: number, rows: number): Field => ({
  values: new Float32Array(columns * rows).fill(NaN),
  columns,
  rows,
});

const sorted = new Float32Array(64);

/** Applies a filter to each row and then each column. */
function alongBoth(
  field: Field,
  filter: (from: Float32Array, to: Float32Array, start: number, step: number, count: number) => void,
): Field {
  const { columns, rows } = field;
  const [between, values] = [new Float32Array(columns * rows), new Float32Array(columns * rows)];
  for (let row = 0; row < rows; row++) filter(field.values, between, row * columns, 1, columns);
  for (let column = 0; column < columns; column++) filter(between, values, column, columns, rows);
  return { values, columns, rows };
}

/**
 * A median filter: it follows ramps of lighting and passes over defects. With `centred`, the window narrows
 * towards the border, which keeps a bright rim from looking like a mark.
 */
export function medianField(field: Field, radius: number, centred = false): Field {
  return alongBoth(field, (from, to, start, step, count) => {
    for (let i = 0; i < count; i++) {
      const reach = centred ? Math.min(radius, i, count - 1 - i) : radius;
      const last = start + Math.min(count - 1, i + reach) * step;
      let known = 0;
      for (let at = start + Math.max(0, i - reach) * step; at <= last; at += step) {
        const value = from[at]!;
        if (!Number.isNaN(value)) insertSorted(sorted, known++, value);
      }
      to[start + i * step] = middleOf(sorted, known);
    }
  });
}

/** Bridges gaps with straight lines, and carries the last known value to the border. */
export function filledField(field: Field): Field {
  return alongBoth(field, (from, to, start, step, count) => {
    let known = -1;
    for (let i = 0; i <= count; i++) {
      const value = i < count ? from[start + i * step]! : known < 0 ? NaN : from[start + known * step]!;
      if (i < count && Number.isNaN(value)) continue;
      const before = known < 0 ? value : from[start + known * step]!;
      for (let k = known + 1; k <= Math.min(i, count - 1); k++)
        to[start + k * step] = before + ((value - before) * (k - known)) / (i - known);
      known = i;
    }
  });
}

/** The median of each square block. */
export function coarseField(field: Field, block: number): Field {
  const coarse = emptyField(Math.ceil(field.columns / block), Math.ceil(field.rows / block));
  for (let at = 0; at < coarse.values.length; at++) {
    const [left, top] = [(at % coarse.columns) * block, Math.floor(at / coarse.columns) * block];
    let known = 0;
    for (let row = top; row < Math.min(field.rows, top + block); row++) {
      for (let column = left; column < Math.min(field.columns, left + block); column++) {
        const value = field.values[row * field.columns + column]!;
        if (!Number.isNaN(value)) insertSorted(sorted, known++, value);
      }
    }
    coarse.values[at] = middleOf(sorted, known);
  }
  return coarse;
}

export function valueAt({ values, columns, rows }: Field, column: number, row: number): number {
  const x = clamp(column, 0, columns - 1);
  const y = clamp(row, 0, rows - 1);
  const at = Math.floor(y) * columns + Math.floor(x);
  const partX = x - Math.floor(x);
  const partY = y - Math.floor(y);
  const right = partX > 0 ? 1 : 0;
  const below = partY > 0 ? at + columns : at;
  const upper = values[at]! + (values[at + right]! - values[at]!) * partX;
  return upper + (values[below]! + (values[below + right]! - values[below]!) * partX - upper) * partY;
}
