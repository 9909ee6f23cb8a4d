import { describe, expect, test } from 'vitest';
import { judge } from '../../../src-shared/criteria/judge.ts';
import {
  allowanceFor,
  FOCUS,
  GENERIC,
  line,
  mark,
  spot,
  spread,
  TM12864,
  TM402,
  TM81,
  TRI_T,
  verdictOf,
} from './bench.js';

/** Each row is a size, or a line's length and width, then how many the datasheet allows. */
function bands(module, kind, rows, more) {
  test.each(rows.map((row) => [row.slice(0, -1).join(' x '), row.at(-1), row]))(
    `${kind}${more ? ' when driven' : ''} of %s mm: %s allowed`,
    (_, allowed, [lengthMm, ...rest]) => {
      const widthMm = rest.length > 1 ? rest[0] : lengthMm;
      expect(allowanceFor(module, mark(kind, lengthMm, { widthMm, ...more }))).toBe(allowed);
    },
  );
}

const driven = { poweredOnly: true };

// prettier-ignore
describe.each([TM81, TM12864, GENERIC])('$part', (module) => {
  for (const more of [undefined, driven]) {
    bands(module, 'spot', [[0.1, 'any'], [0.101, 3], [0.2, 3], [0.201, 0]], more);
    bands(module, 'line', [[9, 0.02, 'any'], [3, 0.021, 3], [3, 0.05, 3], [1, 0.051, 0], [3.001, 0.021, 0]], more);
  }
  bands(module, 'polarizer-scratch', [[9, 0.02, 'any'], [3, 0.05, 3], [3, 0.051, 0]]);
  bands(module, 'contrast-variation', [[0.2, 'any'], [0.201, 2], [0.3, 2], [0.301, 1], [0.4, 1], [0.401, 0]]);
  bands(module, 'polarizer-bubble', [[0.3, 'any'], [0.301, 2], [0.7, 2], [0.701, 0]]);
  bands(module, 'cell-bubble', [[0.001, 0]]);
  bands(module, 'pinhole', [[0.099, 'any'], [0.1, 3], [0.2, 3], [0.201, 0]]);
  bands(module, 'deformation', [[0.099, 'any'], [0.1, 3], [0.2, 3], [0.201, 0]]);
  bands(module, 'crosstalk', [[0.001, 'review']]);

  test('each band has its own allowance, and pinholes are no spots', () => {
    const patches = [0.25, 0.25, 0.35].map((size) => mark('contrast-variation', size));
    const holes = Array(3).fill(mark('pinhole', 0.15));
    expect(verdictOf(module, [...patches, ...holes, ...Array(3).fill(spot(0.15))])).toBe('accept');
  });

  test('driven and unpowered spots share one allowance', () => {
    expect(verdictOf(module, [spot(0.15), spot(0.15), spot(0.15, driven), spot(0.15, driven)])).toBe('reject');
  });

  test('a dot may have one deformation', () => {
    const bite = (xMm) => mark('deformation', 0.15, { xMm, yMm: 0.3 });
    expect(verdictOf(module, [bite(0.02), bite(0.46)])).toBe('reject');
    expect(verdictOf(module, [bite(0.46), bite(0.62)])).toBe('accept');
  });
});

// prettier-ignore
describe('TM402CDBW6-1', () => {
  bands(TM402, 'spot', [[0.199, 'any'], [0.2, 3], [0.5, 3], [0.501, 0]]);
  bands(TM402, 'spot', [[0.099, 'any'], [0.1, 3], [0.2, 3], [0.201, 0]], driven);
  bands(TM402, 'line', [[9, 0.019, 'any'], [2, 0.02, 3], [2, 0.05, 3], [1, 0.051, 0], [2.001, 0.02, 0]]);
  bands(TM402, 'line', [[9, 0.019, 'any'], [0.5, 0.02, 3], [0.5, 0.05, 3], [0.4, 0.051, 0], [0.501, 0.02, 0]], driven);
  bands(TM402, 'polarizer-bubble', [[0.299, 'any'], [0.3, 3], [0.5, 3], [0.501, 0]]);
  bands(TM402, 'pinhole', [[0.099, 'any'], [0.1, 3], [0.2, 3], [0.201, 0]]);
  bands(TM402, 'deformation', [[0.099, 'any'], [0.1, 2], [0.2, 2], [0.201, 0]]);
  bands(TM402, 'contrast-variation', [[0.01, 'review'], [5, 'review']]);

  test('each appendix allows three spots and lines together', () => {
    const a = [spot(0.3), spot(0.3), line(1, 0.03)];
    const b = [spot(0.15, driven), line(0.4, 0.03, driven), line(0.4, 0.03, driven)];
    expect(verdictOf(TM402, [...a, ...b])).toBe('accept');
    expect(verdictOf(TM402, [...a, line(1, 0.03)])).toBe('reject');
    expect(verdictOf(TM402, [...b, spot(0.15, driven)])).toBe('reject');
  });
});

// prettier-ignore
describe('TMBC24265BSP-SN-LED05-W', () => {
  for (const kind of ['spot', 'polarizer-bubble']) {
    bands(TRI_T, kind, [[0.1, 'any'], [0.101, 3], [0.2, 3], [0.201, 2], [0.25, 2], [0.251, 1], [0.3, 1], [0.301, 0]]);
  }
  bands(TRI_T, 'line', [
    [9, 0.015, 'any'], [3, 0.016, 2], [3, 0.03, 2], [3.001, 0.016, 0], [3, 0.031, 0], [2, 0.031, 1], [2, 0.05, 1],
    [2.001, 0.05, 0], [2, 0.051, 0], [1, 0.051, 1], [1, 0.099, 1], [1.001, 0.099, 0], [1, 0.1, 0],
    [0.3, 0.099, 1], [0.3, 0.1, 3], [0.4, 0.1, 2], [0.5, 0.1, 1], [0.502, 0.1, 0],
  ]);
  bands(TRI_T, 'pinhole', [[0.15, 'any'], [0.151, 1], [0.3, 1], [0.301, 0]]);
  bands(TRI_T, 'contrast-variation', [[0.01, 'review']]);
  bands(TRI_T, 'deformation', [[0.01, 'review']]);

  test('two rows of lines share one allowance', () => {
    expect(verdictOf(TRI_T, [line(2, 0.05), line(3, 0.03), line(3, 0.03)])).toBe('accept');
    expect(verdictOf(TRI_T, [line(2, 0.05), line(1, 0.09)])).toBe('reject');
  });

  test.each([mark('polarizer-bubble', 0.15), line(0.3, 0.1)])('a $kind can use up the allowance of points', (other) => {
    expect(verdictOf(TRI_T, [spot(0.15), spot(0.15), other])).toBe('accept');
    expect(verdictOf(TRI_T, [spot(0.15), spot(0.15), spot(0.15), other])).toBe('reject');
  });
});

// prettier-ignore
describe('C81BXBSYSY6WT55XAA', () => {
  for (const kind of ['spot', 'polarizer-bubble']) {
    bands(FOCUS, kind, [[0.1, 'any'], [0.101, 2], [0.15, 2], [0.151, 1], [0.25, 1], [0.251, 0]]);
  }
  bands(FOCUS, 'line', [
    [9, 0.049, 'any'], [3, 0.05, 0], [2.999, 0.05, 'any'], [2.999, 0.099, 'any'], [2, 0.1, 0], [1.999, 0.1, 'any'],
    [1.999, 0.15, 'any'], [1.999, 0.151, 0],
  ]);
  bands(FOCUS, 'pinhole', [[0.15, 'any'], [0.151, 1], [0.3, 1], [0.301, 0]]);
  bands(FOCUS, 'contrast-variation', [[0.01, 'review']]);
  bands(FOCUS, 'deformation', [[0.01, 'review']]);

  test('item 14 allows two counted findings of any kinds', () => {
    expect(verdictOf(FOCUS, spread(spot(0.12), mark('pinhole', 0.2), spot(0.1)))).toBe('accept');
    expect(verdictOf(FOCUS, spread(spot(0.12), mark('pinhole', 0.2), spot(0.2)))).toBe('reject');
  });

  test('item 14 wants them more than 10 mm apart', () => {
    expect(verdictOf(FOCUS, [spot(0.12), mark('pinhole', 0.2, { xMm: 11 })])).toBe('reject');
    expect(verdictOf(FOCUS, [spot(0.12), mark('pinhole', 0.2, { xMm: 11.001 })])).toBe('accept');
    expect(verdictOf(FOCUS, [spot(0.12), spot(0.1, { xMm: 2 })])).toBe('accept');
  });
});

describe.each([TM81, TM12864, TM402, TRI_T, FOCUS, GENERIC])('every vendor: $part', (module) => {
  test.each(['open-segment', 'open-common', 'short', 'dead-dot', 'stuck-dot', 'no-display'])('%s is major', (kind) => {
    const result = judge(module, [spot(0.9), mark(kind, 0)]);
    expect(result).toMatchObject({ verdict: 'reject', defectClass: 'major', defectClasses: ['major', 'minor'] });
  });

  test.each(['spot', 'line', 'contrast-variation', 'polarizer-bubble'])('a %s in zone B is only listed', (kind) => {
    const result = judge(module, [mark(kind, 2, { xMm: -20 })]);
    expect(result).toMatchObject({ verdict: 'accept', findings: [{ zone: 'B', outcome: 'neglected' }] });
  });

  test('a kind that the sheet does not cover goes to review', () => {
    const result = judge(module, [mark('fingerprint', 0.01)]);
    expect(result).toMatchObject({ verdict: 'review', possibleClasses: ['major', 'minor'] });
  });
});

test.each([
  [-1.95, 1, 'A'], [-1.951, 1, 'B'], [30.05, 1, 'A'], [30.051, 1, 'B'],
  [1, -4.2, 'A'], [1, -4.201, 'B'], [1, 11.8, 'A'], [1, 11.801, 'B'],
])('TM81ABCWVBYA: (%s, %s) is in zone %s', (xMm, yMm, zone) => {
  expect(judge(TM81, [spot(0.3, { xMm, yMm })]).findings[0].zone).toBe(zone);
}); // prettier-ignore

test('size is the mean of length and width, compared at 0.001 mm', () => {
  expect(verdictOf(TM81, [spot(0.28, { widthMm: 0.12 })])).toBe('accept');
  expect(verdictOf(TM81, [spot(0.282, { widthMm: 0.12 })])).toBe('reject');
  expect(verdictOf(TM81, [spot(0.2004)])).toBe('accept');
  expect(verdictOf(TM81, [spot(0.2006)])).toBe('reject');
});
