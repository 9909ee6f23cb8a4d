import { expect, test } from 'vitest';
import { judge } from '../../../src-shared/criteria/judge.ts';
import { line, mark, spot, verdictOf, withTable } from './bench.js';

const spots = { kinds: ['spot'], rows: [{ when: 'size <= 0.1', allow: 'any' }, { allow: 'shared' }] };
const lines = { kinds: ['line'], rows: [{ allow: 'shared' }] };
const at = (xMm, more) => spot(0.2, { xMm, ...more });

test('totals per kind and overall', () => {
  const module = withTable({
    items: [spots, lines],
    limits: [{ of: ['1'], allow: 2 }, { of: ['2'], allow: 2 }, { allow: 3 }],
  });
  const scratch = line(1, 0.1);
  expect(verdictOf(module, [at(1), at(2), scratch])).toBe('accept');
  expect(verdictOf(module, [at(1), at(2), at(3)])).toBe('reject');
  expect(verdictOf(module, [at(1), at(2), scratch, scratch])).toBe('reject');
});

test('spacing that differs for driven and unpowered defects', () => {
  const limits = [
    { drive: 'powered', within: 'distance < 15', allow: 1 },
    { drive: 'unpowered', within: 'distance < 5', allow: 1 },
  ];
  const module = withTable({ items: [spots], limits });
  const driven = { poweredOnly: true };
  expect(verdictOf(module, [at(0), at(5), at(1, driven), at(16, driven)])).toBe('accept');
  expect(verdictOf(module, [at(0), at(4.999)])).toBe('reject');
  expect(verdictOf(module, [at(0, driven), at(14.999, driven)])).toBe('reject');
});

test('at most N within a distance, with or without the marks too small to count', () => {
  const cluster = (includeNeglected) =>
    withTable({ items: [spots], limits: [{ within: 'distance <= 5', allow: 2, includeNeglected }] });
  const specks = [0, 2, 5].map((xMm) => spot(0.05, { xMm }));
  expect(verdictOf(cluster(false), [at(0), at(2), at(5)])).toBe('reject');
  expect(verdictOf(cluster(false), [at(0), at(2), at(5.001)])).toBe('accept');
  expect(verdictOf(cluster(false), specks)).toBe('accept');
  expect(verdictOf(cluster(true), specks)).toBe('reject');
});

test('a third zone', () => {
  const zones = [{ name: 'A', area: 'active', marginMm: 0.5 }, { name: 'B', area: 'viewing' }, { name: 'C' }];
  const upTo = (zone, mm) => ({ kinds: ['spot'], zones: [zone], rows: [{ when: `size <= ${mm}`, allow: 'any' }] });
  const module = withTable({ zones, items: [upTo('A', 0.1), upTo('B', 0.3)] });
  const { findings } = judge(module, [at(-0.5), at(-0.501), spot(0.4, { xMm: -1.95 }), spot(0.4, { xMm: -1.951 })]);
  expect(findings.map(({ zone, outcome }) => `${zone} ${outcome}`)).toEqual([
    'A exceeds',
    'B neglected',
    'B exceeds',
    'C neglected',
  ]);
});

test('a uniformity ratio', () => {
  const measures = { dimmest: 'cd/m2', brightest: 'cd/m2' };
  const module = withTable({
    items: [{ kinds: ['uniformity'], measures, rows: [{ when: 'dimmest >= 0.7 brightest', allow: 'any' }] }],
  });
  const reading = (dimmest) => [mark('uniformity', 0, { measures: { dimmest, brightest: 200 } })];
  expect(verdictOf(module, reading(140))).toBe('accept');
  expect(verdictOf(module, reading(139.9))).toBe('reject');
});

test('a critical class outranks the others', () => {
  const forbidden = (kind, name) => ({ kinds: [kind], class: name, rows: [{ allow: 0 }] });
  const module = withTable({ items: [forbidden('short', 'major'), forbidden('sharp-edge', 'critical')] });
  const result = judge(module, [mark('short', 0), mark('sharp-edge', 0)]);
  expect(result).toMatchObject({ defectClass: 'critical', defectClasses: ['critical', 'major'] });
});
