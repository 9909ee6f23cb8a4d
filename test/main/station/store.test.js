import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { imageStore } from '../../../src-main/adapters/store/images.ts';
import { openRecords } from '../../../src-main/station/store.ts';
import { folderOf, RECEIPT, scene, scratchFolder, scriptedStation } from '../../support/station.js';

describe('the database', () => {
  it('gives another station the same lot, snapshot and all', async () => {
    const station = await scriptedStation();
    const { lot } = await station.lots.receive({ ...RECEIPT, supplier: "天马'); drop table lots; --", lot: '007' });
    const unit = await station.bench.addUnit(lot.id, 'A', scene('doubtful'));
    await station.review.decide(unit.id, { verdict: 'reject', defectClass: 'minor', who: 'QA', why: 'Measured' });
    await station.lots.waiveManualChecks(lot.id, { who: 'QA', why: 'Trial' });
    const written = await station.bench.recordManualChecks(unit.id, { failed: [], who: 'QA' });
    expect(await (await scriptedStation(station.dataFolder)).lots.show(lot.id)).toEqual(written);
  });

  it('counts every unit once when two stations work one lot', async () => {
    const first = await scriptedStation();
    const second = await scriptedStation(first.dataFolder);
    const { lot } = await first.lots.receive({ ...RECEIPT, lotSize: 2 });
    const attempts = await Promise.allSettled(
      ['A', 'A', 'B', 'C'].map((serial, index) =>
        [first, second][index % 2].bench.addUnit(lot.id, serial, scene('clean')),
      ),
    );
    const { units } = await first.lots.show(lot.id);
    expect(units.map((unit) => unit.position)).toEqual([1, 2]);
    expect(units[0].serial).not.toBe(units[1].serial);
    expect(attempts.flatMap(({ reason }) => reason?.name ?? [])).toEqual(['InputError', 'InputError']);
  });

  it('refuses a file from a newer version, and leaves it as it was', async () => {
    const folder = scratchFolder();
    const file = join(folder, 'records.sqlite');
    await (await openRecords(folder)).store.close();
    new Database(file).exec('insert into schema_versions values (999)').close();
    const before = readFileSync(file);
    await expect(openRecords(folder)).rejects.toThrow(/newer lcd-iqc.*Update/);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('names a file that is no database', async () => {
    const folder = folderOf({ 'records.sqlite': 'Not a database. '.repeat(100) });
    await expect(openRecords(folder)).rejects.toThrow(/Cannot open the database .*records\.sqlite/);
  });
});

describe('pictures', () => {
  const ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

  it('are kept once under their SHA-256, and a damaged copy is replaced', async () => {
    const images = imageStore(scratchFolder());
    expect(await images.put(Buffer.from('abc'))).toBe(ABC);
    writeFileSync(images.pathOf(ABC), 'abd');
    await images.put(Buffer.from('abc'));
    expect(readFileSync(images.pathOf(ABC), 'utf8')).toBe('abc');
    expect(readdirSync(dirname(images.pathOf(ABC)))).toEqual([ABC]);
  });

  it('are named by nothing but a hash', () => {
    expect(() => imageStore(scratchFolder()).pathOf('../records.sqlite')).toThrow(/hexadecimal/);
  });

  it('that cannot be stored leave no unit on record', async () => {
    const station = await scriptedStation();
    const { lot } = await station.lots.receive(RECEIPT);
    const root = join(station.dataFolder, 'images');
    writeFileSync(root, 'A file in the way.');
    await expect(station.bench.addUnit(lot.id, 'A', scene('clean'))).rejects.toThrow(/ENOTDIR|EEXIST|ENOENT/);
    rmSync(root);
    mkdirSync(root);
    expect(await station.bench.addUnit(lot.id, 'A', scene('clean'))).toMatchObject({ position: 1 });
  });
});
