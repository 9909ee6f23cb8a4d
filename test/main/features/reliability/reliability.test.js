import { expect, onTestFinished, test } from 'vitest';
import { openStation } from '../../../../src-main/station/station.ts';
import { RECEIPT, scratchFolder, scriptedVision } from '../../../support/station.js';

const hour = (count) => new Date(Date.UTC(2026, 2, 1) + count * 3_600_000).toISOString();
const spot = (xMm, sizeMm) => ({ kind: 'spot', xMm, yMm: 3, lengthMm: sizeMm, widthMm: sizeMm, polarity: 'dark' });

/** A "picture" is the JSON of what vision is to find in it. */
const vision = {
  ...scriptedVision,
  async examine(_, { on }) {
    const { contrastRatio = 20, ...found } = JSON.parse(on);
    const seen = await scriptedVision.examine(_, { on: 'clean' });
    const frames = [{ ...seen.frames[0], mmPerPixel: 0.03 }];
    return { ...seen, frames, optics: { contrastRatio }, gauge: { blurMm: 0.02, noise: 0.01 }, ...found };
  },
};

async function laboratory(module = RECEIPT.module) {
  const clock = { hours: 0 };
  const station = await openStation({ dataFolder: scratchFolder(), vision, now: () => new Date(hour(clock.hours)) });
  onTestFinished(() => station.close());
  const lotId = (await station.lots.receive({ ...RECEIPT, module })).lot.id;
  const desk = station.reliability;
  const start = async (serial, name = 'high temperature storage') => ({
    ...{ lotId, who: 'Engineer 1' },
    number: (await desk.start({ lotId, who: 'Engineer 1' }, { serial, name })).number,
  });
  const inspect = (on, stage, { currentMa = 1.1, ...found } = {}) =>
    desk.inspectPictures(
      on,
      { stage, currentMa: currentMa ?? undefined },
      { on: Buffer.from(JSON.stringify({ ...found, stage })) },
    );
  async function stressed(serial, before, after) {
    const [on, from] = [await start(serial), hour(clock.hours)];
    await inspect(on, 'before', before);
    await desk.recordStress(on, { from, to: hour((clock.hours += 240)) });
    clock.hours += 24;
    const judged = await inspect(on, 'after', after);
    return { on, ...judged, outcomes: Object.fromEntries(judged.checks.map(({ check, outcome }) => [check, outcome])) };
  }
  return { station, lotId, desk, clock, start, inspect, stressed };
}

test("the steps keep their order, and the sheet's duration and recovery time", async () => {
  const { desk, clock, start, inspect } = await laboratory();
  await expect(start('S1', 'Salt spray')).rejects.toThrow('Choose from High temperature storage');
  const on = await start('S1', 'Low temperature operation');
  await expect(inspect(on, 'after')).rejects.toThrow('before the stress first');
  await expect(inspect(on, 'before', { retake: ['Blurred.'] })).rejects.toThrow('Blurred');
  await expect(inspect(on, 'before', { missingPatterns: ['off'] })).rejects.toThrow('Add off');
  await expect(inspect(on, 'before', { observations: [spot(5, 1)] })).rejects.toThrow('defective before');
  await expect(inspect(on, 'before', { currentMa: null })).rejects.toThrow('limits the supply current');
  await inspect(on, 'before');
  clock.hours = 243;
  const stress = (from, to) => desk.recordStress(on, { from: hour(from), to: hour(to) });
  await expect(stress(0, 239)).rejects.toThrow('240 h');
  await expect(stress(-1, 240)).rejects.toThrow('before the first inspection');
  await expect(stress(0, 244)).rejects.toThrow('future');
  await stress(0, 240);
  await expect(inspect(on, 'after')).rejects.toThrow('recover for 4 h. Inspect it 60 min later');
  clock.hours = 244;
  expect((await inspect(on, 'after')).verdict).toBe('pending');
  expect((await desk.conclude(on, { passed: true })).verdict).toBe('pass');
  await expect(desk.abandon(on, { why: 'Late' })).rejects.toThrow('has ended');
});

test.each([
  [{ contrastRatio: 16 }, 'contrast', 'met'],
  [{ contrastRatio: 14 }, 'contrast', 'doubtful'],
  [{ contrastRatio: 12 }, 'contrast', 'failed'],
  [{ optics: {} }, 'contrast', 'doubtful'],
  [{ frames: [{ pattern: 'on', mmPerPixel: 0.02 }] }, 'contrast', 'doubtful'],
  [{ currentMa: 1.21 }, 'current', 'met'],
  [{ currentMa: 1.22 }, 'current', 'failed'],
  [{ observations: [spot(5.05, 0.15)] }, 'new-defects', 'met'],
  [{ observations: [spot(20, 0.15)] }, 'new-defects', 'doubtful'],
  [{ observations: [spot(5, 0.6)] }, 'new-defects', 'failed'],
])('after the stress, %j makes %s %s', async (after, check, outcome) => {
  const { stressed } = await laboratory();
  const { outcomes, verdict } = await stressed('S1', { observations: [spot(5, 0.15)] }, after);
  expect([outcomes[check], verdict]).toEqual([outcome, outcome === 'failed' ? 'fail' : 'pending']);
});

test('a doubt is settled with a reason, and a failure can be neither passed nor abandoned away', async () => {
  const { desk, stressed } = await laboratory();
  const doubtful = await stressed('S1', {}, { contrastRatio: 14.5 });
  await expect(desk.conclude(doubtful.on, { passed: true })).rejects.toThrow('Give a reason');
  expect((await desk.conclude(doubtful.on, { passed: true, why: 'Photometer: 0.76' })).verdict).toBe('pass');
  const failed = await stressed('S2', {}, { currentMa: 3 });
  await expect(desk.conclude(failed.on, { passed: true, why: 'Fine' })).rejects.toThrow('cannot pass');
  expect((await desk.abandon(failed.on, { why: 'Unwelcome' })).verdict).toBe('fail');
});

test('a unit gets a second test only where the sheet allows it', async () => {
  const [strict, lenient] = [await laboratory(), await laboratory('C81BXBSYSY6WT55XAA')];
  for (const { desk, start, stressed } of [strict, lenient]) {
    const { on } = await stressed('S1', {}, {});
    await expect(start('s1')).rejects.toThrow('still in test 1');
    await desk.conclude(on, { passed: true });
  }
  await expect(strict.start('s1', 'Shock')).rejects.toThrow('one test a unit');
  expect((await lenient.start('s1', 'Humidity')).number).toBe(2);
  const racing = await Promise.allSettled([strict.start('S2'), strict.start('S2')]);
  expect(racing.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});
