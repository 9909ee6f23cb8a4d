import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PATTERNS } from '../../../src-shared/panel/patterns.ts';
import { patternsOf, unitsOf } from '../../../src-shared/panel/recognise.ts';

const INK = {
  unpowered: [0, 0],
  off: [0.03, 0.03],
  on: [0.85, 0.85],
  'on-low': [0.4, 0.4],
  checker: [0.85, 0.1],
  'checker-inverse': [0.1, 0.85],
};
const glanceOf = (pattern) => ({ even: INK[pattern][0], odd: INK[pattern][1] });
/** The two blank patterns look alike, and are taken in this order. */
const orders = fc
  .shuffledSubarray([...PATTERNS], { minLength: 6 })
  .filter((order) => order.indexOf('unpowered') < order.indexOf('off'));

test("a unit's pictures are told apart in any order", () => {
  return fc.assert(fc.property(orders, (order) => void expect(patternsOf(order.map(glanceOf))).toEqual(order)));
});

test('a sample shot in one order is cut into its units, with dead ones kept whole', () => {
  const property = fc.property(orders, fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }), (order, dead) => {
    const units = [false, false, ...dead, false].map((isDead) =>
      order.map((pattern) => glanceOf(isDead ? 'unpowered' : pattern)),
    );
    expect(unitsOf(units.flat())).toEqual(units.map(() => order));
  });
  return fc.assert(property);
});

test.each(PATTERNS.slice(2))('a unit without its %s takes nothing from the next', (missed) => {
  const short = PATTERNS.filter((pattern) => pattern !== missed);
  const units = [PATTERNS, short, PATTERNS, PATTERNS];
  expect(unitsOf(units.flat().map(glanceOf))).toEqual(units);
});
