import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCondition } from '../../../src-shared/catalog/condition.ts';
import { judge, judgeExamination } from '../../../src-shared/criteria/judge.ts';
import { InputError } from '../../../src-shared/messages/index.ts';
import { line, mark, spot, TM12864, TM81, TRI_T } from './bench.js';

const examined = (facts) =>
  judgeExamination(TM81, { observations: [], retake: [], missingPatterns: [], unchecked: [], limits: [], ...facts });

// prettier-ignore
test.each([
  [TM81, [spot(0.24)], 'Spot 0.24 mm in zone A: above 0.20, none allowed (Tianma 12.5 item 1)'],
  [TM12864, [line(3.5, 0.04)], 'Line 3.50 mm long and 0.04 mm wide in zone A: length above 3.0, none allowed (Tianma 13.5 item 2)'],
  [TM81, Array(4).fill(spot(0.15)), '4 spots in zone A: above 0.10 and up to 0.20, 3 allowed (Tianma 12.5 item 1)'],
  [TM81, [mark('dead-dot', 0, { column: 3, row: 0 })], 'Dead dot at column 3, row 0: not permitted (Tianma 12.5 item 7)'],
  [TM81, [mark('pinhole', 0.15)], '1 pinhole in zone A: at least 0.1 and up to 0.2, 3 allowed (Tianma 12.5 item 14)'],
  [TM81, [], 'No defect found'],
  [TM81, [spot(0.195, { lengthUncertaintyMm: 0.01, widthUncertaintyMm: 0.01 })],
    'Spot 0.195 ± 0.01 mm in zone A: may be above 0.20, where none is allowed (Tianma 12.5 item 1)'],
  [TM81, [spot(0.5, { xMm: -1.96, positionUncertaintyMm: 0.05 })],
    'Spot 0.50 mm at the border of zone A: may be inside it and above 0.20, where none is allowed (Tianma 12.5 item 1)'],
])('reason %#', (module, findings, reason) => {
  expect(judge(module, findings).reasons).toEqual([reason]);
});

test('a minor reject says that a limit sample could still make it major', () => {
  const result = judge(TRI_T, [spot(0.5), mark('contrast-variation', 0.5)]);
  expect(result).toMatchObject({ verdict: 'reject', defectClass: 'minor', possibleClasses: ['major'] });
  expect(result.findings).toMatchObject([
    { outcome: 'exceeds', defectClass: 'minor', clause: 'TRI-T 15-2 item 3' },
    { outcome: 'referred', defectClass: 'major', clause: 'TRI-T 15-2 item 2' },
  ]);
});

test('something untested is never a pass, but does not hide a reject', () => {
  expect(examined({ missingPatterns: ['on-low'], unchecked: ['Border'] })).toMatchObject({
    verdict: 'review',
    unchecked: ['on-low', 'Border'],
    possibleClasses: ['major', 'minor'],
  });
  expect(examined({ missingPatterns: ['off'], observations: [spot(0.5)] }).verdict).toBe('reject');
  expect(examined({ limits: ['Thin lines'] })).toMatchObject({ verdict: 'accept', limits: ['Thin lines'] });
});

test('bad pictures are no product fault', () => {
  expect(examined({ retake: ['Refocus'] })).toMatchObject({
    verdict: 'retake',
    defectClass: null,
    reasons: ['Refocus'],
  });
});

test('conditions read as datasheets print them', () => {
  expect(parseCondition('0.1mm≤A ＜ W/4 AND 3.0 ≥ length')).toEqual([
    { quantity: 'A', relation: '>=', factor: 0.1, printed: '0.1' },
    { quantity: 'A', relation: '<', factor: 0.25, of: 'W', printed: 'W/4' },
    { quantity: 'length', relation: '<=', factor: 3, printed: '3.0' },
  ]);
});

test('any text is either a condition with finite limits or an InputError', () => {
  const token = fc.constantFrom('size', 't', '<', '<=', '>', '=', '0', '0.5', '0,5', '/', '*', ' and ', ' ', '.');
  fc.assert(
    fc.property(fc.array(token), (tokens) => {
      let factors;
      try {
        factors = parseCondition(tokens.join('')).map(({ factor }) => factor);
      } catch (error) {
        return error instanceof InputError;
      }
      return factors.length > 0 && factors.every(Number.isFinite);
    }),
    { numRuns: 2000 },
  );
});
