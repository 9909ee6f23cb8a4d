import { closeSync, openSync, rmSync, truncateSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { RECORD_TABLES } from '../../../../db/audit-chain.ts';
import { run } from '../../../support/command-line.js';
import { recordEverything } from '../../../support/every-record.js';
import { copyOfFixture, frameOf, kindsOf, tamper } from '../../../support/fixture.js';
import { RECEIPT, scratchFolder, scriptedStation } from '../../../support/station.js';

test('what the station writes joins the trail, row for row', async () => {
  const dataFolder = scratchFolder();
  await recordEverything({ dataFolder });
  const found = await (await scriptedStation(dataFolder)).upkeep.verify();
  // Six frames, the logo and a signed report in two languages.
  expect(found).toMatchObject({ ok: true, images: 9, damage: [] });
  const database = new Database(join(dataFolder, 'records.sqlite'));
  const count = (table) => database.prepare(`select count(*) from ${table}`).pluck().get();
  expect(found.records).toBe(RECORD_TABLES.reduce((sum, table) => sum + count(table), 0));
  database.close();
});

test.each([
  ['an edited unit', `update units set verdict = 'accept' where serial = 'S5'`, ['edited']],
  ['an edited role', `update user_revisions set role = 'engineer' where number = 1`, ['edited']],
  ['a deleted row', 'delete from waivers', ['deleted']],
  ['an inserted row', `insert into erp_keys values ('00', 'make', 'Other', 'Nobody', '')`, ['inserted']],
  ['a row moved to another lot', `update waivers set lot_id = 'other'`, ['deleted', 'inserted']],
  ['an edited verdict in the list', `update lot_index set verdict = 'accept' where lot_key like 'bad'`, ['index']],
  [
    'a row deleted with its link',
    `delete from waivers; delete from audit_trail where table_name = 'waivers'`,
    ['trail'],
  ],
  [
    'an edited link',
    `update audit_trail set row_key = 'x' where table_name = 'waivers'`,
    ['trail', 'deleted', 'inserted'],
  ],
  [
    'the last record cut off',
    `delete from catalog_revisions; delete from audit_trail where table_name = 'catalog_revisions'`,
    ['trail'],
  ],
])('catches %s', async (_, statements, kinds) => {
  const folder = copyOfFixture();
  tamper(folder, statements);
  expect(kindsOf(await (await scriptedStation(folder)).upkeep.verify())).toEqual(kinds);
});

test('a head kept elsewhere outlives new records, and catches a trail that was neatly cut', async () => {
  const folder = copyOfFixture();
  const station = await scriptedStation(folder);
  const first = await station.upkeep.verify();
  await station.upkeep.changeSettings({ backupsKept: 9 }, 'Manager 1');
  const second = await station.upkeep.verify(first.head.toUpperCase());
  expect(second.ok).toBe(true);
  tamper(
    folder,
    `delete from keeping_revisions where number = 2; delete from audit_trail where number = ${second.records};
     update audit_head set number = ${first.records}, hash = '${first.head}'`,
  );
  expect((await station.upkeep.verify()).ok).toBe(true);
  expect(kindsOf(await station.upkeep.verify(second.head))).toEqual(['trail']);
});

test('a record whose link cannot be written is not stored', async () => {
  const folder = scratchFolder();
  const station = await scriptedStation(folder);
  tamper(folder, `create trigger refuse before insert on audit_trail begin select raise(abort, 'refused'); end`);
  await expect(station.lots.receive(RECEIPT)).rejects.toThrow('refused');
  expect(await station.upkeep.verify()).toMatchObject({ ok: true, records: 0 });
});

test('a lost database does not pass for a new one', async () => {
  const folder = copyOfFixture();
  rmSync(join(folder, 'records.sqlite'));
  expect(kindsOf(await (await scriptedStation(folder)).upkeep.verify())).toEqual(['database']);
});

test('catches damage inside the file, where no record is read', async () => {
  const folder = copyOfFixture();
  const database = new Database(join(folder, 'records.sqlite'));
  const page = database.prepare(`select rootpage from sqlite_master where name = 'units_by_serial_key'`).pluck().get();
  const pageBytes = database.pragma('page_size', { simple: true });
  database.close();
  const file = openSync(join(folder, 'records.sqlite'), 'r+');
  writeSync(file, 'zz', page * pageBytes - 2);
  closeSync(file);
  expect(kindsOf(await (await scriptedStation(folder)).upkeep.verify())).toContain('database');
});

test('the command exits 1 for an edited lot verdict, a cut image and a missing one', async () => {
  const folder = copyOfFixture();
  const station = await scriptedStation(folder);
  const [cut, missing] = [await frameOf(station, 'BAD', 'S5'), await frameOf(station, 'GOOD', 'S1')];
  truncateSync(station.images.pathOf(cut), 20);
  rmSync(station.images.pathOf(missing));
  tamper(folder, `update lot_revisions set verdict = 'accept' where verdict = 'reject'`);
  const { status, stderr, lines } = await run(folder, 'verify', '--json');
  expect(status).toBe(1);
  expect(kindsOf(lines()[0])).toEqual(['edited', 'index', 'missing-image', 'changed-image']);
  expect(stderr).toContain(`${cut} has been cut or changed`);
});
