import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judge } from '../../../src-shared/criteria/judge.ts';
import { FOCUS, line, mark, spot, TM402, TM81, TRI_T, verdictOf, withTable } from './bench.js';

const within = (mm) => ({ lengthUncertaintyMm: mm, widthUncertaintyMm: mm });

test('an interval over a limit gives review only if the outcome hangs on it', () => {
  expect(verdictOf(TM81, [spot(0.1, within(0.02))])).toBe('accept');
  expect(verdictOf(TM81, [spot(0.18, within(0.02))])).toBe('accept');
  expect(verdictOf(TM81, [spot(0.181, within(0.02))])).toBe('review');
  expect(verdictOf(TM81, [spot(0.22, within(0.02))])).toBe('review');
  expect(verdictOf(TM81, [spot(0.221, within(0.02))])).toBe('reject');
  const full = Array(3).fill(spot(0.15));
  const { verdict, findings, possibleClasses } = judge(TM81, [...full, spot(0.1, within(0.02))]);
  expect([verdict, possibleClasses]).toEqual(['review', ['minor']]);
  expect(findings.map(({ outcome }) => outcome)).toEqual(['allowed', 'allowed', 'allowed', 'doubtful']);
});

test('findings that exceed one allowance or another are rejected', () => {
  const either = spot(0.25, within(0.02));
  expect(verdictOf(TRI_T, Array(3).fill(either))).toBe('review');
  const { verdict, explanations } = judge(TRI_T, Array(4).fill(either));
  expect([verdict, explanations[0].code]).toEqual(['reject', 'exceeds-either-way']);
});

test('a band in the middle of an interval is seen', () => {
  const rows = [{ when: '0.2 < size < 0.202', allow: 0 }, { allow: 'any' }];
  expect(verdictOf(withTable({ items: [{ kinds: ['pinhole'], rows }] }), [mark('pinhole', 0.18, within(0.1))])).toBe(
    'review',
  );
});

test('the zone border, spacing and a dot edge', () => {
  const about = (xMm) => ({ xMm, yMm: 0.3, positionUncertaintyMm: 0.05 });
  const border = [-2.001, -2, -1.901, -1.9].map((xMm) => verdictOf(TM81, [spot(0.5, about(xMm))]));
  expect(border).toEqual(['accept', 'review', 'review', 'reject']);
  const spacing = [9.9, 9.901, 10.1, 10.101].map((xMm) =>
    verdictOf(FOCUS, [spot(0.12, about(0)), spot(0.12, about(xMm))]),
  );
  expect(spacing).toEqual(['reject', 'review', 'review', 'accept']);
  const bites = [0.4, 0.55, 0.7].map((xMm) =>
    verdictOf(
      TM81,
      [0.2, xMm].map((x) => mark('deformation', 0.15, about(x))),
    ),
  );
  expect(bites).toEqual(['reject', 'review', 'accept']);
});

test('a spot that may be a line is judged as both, unless it is exact', () => {
  expect(verdictOf(TM81, [spot(0.2, { widthMm: 0.07, ...within(0.005) })])).toBe('review');
  expect(verdictOf(TM81, [spot(0.3, { widthMm: 0.07 })])).toBe('accept');
});

test('the guard band scales every uncertainty', () => {
  const verdicts = [0, 1, 2].map((guardBand) => verdictOf(TM81, [spot(0.215, within(0.01))], { guardBand }));
  expect(verdicts).toEqual(['reject', 'reject', 'review']);
  expect(verdictOf(TM81, [spot(0.195, within(0.01))], { guardBand: 0 })).toBe('accept');
  expect(() => judge(TM81, [], { guardBand: NaN })).toThrow('guard band');
});

test.each([TM81, TM402, TRI_T, FOCUS])('500 uncertain findings are decided on $part', (module) => {
  const many = (sizeMm) =>
    Array.from({ length: 500 }, (_, at) =>
      spot(sizeMm, { xMm: at / 20, positionUncertaintyMm: 0.03, poweredOnly: true, ...within(0.03) }),
    );
  expect(verdictOf(module, many(0.2))).toBe('reject');
  expect(verdictOf(module, many(0.1))).toBe('review');
});

describe('against trying every size', () => {
  const um = (count) => count / 1000;
  const steps = (mm, uncertaintyMm) => {
    const [middle, reach] = [Math.round(mm * 1000), Math.round(uncertaintyMm * 1000)];
    return Array.from({ length: 2 * reach + 1 }, (_, at) => middle - reach + at);
  };

  /** Every exact finding that an uncertain one may be. */
  function exactForms({ lengthUncertaintyMm, widthUncertaintyMm, ...finding }) {
    const sizes = steps(finding.lengthMm, lengthUncertaintyMm).flatMap((l) =>
      steps(finding.widthMm, widthUncertaintyMm).map((w) => [l, w]),
    );
    const shapeOf = ([l, w]) => (l >= 3 * w ? 'line' : 'spot');
    return sizes.map((size) => ({ ...finding, kind: shapeOf(size), lengthMm: um(size[0]), widthMm: um(size[1]) }));
  }

  function bruteForce(module, findings) {
    const units = findings
      .map(exactForms)
      .reduce((partial, forms) => partial.flatMap((unit) => forms.map((form) => [...unit, form])), [[]]);
    const verdicts = new Set(units.map((unit) => verdictOf(module, unit)));
    return verdicts.size > 1 ? 'review' : [...verdicts][0];
  }

  const uncertain = (l, w, dl, dw, xMm = 1) => ({
    ...(l >= 3 * w ? line(um(l), um(w)) : spot(um(l), { widthMm: um(w) })),
    ...{ xMm, lengthUncertaintyMm: um(dl), widthUncertaintyMm: um(dw) },
  });
  const range = (min, max) => fc.integer({ min, max });

  function expectAgreement(cases, numRuns) {
    const seen = new Set();
    const agrees = ([module, findings]) => {
      const verdict = bruteForce(module, findings);
      seen.add(verdict);
      expect(verdictOf(module, findings)).toBe(verdict);
    };
    fc.assert(fc.property(cases, agrees), { numRuns });
    expect([...seen].sort()).toEqual(['accept', 'reject', 'review']);
  }

  test('one finding, under arbitrary rows', () => {
    const comparison = fc
      .tuple(
        fc.constantFrom(['length', 90], ['width', 30], ['size', 60]),
        fc.constantFrom('<', '<=', '>', '>='),
        range(-9, 9),
      )
      .map(([[quantity, middle], relation, offset]) => `${quantity} ${relation} ${um(middle + offset)}`);
    const row = fc.record({
      when: fc.array(comparison, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(' and ')),
      allow: fc.constantFrom('any', 0),
    });
    const rows = fc
      .tuple(fc.array(row, { maxLength: 3 }), fc.constantFrom('any', 0))
      .map(([some, allow]) => [...some, { allow }]);
    const table = fc.tuple(rows, rows).map(([a, b]) =>
      withTable({
        items: [
          { kinds: ['spot'], rows: a },
          { kinds: ['line'], rows: b },
        ],
      }),
    );
    const finding = fc
      .tuple(range(85, 95), range(25, 35), range(0, 12), range(0, 12))
      .map((parts) => [uncertain(...parts)]);
    expectAgreement(fc.tuple(table, finding), 400);
  });

  test("several findings at the edges of the vendors' bands", () => {
    const edge = fc.constantFrom(
      [110, 90],
      [160, 140],
      [210, 190],
      [260, 240],
      [310, 290],
      [300, 100],
      [150, 50],
      [1000, 30],
      [1000, 20],
    );
    const finding = fc
      .tuple(edge, range(-1, 1), fc.constantFrom([1, 0], [0, 1], [0, 0]), fc.constantFrom(1, 8, 15, 27))
      .map(([[l, w], offset, [dl, dw], xMm]) => uncertain(l + offset, w, dl, dw, xMm));
    expectAgreement(
      fc.tuple(fc.constantFrom(TM81, TM402, TRI_T, FOCUS), fc.array(finding, { minLength: 2, maxLength: 6 })),
      300,
    );
  });
});
