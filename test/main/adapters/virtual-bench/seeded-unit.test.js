import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { seededUnit } from '../../../../src-main/adapters/virtual-bench/seeded-unit.ts';

const module = loadModule('TM81ABCWVBYA');
const lotOf = (size, lot) => Array.from({ length: size }, (_, index) => seededUnit(module, lot, `V${index}`));

it('has defects of all eleven kinds, and dead, busy and shorted units, at about the rate asked for', () => {
  const kindsOf = ({ defects, faults = {} }) => [...defects, ...Object.keys(faults).map((kind) => ({ kind }))];
  const defects = lotOf(2000, { seed: 3, defectRate: 0.1 }).flatMap(kindsOf);
  expect(new Set(defects.map(({ kind }) => kind)).size).toBe(14);
  // Three standard deviations of the binomial count.
  expect(Math.abs(defects.length - 200)).toBeLessThan(41);
  expect(lotOf(200, { seed: 3, defectRate: 0 }).flatMap((unit) => unit.defects)).toEqual([]);
});

it('is fixed by the seed and the serial', async () => {
  await fc.assert(
    fc.property(fc.nat(), (seed) => {
      const unit = seededUnit(module, { seed, defectRate: 1 }, 'V1');
      expect(lotOf(3, { seed, defectRate: 1 })[1]).toEqual(unit);
      expect(seededUnit(module, { seed: seed + 1, defectRate: 1 }, 'V1')).not.toEqual(unit);
    }),
  );
});
