import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { openRecords } from '../../../../src-main/station/store.ts';
import { replay } from '../../../../src-shared/switching/derive.ts';
import { scriptedStation } from '../../../support/station.js';
import { deliver, deliverMany, MANAGER, SOURCE } from '../../../support/switching.js';

test('switching from its checkpoint equals a whole replay, also after an old lot is corrected', async () => {
  const station = await scriptedStation();
  const { store } = await openRecords(station.dataFolder);
  const database = new Database(join(station.dataFolder, 'records.sqlite'));
  onTestFinished(() => store.close().then(() => database.close()));
  const source = { ...SOURCE, simulated: false };
  async function majorState() {
    const switching = await store.switching.switching(source);
    expect(switching).toEqual(replay(await store.switching.history(source)));
    expect(database.prepare('select place from switching_checkpoints').get().place).toBeGreaterThan(10);
    return switching.positions.major;
  }
  const first = await deliver(station, 'A', 'dead');
  await deliver(station, 'B', 'dead');
  await station.suppliers.rule(SOURCE, 'steady', MANAGER);
  await deliverMany(station, 'G', 35, 'clean');
  expect(await majorState()).toMatchObject({ cause: { code: 'relaxed' }, lots: 30 });
  await station.lots.voidUnit(first.lot.id, first.units[0].id, MANAGER);
  expect(await majorState()).toMatchObject({ cause: { code: 'start' }, lots: 36 });
});
