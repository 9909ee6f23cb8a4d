import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { pChart } from '../../../src-shared/reports/p-chart.ts';
import { perMillion } from '../../../src-shared/reports/per-million.ts';
import { yearUpTo } from '../../../src-shared/reports/scorecard.ts';
import { namePart } from '../../../src-shared/text/file-name.ts';

test('the interval is where the count lies 1.96 standard deviations from its expectation', async () => {
  expect(perMillion(0, 20)).toEqual({ estimate: 0, low: 0, high: 161125 });
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 500 }), (bad, good) => {
      const [n, { low, high }] = [bad + good, perMillion(bad, bad + good)];
      const deviations = (p) => (bad - n * p) / Math.sqrt(n * p * (1 - p));
      expect(deviations(low / 1e6)).toBeCloseTo(1.96, 1);
      expect(deviations(high / 1e6)).toBeCloseTo(-1.96, 1);
    }),
  );
});

test("a p-chart's limits follow each lot's sample size", () => {
  const lot = (name, inspected, defectives) => ({ lot: name, day: '2026-01-05', inspected, defectives });
  const { meanPercent, points } = pChart([lot('a', 100, 20), lot('b', 400, 40), lot('c', 400, 30)]);
  const figures = points.map((each) => [each.lowerPercent.toFixed(1), each.upperPercent.toFixed(1), each.beyondLimits]);
  expect([meanPercent, ...figures]).toEqual([
    10,
    ['1.0', '19.0', true],
    ['5.5', '14.5', false],
    ['5.5', '14.5', false],
  ]);
});

test('a long period is charted by week, from Monday', () => {
  const day = (number) => new Date(Date.UTC(2026, 0, 1 + number)).toISOString().slice(0, 10);
  const chart = pChart(Array.from({ length: 100 }, (_, at) => ({ day: day(at), inspected: 10, defectives: 0 })));
  expect(chart.subgroup).toBe('week');
  expect(chart.points.slice(0, 2)).toMatchObject([
    { label: '2025-12-29', inspected: 40 },
    { label: '2026-01-05', inspected: 70 },
  ]);
});

test('a year ends on the day given', () => {
  expect(['2026-12-31', '2028-02-29'].map((to) => yearUpTo(to).from)).toEqual(['2026-01-01', '2027-03-01']);
});

test("a serial stays one short piece of a file's name", async () => {
  expect(['007', '../批 1', '$(x);'].map(namePart)).toEqual(['007', '___批_1', '__x__']);
  await fc.assert(
    fc.property(fc.string({ unit: 'binary', size: 'large' }), (serial) => {
      expect(namePart(serial)).not.toMatch(/[\s\\/:*?"'<>|.$\p{Cc}]/u);
      expect(Buffer.byteLength(namePart(serial))).toBeLessThan(200);
    }),
  );
});
