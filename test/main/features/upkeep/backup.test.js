import { existsSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RECORD_TABLES } from '../../../../db/audit-chain.ts';
import { MIGRATIONS } from '../../../../db/migrations/index.ts';
import { restore } from '../../../../src-main/features/upkeep/restore.ts';
import { keepOnSchedule } from '../../../../src-main/features/upkeep/schedule.ts';
import { openStation } from '../../../../src-main/station/station.ts';
import { run } from '../../../support/command-line.js';
import { copyOfFixture, frameOf, kindsOf, tamper } from '../../../support/fixture.js';
import { RECEIPT, scene, scratchFolder, scriptedStation } from '../../../support/station.js';

const DAY_MS = 86_400_000;
const BY = 'Manager 1';

async function stationWithClock(dataFolder = copyOfFixture()) {
  let aheadMs = 0;
  const station = await openStation({ dataFolder, now: () => new Date(Date.now() + aheadMs) });
  onTestFinished(() => station.close());
  return { station, pass: (days) => (aheadMs += days * DAY_MS) };
}

async function restored(backup) {
  const folder = scratchFolder();
  await restore(backup, folder);
  return scriptedStation(folder);
}

test('a backup made while units arrive restores whole, after the data folder is lost', async () => {
  const [folder, root, target] = [copyOfFixture(), scratchFolder(), scratchFolder()];
  const station = await scriptedStation(folder);
  const { id } = (await station.lots.receive({ ...RECEIPT, lotSize: 1000 })).lot;
  await station.bench.addUnit(id, 'first', scene('clean'));
  const making = station.upkeep.backUp(root);
  for (let unit = 0; unit < 10; unit++) await station.bench.addUnit(id, `S${unit}`, scene(`picture ${unit}`));
  const made = await making;
  const bad = await station.lots.show((await station.lots.find('BAD')).id);
  rmSync(join(folder, 'images'), { recursive: true });

  const { status, lines } = await run(target, 'restore', root, '--head', made.head, '--json');
  expect([status, lines()]).toMatchObject([0, [{ ok: true, head: made.head }]]);
  const again = await scriptedStation(target);
  expect(await again.lots.show(bad.lot.id)).toEqual(bad);
  expect((await again.lots.show(id)).units[0].serial).toBe('first');
  expect((await (await again.catalog()).show('OWN-1')).module.part).toBe('OWN-1');
  await again.bench.addUnit(id, 'next', scene('clean'));
  expect((await again.upkeep.verify(made.head)).ok).toBe(true);
  await expect(restore(root, target)).rejects.toThrow('is not empty');
  await expect(restore(target, scratchFolder())).rejects.toThrow('holds no backup');
});

test('the schedule keeps the newest backups, and damage spoils no earlier one', async () => {
  const { station, pass } = await stationWithClock();
  const { upkeep } = station;
  await upkeep.changeSettings({ backupFolder: scratchFolder() }, BY);
  const manual = await upkeep.backUp();
  const made = [];
  for (let day = 0; day < 3; day++) {
    made.unshift((await upkeep.backUpIfDue()).folder);
    expect(await upkeep.backUpIfDue()).toBeUndefined();
    pass(1);
  }
  expect((await upkeep.backups()).map(({ folder }) => folder)).toEqual([made[0], made[1], manual.folder]);

  truncateSync(station.images.pathOf(await frameOf(station, 'BAD', 'S5')), 20);
  tamper(station.dataFolder, 'delete from waivers');
  expect(kindsOf(await upkeep.backUpIfDue())).toEqual(['deleted', 'changed-image']);
  expect((await (await restored(made[1])).upkeep.verify()).ok).toBe(true);
});

test('a serving station backs up by itself, and says when it cannot', async () => {
  const { upkeep, dataFolder } = await scriptedStation(copyOfFixture());
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const warnings = [];
  async function serveAWhile() {
    const stop = keepOnSchedule(upkeep, (text) => warnings.push(text));
    vi.advanceTimersToNextTimer();
    await stop();
  }
  await serveAWhile();
  const [latest] = await upkeep.backups();
  expect([latest.reason, warnings]).toEqual(['scheduled', []]);
  expect((await (await restored(latest.folder)).upkeep.verify()).ok).toBe(true);
  await upkeep.changeSettings({ backupFolder: join(dataFolder, 'judging.json', 'inside') }, BY);
  await serveAWhile();
  expect(warnings).toEqual([expect.stringContaining('will be retried')]);
});

test('a database from before the trail is backed up, then migrated with its rows chained', async () => {
  const [source, folder] = [copyOfFixture(), copyOfFixture()];
  rmSync(join(folder, 'records.sqlite'));
  const database = new Database(join(folder, 'records.sqlite'));
  const db = new Kysely({ dialect: new SqliteDialect({ database }) });
  for (const migration of MIGRATIONS.slice(0, 11)) await migration(db);
  database.exec('create table schema_versions (version integer primary key); insert into schema_versions values (11)');
  database.prepare('attach ? as source').run(join(source, 'records.sqlite'));
  for (const table of [...RECORD_TABLES.slice(0, RECORD_TABLES.indexOf('keeping_revisions')), 'lot_index']) {
    const columns = database.pragma(`main.table_info(${table})`).map(({ name }) => name);
    database.exec(`insert into main.${table} select ${columns.join()} from source.${table}`);
  }
  database.close();

  const { upkeep } = await scriptedStation(folder);
  const found = await upkeep.verify();
  expect(found).toMatchObject({ ok: true, images: 9 });
  const [backup, ...others] = await upkeep.backups();
  expect([backup.reason, others]).toEqual(['migration', []]);
  const copy = new Database(join(backup.folder, 'records.sqlite'));
  expect(copy.prepare('select max(version) from schema_versions').pluck().get()).toBe(11);
  copy.close();
  expect(await (await restored(backup.folder)).upkeep.verify()).toEqual(found);
  expect(readdirSync((await scriptedStation()).dataFolder)).not.toContain('backups');
});

test('retention drops only what no evidence shares, and only when it is due', async () => {
  const { station, pass } = await stationWithClock();
  const { upkeep } = station;
  const signedAt = Date.parse((await station.lots.show((await station.lots.find('GOOD')).id)).closing.signed.at);
  const ageDays = Math.max(0, Math.ceil((Date.now() - signedAt) / DAY_MS));
  pass(100);
  expect((await upkeep.dropOldFrames(BY)).frames).toBe(0);
  await expect(upkeep.changeSettings({ retentionDays: 1 }, BY)).rejects.toThrow('30');
  await upkeep.changeSettings({ retentionDays: ageDays + 400 }, BY);
  expect((await upkeep.dropOldFrames(BY)).frames).toBe(0);

  pass(800);
  const good = (await station.lots.find('GOOD')).id;
  const before = await station.lots.show(good);
  expect((await upkeep.dropOldFrames(BY)).frames).toBe(2);
  // The third unit's picture is also in the rejected lot.
  expect(before.units.map(({ images }) => existsSync(station.images.pathOf(images.on)))).toEqual([false, false, true]);
  expect(await upkeep.droppedAt(before.units[0].images.on)).toBeDefined();
  expect(await upkeep.verify()).toMatchObject({ ok: true, images: 7, droppedImages: 2 });
  expect(await station.lots.show(good)).toEqual(before);
  expect((await upkeep.dropOldFrames(BY)).frames).toBe(0);
  const approval = (await station.benchCare()).approveSample(
    { unitId: before.units[0].id },
    { who: BY, why: 'Typical' },
  );
  await expect(approval).rejects.toThrow('no longer kept');
  expect((await (await restored((await upkeep.backUp(scratchFolder())).folder)).upkeep.verify()).ok).toBe(true);
});

test('a reopened lot keeps its frames, and a forged drop excuses no loss', async () => {
  const { station, pass } = await stationWithClock();
  await station.upkeep.changeSettings({ retentionDays: 30 }, BY);
  await station.lots.reopen((await station.lots.find('GOOD')).id, { who: BY, why: 'A complaint' });
  pass(800);
  expect((await station.upkeep.dropOldFrames(BY)).frames).toBe(0);
  const hash = await frameOf(station, 'BAD', 'S5');
  rmSync(station.images.pathOf(hash));
  tamper(station.dataFolder, `insert into dropped_images values ('${hash}', '', 'Nobody')`);
  expect(kindsOf(await station.upkeep.verify())).toEqual(['inserted', 'missing-image']);
});
