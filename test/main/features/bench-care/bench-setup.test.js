import { existsSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { closeBench } from '../../../../src-main/ports/bench.ts';
import { openStation } from '../../../../src-main/station/station.ts';
import { openVirtualBench } from '../../../../src-main/adapters/virtual-bench/virtual-bench.ts';
import { RECEIPT, scratchFolder } from '../../../support/station.js';

const spot = (xMm) => ({ kind: 'spot', polarity: 'dark', xMm, yMm: 3, lengthMm: 0.45, widthMm: 0.45 });

async function setUp(more) {
  const station = await openStation({ dataFolder: scratchFolder() });
  const { lot, module } = await station.lots.receive(RECEIPT, { simulated: true });
  const bench = await openVirtualBench(module, { seed: 1, defectRate: 0, ...more });
  onTestFinished(() => Promise.all([closeBench(bench), station.close()]));
  return { station, lot, bench, setup: await station.benchCare(), job: { module, bench, options: {} } };
}

it("sets a mapped speck aside, for that camera's units only", async () => {
  const { station, lot, bench, setup, job } = await setUp({ sensorSpecks: 2 });
  expect((await setup.mapDust(job, 'QA')).specks).toHaveLength(2);
  const { verdict, result } = await station.bench.runUnit(lot.id, 'A', bench);
  expect([verdict, result.bench.setAside.length]).toEqual(['accept', 2]);
  expect(result.limits.join()).toContain('mapped sensor dust');
  bench.camera.description = 'Another camera';
  expect((await station.bench.runUnit(lot.id, 'B', bench)).verdict).toBe('reject');
});

it('tells dust from a defect by wiping, once, and keeps both attempts', async () => {
  const { station, lot, bench } = await setUp();
  bench.chooseUnit('A', { defects: [spot(8)], dust: [spot(20)] });
  const first = await station.bench.runUnit(lot.id, 'A', bench);
  const wiped = await station.bench.wipeAndRetake(lot.id, first.id, bench);
  expect(wiped).toMatchObject({ verdict: 'reject', position: 1 });
  expect(wiped.result.wipe.summary).toMatch(/Wiped away.*\(20\.0, 3\.0\).*Still standing.*\(8\.0, 3\.0\)/);
  const { inspected, retakes } = await station.lots.show(lot.id);
  expect([inspected, retakes.map(({ id }) => id)]).toEqual([1, [first.id]]);
  expect(wiped.images.on).not.toBe(first.images.on);
  expect(existsSync(station.images.pathOf(retakes[0].images.on))).toBe(true);
  await expect(station.bench.wipeAndRetake(lot.id, wiped.id, bench)).rejects.toThrow('once');
});

it('records a known unit that passes, and one that has changed', async () => {
  const { bench, setup, job } = await setUp();
  await expect(setup.checkKnownUnit(job, 'QA', '')).rejects.toThrow('Register one');
  bench.chooseUnit('K', { defects: [spot(8)] });
  expect((await setup.registerKnownUnit(job, 'K', 'QA', '')).state).toBe('due');
  expect((await setup.checkKnownUnit(job, 'QA', '')).state).toBe('passed');
  bench.chooseUnit('K', {});
  expect((await setup.checkKnownUnit(job, 'QA', '')).state).toBe('failed');
  expect((await setup.knownUnit(job.module, false, '')).state).toBe('unregistered');
});
