import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { closeBench } from '../../../../src-main/ports/bench.ts';
import { openStation } from '../../../../src-main/station/station.ts';
import { openVirtualBench } from '../../../../src-main/adapters/virtual-bench/virtual-bench.ts';

const module = loadModule('TM81ABCWVBYA');
const dataFolder = mkdtempSync(join(tmpdir(), 'lcd-iqc-test-'));
let station, bench, lot;

beforeAll(async () => {
  station = await openStation({ dataFolder });
  const receipt = { module: module.part, supplier: 'Acme', lot: 'L1', lotSize: 1000 };
  ({ lot } = await station.lots.receive(receipt, { simulated: true }));
  bench = await openVirtualBench(module, { seed: 1, defectRate: 0 });
});

afterAll(async () => {
  await closeBench(bench);
  await station.close();
  rmSync(dataFolder, { recursive: true, force: true });
});

function run(serial, unit = {}, options = {}) {
  bench.chooseUnit(serial, unit);
  return station.bench.runUnit(lot.id, serial, bench, options);
}

describe('a unit, through the firmware, the controller, the glass and the camera', () => {
  it('is accepted when it is sound, with nothing refused and the power off', async () => {
    const { result, simulated } = await run('sound');
    expect(result).toMatchObject({ verdict: 'accept', findings: [], bench: { bus: 'passed' } });
    expect([simulated, bench.refusals(), bench.board.violations, bench.board.pins.supplyV]).toEqual([true, [], [], 0]);
  });

  const round = (sizeMm) => ({ lengthMm: sizeMm, widthMm: sizeMm });

  it.each([
    { kind: 'spot', xMm: 12, yMm: -2, ...round(0.4), polarity: 'dark' },
    { kind: 'line', xMm: 20, yMm: 4, lengthMm: 3.5, widthMm: 0.08, angleDeg: 30, polarity: 'dark' },
    { kind: 'contrast-variation', xMm: 8.6, yMm: 3.8, ...round(2), strength: -0.25 },
    { kind: 'pinhole', xMm: 4.45, yMm: 1.7, ...round(0.3) },
    { kind: 'deformation', form: 'bite', column: 12, row: 4, edge: 'left', lengthMm: 0.35, widthMm: 0.25 },
    { kind: 'open-segment', column: 7 },
    { kind: 'open-common', row: 10 },
    { kind: 'short', column: 21 },
    { kind: 'dead-dot', column: 39, row: 0 },
    { kind: 'stuck-dot', column: 3, row: 5 },
    { kind: 'no-display' },
  ])('has its $kind found, and nothing else', async (defect) => {
    const { result } = await run(defect.kind, { seed: 2, defects: [defect] });
    const { kind, column, row, xMm, yMm } = defect;
    const place = xMm ? { xMm: expect.closeTo(xMm, 0), yMm: expect.closeTo(yMm, 0) } : { column, row };
    const expected = Object.entries({ kind, ...place }).filter(([, value]) => value !== undefined);
    expect(result.findings).toMatchObject([Object.fromEntries(expected)]);
  });

  it.each([
    [/DB3.*low/, { stuckLine: { line: 3, level: 0 } }],
    [/DB1.*DB2/, { shortedLines: [1, 2] }],
    [/does not answer/, { dead: true }],
    [/stays busy/, { busyForEver: true }],
    [/too much current/, { shorted: true }],
  ])('is rejected for %s once a known good unit has passed', async (named, faults) => {
    const { result } = await run(Object.keys(faults)[0], { faults });
    expect(result).toMatchObject({
      verdict: 'reject',
      defectClass: 'major',
      bench: { bus: 'failed', busFault: expect.stringMatching(named) },
    });
  });
});

describe('a fault of the bench', () => {
  const atChecker = (fault) => ({ onProgress: ({ pattern }) => pattern === 'checker' && fault() });

  it.each([
    ['camera-lost', {}, atChecker(() => (bench.camera.fault = 'lost'))],
    ['camera-frozen', {}, atChecker(() => (bench.camera.fault = 'frozen'))],
    ['bridge-silent', {}, atChecker(() => bench.board.faults.pullCable())],
  ])('ends as %s, powered down and uncounted, and the lot goes on', async (code, unit, options) => {
    const { inspected, course } = await station.lots.show(lot.id);
    await expect(run(code, unit, options)).rejects.toMatchObject({ name: 'BenchError', code });
    expect(bench.board.pins.supplyV).toBe(0);
    bench.camera.fault = null;
    await bench.reconnect();
    expect(await run(code)).toMatchObject({ verdict: 'accept', position: inspected + 1 });
    expect((await station.lots.show(lot.id)).course.failedAttempts).toBe(course.failedAttempts + 1);
  });

  it('stops the run when the controller refuses its driver', async () => {
    const slow = structuredClone(module);
    slow.controller.executionUs.data *= 4;
    const mismatched = await openVirtualBench(slow, { seed: 1, defectRate: 0 });
    await mismatched.fixture.powerUp(module);
    await mismatched.fixture.show('on');
    await expect(mismatched.camera.capture()).rejects.toThrow(/refused .* before the chip was ready/);
    await closeBench(mismatched);
  });
});
