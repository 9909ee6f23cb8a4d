import { expect, test } from 'vitest';
import { judge, manualChecks } from '../../../src-shared/criteria/judge.ts';
import { allowanceFor, FOCUS, mark, TM402, TM81, TRI_T, verdictOf } from './bench.js';

const ZONE_B = { yMm: -8 };
const entered = (kind, measures, more) => mark(kind, 0, { measures, ...more });

// The last measures that pass, how many such findings may pass, and changes that each fail.
// prettier-ignore
const CASES = [
  [TM81, 'surplus-glass', { b: 0.3 }, 'any', { b: 0.301 }],
  [TM81, 'segment-crack', { A: 0.099, D: 1 }, 'any', { A: 0.1 }],
  [TM81, 'segment-crack', { A: 0.2, D: 0.249 }, 3, { A: 0.201, D: 0.25 }],
  [TM81, 'segment-bulge', { a: 0.099, D: 0 }, 'any', { a: 0.1 }],
  [TM81, 'segment-bulge', { a: 0.2, D: 0.001 }, 3, { a: 0.201, D: 0 }],
  [TM81, 'segment-width', { a: 0.4 }, 2, { a: 0.399 }],
  [TM81, 'segment-width', { a: 0.6 }, 2, { a: 0.601 }],
  [TM81, 'terminal-crack', { a: 1.1, t: 1.1, b: 0.5, W: 2.5, c: 3 }, 3, { a: 1.101, b: 0.501, c: 3.001 }, ZONE_B],
  [TM81, 'edge-crack', { b: 0.999, innerSeal: 1 }, 3, { b: 1 }, ZONE_B],
  [TM81, 'contact-side-crack', { b: 0.499, outerSeal: 0.5 }, 3, { b: 0.5 }, ZONE_B],
  [TM81, 'corner-crack', { a: 1.1, t: 1.1, b: 3, c: 3 }, 3, { a: 1.101, b: 3.001, c: 3.001 }, ZONE_B],
  [TM402, 'segment-crack', { A: 0.099, D: 1 }, 'any', { A: 0.1 }],
  [TM402, 'segment-crack', { A: 0.2, D: 0.249 }, 2, { A: 0.201, D: 0.25 }],
  [TM402, 'segment-bulge', { a: 0.099, D: 0 }, 'any', { a: 0.1 }],
  [TM402, 'segment-bulge', { a: 0.2, D: 0.001 }, 1, { a: 0.201, D: 0 }],
  [TM402, 'segment-width', { a: 0.48 }, 2, { a: 0.479 }],
  [TM402, 'segment-width', { a: 0.72 }, 2, { a: 0.721 }],
  [TRI_T, 'rainbow', { changes: 2 }, 'any', { changes: 3 }],
  [FOCUS, 'rainbow', { changes: 2 }, 'any', { changes: 3 }],
  [FOCUS, 'chip-1', { X: 4.999, L: 40, Y: 0.5, Z: 0.55, t: 1.1 }, 'any', { X: 5, Y: 0.501, Z: 0.551 }, ZONE_B],
  [FOCUS, 'chip-2', { X: 2, Y: 0.5, Z: 1.1, t: 1.1 }, 'any', { X: 2.001, Y: 0.501, Z: 1.101 }, ZONE_B],
  [FOCUS, 'chip-3', { X: 3, Y: 2, Z: 1.1, t: 1.1 }, 'any', { X: 3.001, Y: 2.001, Z: 1.101 }, ZONE_B],
  [FOCUS, 'chip-4', { Y: 0.2, Z: 1.1, t: 1.1 }, 'any', { Y: 0.201, Z: 1.101 }, ZONE_B],
  [FOCUS, 'chip-5', { X: 5, Y: 2, Z: 0.4, t: 1.2 }, 'any', { X: 5.001, Y: 2.001, Z: 0.401 }, ZONE_B],
  [FOCUS, 'chip-5', { X: 5, Y: 2, Z: 0.4, t: 1.2 }, 2, { X: 5.001 }],
  [FOCUS, 'protrusion', { Y: 0.4 }, 'any', { Y: 0.401 }, ZONE_B],
  [FOCUS, 'tab-offset', { W1: 0.1, W: 0.3, H1: 0.5, H: 1.5 }, 'any', { W1: 0.101, H1: 0.501 }],
  [FOCUS, 'tab-bond', { P: 650 }, 'any', { P: 649.9 }],
];

for (const [module, kind, passing, allowed, failing, place] of CASES) {
  test(`${module.part}: ${allowed} of ${kind} ${JSON.stringify(passing)}`, () => {
    expect(allowanceFor(module, entered(kind, passing, place))).toBe(allowed);
    for (const [symbol, value] of Object.entries(failing)) {
      expect(verdictOf(module, [entered(kind, { ...passing, [symbol]: value }, place)]), symbol).toBe('reject');
    }
  });
}

test('totals reach across the rows of an item', () => {
  const crack = entered('segment-crack', { A: 0.15, D: 0.1 });
  const hole = mark('pinhole', 0.15);
  expect(verdictOf(TM81, [crack, crack])).toBe('accept');
  expect(verdictOf(TM81, [crack, crack, crack])).toBe('reject');
  for (const module of [TM81, TM402]) {
    expect(verdictOf(module, [hole, hole, crack])).toBe('accept');
    expect(verdictOf(module, [hole, hole, crack, crack])).toBe('reject');
    const three = [
      mark('deformation', 0.15),
      mark('deformation', 0.15, { xMm: 5 }),
      entered('segment-width', { a: 0.55 }),
    ];
    expect(verdictOf(module, three)).toBe('accept');
    expect(verdictOf(module, [...three, entered('segment-width', { a: 0.55 })])).toBe('reject');
  }
});

test('a missing measure is asked for, unless the others already decide', () => {
  const result = judge(TM81, [entered('corner-crack', { a: 0.5, b: 1, c: 1 }, ZONE_B)]);
  expect(result.verdict).toBe('review');
  expect(result.reasons[0]).toContain('measure t to judge it (Tianma 12.5 item 16)');
  expect(verdictOf(TM81, [entered('corner-crack', { b: 4 }, ZONE_B)])).toBe('reject');
});

test("a crack in the viewing area does not pass by zone B's rule", () => {
  expect(verdictOf(TM81, [entered('corner-crack', { a: 0.5, t: 1, b: 1, c: 1 })])).toBe('review');
});

test('the checklist has what the camera does not cover, and nothing that it does', () => {
  const checks = manualChecks(TM81);
  expect(checks).toContainEqual(
    expect.objectContaining({
      id: '9',
      title: 'False viewing direction',
      clause: 'Tianma 12.5 item 9',
      class: 'major',
    }),
  );
  expect(checks.flatMap(({ kinds }) => kinds)).not.toContain('spot');
});
