import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { activeArea } from '../../../src-shared/panel/geometry.ts';
import { heatMap } from '../../../src-shared/review/heat-map.ts';

const { geometry } = loadModule('GENERIC-1602');
const { widthMm, heightMm } = activeArea(geometry);
const share = (seed) => createHash('sha256').update(seed).digest().readUInt32BE() / 2 ** 32;
const spot = (unitId, xMm, yMm) => ({ unitId, kind: 'spot', xMm, yMm });
const scatter = (seed, count) =>
  Array.from({ length: count }, (_, at) =>
    spot(`u${at}`, widthMm * share(`x${seed} ${at}`), heightMm * share(`y${seed} ${at}`)),
  );

it.each([5, 30, 200])('seldom calls %i scattered spots recurring', (count) => {
  const alarms = Array.from({ length: 100 }, (_, seed) => heatMap(geometry, scatter(seed, count)).recurrences.length);
  expect(alarms.filter(Boolean).length).toBeLessThanOrEqual(3);
});

it('finds a cluster across a cell border among scattered spots', () => {
  const cluster = Array.from({ length: 8 }, (_, at) => spot(`c${at}`, 19.6 + at / 8, 4.5 + (at % 3) / 2));
  const { recurrences } = heatMap(geometry, [...scatter(1, 30), ...cluster]);
  expect(recurrences).toHaveLength(1);
  expect(Math.hypot(recurrences[0].xMm - 20, recurrences[0].yMm - 5)).toBeLessThan(0.5);
});

it('counts units, not findings', () => {
  const { cells, recurrences } = heatMap(
    geometry,
    [5, 5.1, 5.2, 5.3].map((xMm) => spot('one', xMm, 5)),
  );
  expect([Math.max(...cells.map(({ units }) => units)), recurrences]).toEqual([1, []]);
});

it('names a column that is open on several units', () => {
  const open = ['a', 'b', 'c', 'd'].map((unitId) => ({ unitId, kind: 'open-segment', xMm: 10, yMm: 5, column: 14 }));
  expect(heatMap(geometry, open).recurrences).toMatchObject([{ column: 14, row: undefined, units: 4 }]);
});
