import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDecimal } from '../../../src-shared/text/decimal.ts';

it('reads a comma as a point', async () => {
  const readings = fc.asyncProperty(fc.nat(999_999), fc.constantFrom('.', ',', '，', '。'), async (um, mark) => {
    expect(parseDecimal(` ${(um / 1000).toFixed(3).replace('.', mark)} `)).toBe(um / 1000);
  });
  await fc.assert(readings, { seed: 1 });
});

it.each(['', ',', '-1', '1,000.5', '1e3', '0x10', '2 3'])('refuses "%s"', (typed) => {
  expect(parseDecimal(typed)).toBeUndefined();
});
