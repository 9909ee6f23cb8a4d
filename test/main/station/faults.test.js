import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Database from 'better-sqlite3';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { openStation } from '../../../src-main/station/station.ts';
import { explainingFailures } from '../../../src-main/adapters/store/sqlite-failures.ts';
import { wordsIn } from '../../../src-shared/messages/language.ts';
import { run } from '../../support/command-line.js';
import { killAndResume } from '../../support/kills.js';
import { RECEIPT, scene, scratchFolder } from '../../support/station.js';

const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', import.meta.dirname]).status === 0;

test('a killed station loses no acknowledged unit, frees its folder and resumes', async () => {
  const kills = [1, 2, 3].map((line) => ({ line, delayMs: 15 }));
  const { acknowledged, stored } = await killAndResume(scratchFolder(), 100, kills);
  expect(acknowledged).toBeGreaterThanOrEqual(3);
  expect(stored).toBeGreaterThanOrEqual(acknowledged);
});

test.skipIf(!canMount)('a full disk and a read-only one are explained, and damage nothing', async () => {
  const script = join(import.meta.dirname, '../../support/failing-disk.js');
  const { stdout } = await promisify(execFile)('unshare', ['-rm', process.execPath, script, scratchFolder()]);
  expect(JSON.parse(stdout)).toEqual({
    full: Array(3).fill(expect.stringMatching(/^The disk .* is full.*Free some space/)),
    readOnly: Array(2).fill(expect.stringMatching(/^Cannot write in .*writable/)),
    stored: ['A first', 'B second', 'C third'],
  });
});

test('a database that fills up inside a transaction says so, in either language', async () => {
  const database = new Database(':memory:').exec('create table t (x); pragma max_page_count = 3');
  const db = new Kysely({ dialect: new SqliteDialect({ database: explainingFailures(database, 'D') }) });
  const filling = db.transaction().execute((within) => sql`insert into t values (zeroblob(99999))`.execute(within));
  const failure = await filling.catch((error) => error);
  expect(failure.message).toMatch(/^The disk that holds D is full/);
  expect(wordsIn('zh').say(failure.messageCoded)).toMatch(/^D 所在的磁盘已满/);
});

test('a second station is refused, while commands that read go on', async () => {
  const dataFolder = scratchFolder();
  const station = await openStation({ dataFolder, holdFolder: true });
  await station.lots.receive(RECEIPT);
  const lot = ['--module', RECEIPT.module, '--supplier', 'Acme', '--lot', 'L2', '--lot-size', '2'];
  const inspect = ['inspect', ...lot, '--bench', 'virtual'];
  for (const second of await Promise.all([run(dataFolder, 'serve'), run(dataFolder, ...inspect)])) {
    expect(second).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/Another station.*close it/) });
  }
  expect((await run(dataFolder, 'lots', 'list', '--json')).lines()).toMatchObject([{ lot: 'L1' }]);
  await station.close();
  await (await openStation({ dataFolder, holdFolder: true })).close();
});

test('a database from a newer version is left as it was, and the folder free', async () => {
  const dataFolder = scratchFolder();
  const file = join(dataFolder, 'records.sqlite');
  await (await openStation({ dataFolder })).close();
  new Database(file).exec('insert into schema_versions values (999)').close();
  const before = readFileSync(file);
  for (let again = 0; again < 2; again++) {
    await expect(openStation({ dataFolder, holdFolder: true })).rejects.toThrow(/newer lcd-iqc.*Update/);
  }
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a vision worker that dies with a unit in hand costs only that try', async () => {
  const station = await openStation({ dataFolder: scratchFolder() });
  onTestFinished(() => station.close());
  const { lot } = await station.lots.receive(RECEIPT);
  const started = once(process, 'worker');
  const adding = station.bench.addUnit(lot.id, 'A', scene('no picture'));
  const [worker] = await started;
  worker.once('online', () => void worker.terminate());
  await expect(adding).rejects.toThrow(/Image analysis stopped.*try it again/);
  expect(await station.lots.show(lot.id)).toMatchObject({ units: [], retakes: [] });
  // Only a living worker can find that the picture is unreadable.
  expect(await station.bench.addUnit(lot.id, 'A', scene('no picture'))).toMatchObject({ verdict: 'retake' });
});
