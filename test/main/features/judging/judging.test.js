import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { closeBench } from '../../../../src-main/ports/bench.ts';
import { measureMotion } from '../../../../src-main/features/bench-run/burst.ts';
import { openStation } from '../../../../src-main/station/station.ts';
import { openVirtualBench } from '../../../../src-main/adapters/virtual-bench/virtual-bench.ts';
import { run as cli } from '../../../support/command-line.js';
import { RECEIPT, scene, scriptedStation } from '../../../support/station.js';

const module = loadModule('TM81ABCWVBYA');
const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-test-'));
const dataFolder = join(scratch, 'data');
const SIGNED = { who: 'QA', why: 'Agreed with the supplier' };
let station, bench, sound;

const receive = (lot) => station.lots.receive({ ...RECEIPT, lot, lotSize: 20 }, { simulated: true });
const misses = ({ result }) => result.explanations.flatMap(({ params }) => params.miss?.check ?? []);

function run({ lot }, serial, glass) {
  bench.chooseUnit(serial, { seed: serial.length, glass });
  return station.bench.runUnit(lot.id, serial, bench);
}

beforeAll(async () => {
  station = await openStation({ dataFolder });
  bench = await openVirtualBench(module, { seed: 1, defectRate: 0 });
  sound = await run(await receive('first'), 'sound');
});

afterAll(async () => {
  await closeBench(bench);
  await station.close();
  rmSync(scratch, { recursive: true });
});

describe('the burst', () => {
  it('times sound glass, whose S-curve takes 0.61 of 250 ms from 10% to 90%', () => {
    const { responseOnMs, responseOffMs, flickerPercent } = sound.result.optics;
    expect(sound.verdict).toBe('accept');
    for (const ms of [responseOnMs, responseOffMs]) expect(Math.abs(ms - 152)).toBeLessThan(15);
    expect(flickerPercent).toBeLessThan(1);
  });

  it.each([
    ['slow', { slowness: 2.2 }, ['response-on', 'response-off']],
    ['flickering', { flicker: { hz: 7, depth: 0.1 } }, ['flicker']],
  ])('sends %s glass to review', async (name, glass, checks) => {
    const unit = await run(await receive(name), name, glass);
    expect([unit.verdict, misses(unit)]).toEqual(['review', checks]);
  });

  it('says when the camera is too slow', async () => {
    const preview = () => bench.clock.sleep(100).then(() => bench.camera.preview());
    await bench.fixture.powerUp(module);
    for (const camera of [{}, { preview }]) {
      expect(await measureMotion(module, { ...bench, camera }, {})).toMatchObject({ untold: 'camera-too-slow' });
    }
    await bench.fixture.powerDown();
  });
});

describe('a limit sample', () => {
  it('rejects pale and off-colour glass in later lots, until it is withdrawn', async () => {
    const { sample } = await (await station.benchCare()).approveSample({ unitId: sound.id }, SIGNED);
    await station.judging.saveSettings({ guardBand: 1, burstUnits: 0 });
    const lot = await receive('second');
    const [alike, pale, grey] = [
      await run(lot, 'another'),
      await run(lot, 'pale', { contrast: 0.8 }),
      await run(lot, 'greyish', { background: 'grey' }),
    ];
    expect(alike.result).toMatchObject({ verdict: 'accept', limitSample: { id: sample.id, who: 'QA' } });
    expect(alike.result.optics.responseOnMs).toBeUndefined();
    expect([pale.verdict, misses(pale)]).toEqual(['reject', ['contrast-ratio']]);
    expect([grey.verdict, misses(grey)]).toEqual(['reject', expect.arrayContaining(['background-colour'])]);

    writeFileSync(join(scratch, 'pale.json'), JSON.stringify(pale.result));
    const [again] = (await cli(dataFolder, 'judge', '--json', join(scratch, 'pale.json'))).lines();
    expect(again).toMatchObject({ verdict: 'reject', reasons: pale.result.reasons });

    const input = await station.lots.report(lot.lot.id);
    const text = execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' });
    for (const words of [sample.id.slice(0, 8), 'Virtual bench, seed 1', 'What this bench resolves', '1 exceeded']) {
      expect(text).toContain(words);
    }

    expect((await station.lots.show(sound.lotId)).judging.limitSample).toBeUndefined();
    expect((await station.lots.receive(RECEIPT)).judging.limitSample).toBeUndefined();
    await station.judging.withdrawSample({ part: module.part, simulated: true }, SIGNED);
    expect((await receive('third')).judging.limitSample).toBeUndefined();
    expect((await station.lots.show(lot.lot.id)).judging.limitSample).toEqual(sample);
  });

  it('comes from a whole capture folder on the command line', async () => {
    const folder = join(scratch, 'sample');
    mkdirSync(folder);
    for (const [name, hash] of Object.entries(sound.images)) {
      copyFileSync(station.images.pathOf(hash), join(folder, `${name}.jpg`));
    }
    const approve = ['limit-samples', 'approve', '--json', '--who', 'QA', '--why', 'Agreed', '--module', module.part];
    const [entry] = (await cli(dataFolder, ...approve, '--captures', folder)).lines();
    expect(entry).toMatchObject({ simulated: false, sample: { images: sound.images } });

    const unused = join(scratch, 'unused');
    const analyzed = await cli(unused, 'analyze', '--json', '--guard-band', '2', '--module', module.part, folder);
    expect([analyzed.lines()[0].guardBand, existsSync(unused)]).toEqual([2, false]);

    rmSync(join(folder, 'off.jpg'));
    const refused = await cli(dataFolder, ...approve, '--captures', folder);
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('all six patterns') });
  });
});

it('keeps a doubt about the supply current when a result is judged again', async () => {
  const explanations = [{ code: 'high-current', params: { currentMa: 2.5, limitMa: 2 } }];
  writeFileSync(join(scratch, 'hot.json'), JSON.stringify({ ...sound.result, explanations }));
  const [again] = (await cli(dataFolder, 'judge', '--json', join(scratch, 'hot.json'))).lines();
  expect(again).toMatchObject({ verdict: 'review', explanations });
});

it('judges a lot by the guard band that it was received under', async () => {
  const scripted = await scriptedStation();
  await scripted.judging.saveSettings({ guardBand: 0 });
  const { lot } = await scripted.lots.receive(RECEIPT);
  await scripted.judging.saveSettings({ guardBand: 1 });
  expect((await scripted.bench.addUnit(lot.id, 'A', scene('doubtful'))).result).toMatchObject({
    verdict: 'accept',
    guardBand: 0,
  });
  await expect(scripted.lots.receiveOrResume({ ...RECEIPT, guardBand: 1 })).rejects.toThrow(/guard band 0, not 1/);
  const later = await scripted.lots.receive({ ...RECEIPT, lot: 'L2' });
  expect((await scripted.bench.addUnit(later.lot.id, 'A', scene('doubtful'))).verdict).toBe('review');
  writeFileSync(join(scripted.dataFolder, 'judging.json'), '{"guardBand": -1}');
  await expect(scripted.lots.receive({ ...RECEIPT, lot: 'L3' })).rejects.toThrow(/judging.json.*from 0 to 100/);
});
