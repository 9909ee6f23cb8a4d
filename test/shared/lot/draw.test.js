import { expect, it } from 'vitest';
import { drawPlaces } from '../../../src-shared/lot/draw.ts';

const numbers = (seed, lotSize, perCarton, count) =>
  drawPlaces(seed, lotSize, perCarton, count).map(({ carton, position }) => (carton - 1) * perCarton + position);

it('draws no unit twice, and none beyond a part-filled last carton', () => {
  expect(numbers(7, 23, 10, 99).sort((a, b) => a - b)).toEqual(Array.from({ length: 23 }, (_, at) => at + 1));
});

it('draws the same units whatever the carton size', () => {
  expect(numbers(7, 5000, 40, 20)).toEqual(numbers(7, 5000, 96, 20));
  expect(numbers(7, 5000, 40, 20)).not.toEqual(numbers(8, 5000, 40, 20));
});

it('gives every unit the same chance', () => {
  const counts = Array(10).fill(0);
  for (let seed = 0; seed < 2000; seed++) for (const unit of numbers(seed, 10, 4, 3)) counts[unit - 1]++;
  // 600 are expected, with a standard deviation of 20.
  for (const count of counts) expect(Math.abs(count - 600)).toBeLessThan(80);
});
