import { expect, it } from 'vitest';
import { loadModule } from '../../../../../src-main/features/catalog/load.ts';
import { LiquidCrystal, settledLevel } from '../../../../../src-main/adapters/virtual-bench/glass/liquid-crystal.ts';

const graphic = loadModule('TM12864A8CCWGWA');

it('has three levels at the rated voltage, and loses contrast faster at a higher duty', () => {
  expect(settledLevel(graphic, 9, true)).toBeCloseTo(1);
  expect(settledLevel(graphic, 9, false)).toBeCloseTo(0.05);
  expect(settledLevel(graphic, 0, true)).toBe(0);
  expect(settledLevel(graphic, 0.94 * 9, true)).toBeCloseTo(0.5, 1);
  expect(settledLevel(loadModule('TM81ABCWVBYA'), 0.94 * 4.7, true)).toBeGreaterThan(0.8);
});

it('takes the on time to rise and the off time to fall', () => {
  const crystal = new LiquidCrystal(graphic, 1);
  const levelsAt = (...times) => times.map((atMs) => Number(crystal.at(atMs).levels[0].toFixed(2)));
  crystal.drive({ dots: Uint8Array.of(1), driveV: 9 }, 1000);
  expect(levelsAt(1000, 1095.5, 1191)).toEqual([0, 0.5, 1]);
  crystal.drive({ dots: Uint8Array.of(1), driveV: 0 }, 2000);
  expect(levelsAt(2000, 2115, 2230)).toEqual([1, 0.5, 0]);
});
