import { describe, expect, it } from 'vitest';
import { lotDraw } from '../../../../src-shared/lot/draw.ts';
import { hire, MANAGER, RECEIPT, scene, scriptedStation } from '../../../support/station.js';
import { workingSample } from '../../../../src-shared/lot/working-sample.ts';

const SIGNED = { who: 'Inspector 1', why: 'Wrong label' };
const places = ({ units }) => units.map(({ serial, position }) => `${position}:${serial}`);

async function lotWith(scenes, lotSize = 3) {
  const station = await scriptedStation();
  const lotId = (await station.lots.receive({ ...RECEIPT, lotSize })).lot.id;
  const add = (serial, name = 'clean') => station.bench.addUnit(lotId, serial, scene(name));
  const units = [];
  for (const [serial, name] of Object.entries(scenes)) units.push(await add(serial, name));
  return { station, course: station.lots, lotId, add, units, show: () => station.lots.show(lotId) };
}

describe('a void', () => {
  it('stays on record, and frees its place and its serial', async () => {
    const { course, lotId, add, units, show } = await lotWith({ A: 'clean', B: 'clean', C: 'clean' });
    await expect(course.voidUnit(lotId, units[0].id, { ...SIGNED, why: ' ' })).rejects.toThrow('Give a reason');
    await course.voidUnit(lotId, units[0].id, SIGNED);
    await expect(course.voidUnit(lotId, units[0].id, SIGNED)).rejects.toThrow('void already');
    expect(places(await show())).toEqual(['1:B', '2:C']);
    await add('a');
    const detail = await show();
    expect(places(detail)).toEqual(['1:B', '2:C', '3:a']);
    expect(detail.course.voided).toMatchObject([{ ...SIGNED, unit: { serial: 'A', verdict: 'accept' } }]);
    await expect(add('A')).rejects.toThrow('already in the sample');
  });

  it("needs a manager where it could undo the lot's rejection", async () => {
    const { station, course, lotId, units } = await lotWith({ A: 'dead' });
    await hire(station);
    await expect(course.voidUnit(lotId, units[0].id, SIGNED)).rejects.toThrow('Ask a manager');
    expect((await course.voidUnit(lotId, units[0].id, MANAGER)).verdict).toBe('pending');
  });

  it('adds one place to the draw, and moves none', async () => {
    const { course, lotId, units } = await lotWith({ A: 'clean' }, 500);
    await expect(course.setPacking(lotId, 'I', 2.5)).rejects.toThrow('whole number');
    const before = lotDraw(workingSample(await course.setPacking(lotId, 'I', 40)));
    const after = lotDraw(workingSample(await course.voidUnit(lotId, units[0].id, SIGNED)));
    expect(after.places.slice(0, -1)).toEqual(before.places);
    expect(after.taken).toBe(1);
  });
});

it('takes no unit while paused or stopped at Re', async () => {
  const { course, lotId, add } = await lotWith({});
  await course.pause(lotId, SIGNED);
  await expect(add('A')).rejects.toThrow('paused by Inspector 1');
  await course.resume(lotId, 'Inspector 2');
  await expect(course.chooseAtRe(lotId, true, SIGNED)).rejects.toThrow('No class has reached Re');
  await add('A', 'dead');
  await course.chooseAtRe(lotId, true, SIGNED);
  await expect(add('B')).rejects.toThrow('stopped lot');
  await course.chooseAtRe(lotId, false, SIGNED);
  expect((await add('B')).position).toBe(2);
});

describe('a measured crack', () => {
  const corner = (b, more) => ({ checkId: '16-corner', values: { a: '0,5', t: '1.1', b, c: 2 }, ...more });
  async function record(readings) {
    const { station, units, show } = await lotWith({ A: 'clean' });
    await station.bench.recordManualChecks(units[0].id, { failed: [], readings, who: 'I' });
    return (await show()).units[0];
  }

  it.each([
    ['3,0', 3, 'accept'],
    ['3,01', 3.01, 'reject'],
  ])('of %s mm is judged by the table', async (typed, b, verdict) => {
    expect(await record([corner(typed)])).toMatchObject({
      verdict,
      manualOutcomes: [{ readings: [{ values: { b } }] }],
    });
  });

  it('counts with the others against their total', async () => {
    expect((await record(Array(6).fill(corner(1)))).verdict).toBe('reject');
  });

  it('is never passed unmeasured, or unruled where the table is silent', async () => {
    await expect(record([corner('')])).rejects.toThrow('Give b of');
    await expect(record([corner(1, { zone: 'A' })])).rejects.toThrow('Say whether');
    expect((await record([corner(1, { zone: 'A', ruling: 'fail' })])).verdict).toBe('reject');
    expect((await record([corner(4, { ruling: 'pass' })])).verdict).toBe('reject');
  });
});
