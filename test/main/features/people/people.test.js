import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openStation } from '../../../../src-main/station/station.ts';
import { hashPin } from '../../../../src-main/features/people/pin-hash.ts';
import { waitSeconds } from '../../../../src-main/features/people/throttle.ts';
import { GUEST } from '../../../../src-shared/people/people.ts';

const PIN = '907153862410';
const dataFolder = mkdtempSync(join(tmpdir(), 'lcd-iqc-people-'));
let [station, manager, clockMs] = [undefined, undefined, Date.UTC(2026, 0, 1)];
const open = async () => (station = await openStation({ dataFolder, now: () => new Date(clockMs) }));

beforeAll(open);
afterAll(async () => {
  await station.close();
  rmSync(dataFolder, { recursive: true });
});

// Each step goes on from the one before.
it('lets the guest make one manager, and nobody else', async () => {
  const add = (name, role) => station.people.add({ name, role, pin: PIN }, GUEST);
  await expect(add('I1', 'inspector')).rejects.toThrow('There must be an active manager');
  const tries = await Promise.allSettled([add('QA 1', 'manager'), add('QA 1', 'manager')]);
  expect(tries.find(({ reason }) => reason).reason.message).toMatch('A manager exists already');
  [manager] = await station.people.list();
  expect(await station.people.list()).toEqual([{ id: manager.id, name: 'QA 1', role: 'manager', active: true }]);
});

it('refuses a taken name, a short PIN and the loss of the last manager', async () => {
  const add = (name, pin) => station.people.add({ name, role: 'inspector', pin }, manager);
  await expect(add(' qa １', PIN)).rejects.toThrow('That name is taken');
  await expect(add('I1', '123')).rejects.toThrow('4 to 12 digits');
  for (const change of [{ role: 'engineer' }, { active: false }]) {
    await expect(station.people.change(manager.id, change, 'QA 1')).rejects.toThrow('active manager');
  }
});

it('grants five guesses, even in parallel, and keeps the wait over a restart', async () => {
  const outcomes = await Promise.all(Array.from({ length: 8 }, () => station.people.checkPin(manager.id, '0000')));
  expect(outcomes.filter(({ kind }) => kind === 'wrong-pin')).toHaveLength(5);
  await station.close();
  expect(readFileSync(join(dataFolder, 'records.sqlite'), 'latin1')).not.toContain(PIN);
  await open();
  expect(await station.people.checkPin(manager.id, PIN)).toEqual({ kind: 'wait', waitSeconds: 30 });
  clockMs += 30_000;
  expect(await station.people.checkPin(manager.id, '0000')).toEqual({ kind: 'wrong-pin', waitSeconds: 60 });
});

it('ends the wait with a new PIN, which may be typed in full-width digits', async () => {
  await station.people.change(manager.id, { pin: '2468' }, 'QA 1');
  expect((await station.people.checkPin(manager.id, '２４６８')).kind).toBe('signed-in');
  expect(await station.people.checkPin(manager.id, PIN)).toEqual({ kind: 'wrong-pin', waitSeconds: 0 });
});

it('never waits longer than 15 minutes, even with the clock set back', () => {
  const last = { failures: 5000, at: '2026-01-01T00:00:00Z' };
  expect(waitSeconds(last, new Date(last.at))).toBe(900);
  expect(waitSeconds(last, new Date('2025-01-01'))).toBe(0);
});

it('salts each hash', async () => {
  expect(await hashPin(PIN)).not.toBe(await hashPin(PIN));
});
