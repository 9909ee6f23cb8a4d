import { boundUm, type Comparison, type Quantities } from '../catalog/condition.ts';

/** A line is at least this many times as long as wide. */
export const LINE_ASPECT = 3;

/** Whole micrometres, both ends included. */
export type RangeUm = readonly [low: number, high: number];

/** Strict and inclusive limits, and the rounding of a size, move a band's corner by up to this much. */
const SLACK_UM = 3;

function around(marks: number[], [low, high]: RangeUm): Set<number> {
  const values = new Set([low, high]);
  for (const mark of marks) {
    const last = Math.min(high, Math.round(mark) + SLACK_UM);
    for (let value = Math.max(low, Math.round(mark) - SLACK_UM); value <= last; value++) values.add(value);
  }
  return values;
}

/**
 * Lengths and widths that between them show every way in which some comparisons can come out within two ranges,
 * on either side of the spot/line boundary and of length = width.
 * Bands need not be monotone, so the ranges' ends are not enough. But every limit is a
 * straight line in the length-width plane, so it is enough to look round the points where two such lines cross.
 */
export function* tellingSizes(
  comparisons: readonly Comparison[],
  known: Quantities,
  lengthUm: RangeUm,
  widthUm: RangeUm,
): Generator<[lengthUm: number, widthUm: number]> {
  const limitsOn = (quantity: string, [low, high]: RangeUm) =>
    [...new Set(comparisons.filter((each) => each.quantity === quantity).map((each) => boundUm(each, known)))].filter(
      (limit) => limit >= low - 1 && limit <= high + 1,
    );
  const lengths = [...lengthUm, ...limitsOn('length', lengthUm)];
  const sizeUm = [(lengthUm[0] + widthUm[0]) / 2, (lengthUm[1] + widthUm[1]) / 2] as const;
  const sums = limitsOn('size', sizeUm).map((size) => 2 * size);
  const crossings = [
    ...limitsOn('width', widthUm),
    ...lengths.flatMap((length) => [length, length / LINE_ASPECT]),
    ...sums.flatMap((sum) => [sum / 2, sum / (LINE_ASPECT + 1), ...lengths.map((length) => sum - length)]),
  ];
  for (const width of around(crossings, widthUm)) {
    const marks = [...lengths.slice(2), width, width * LINE_ASPECT, ...sums.map((sum) => sum - width)];
    for (const length of around(marks, lengthUm)) yield [length, width];
  }
}
