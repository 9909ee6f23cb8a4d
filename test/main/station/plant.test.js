import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startServer } from '../../../src-main/http/server.ts';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { sheetYaml } from '../../../src-main/features/catalog/sheet-file.ts';
import { diagnostics } from '../../../src-main/desktop/diagnostics.ts';
import { moveToPlant } from '../../../src-main/features/upkeep/move-to-plant.ts';
import { openStation } from '../../../src-main/station/station.ts';
import { DatabaseUnreachable } from '../../../src-main/adapters/store/unreachable.ts';
import { GUEST } from '../../../src-shared/people/people.ts';
import { run } from '../../support/command-line.js';
import { query, startPostgres } from '../../support/postgres.js';
import { RECEIPT, scene, scratchFolder, scriptedVision } from '../../support/station.js';
import { deliver, MANAGER, SOURCE } from '../../support/switching.js';

const PART = RECEIPT.module;
const WANG = { name: 'Wang', role: 'manager', pin: '482913' };
let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server?.close());

async function bench(databaseUrl, dataFolder = scratchFolder()) {
  const station = await openStation({ dataFolder, databaseUrl, vision: scriptedVision });
  onTestFinished(() => station.close());
  return station;
}

function addCatalogFile({ catalogFolder }, changes) {
  mkdirSync(catalogFolder, { recursive: true });
  writeFileSync(join(catalogFolder, 'own.yaml'), sheetYaml({ ...loadModule(PART), ...changes }));
}

const fulfilled = async (tries) => (await Promise.allSettled(tries)).filter(({ status }) => status === 'fulfilled');

describe('benches on one database', () => {
  let url;
  beforeAll(async () => void (url = await server.newDatabase()));

  it('start together, and work one lot with no double count, no lost update and one closing', async () => {
    const benches = await Promise.all([bench(url), bench(url)]);
    const { lot } = await benches[0].lots.receive(RECEIPT);
    const adding = ['A', 'B', 'C', 'D'].flatMap((serial) =>
      benches.map((at) => at.bench.addUnit(lot.id, serial, scene('clean'))),
    );
    expect(await fulfilled(adding)).toHaveLength(3);
    const { units } = await benches[1].lots.show(lot.id);
    expect(units.map(({ position }) => position)).toEqual([1, 2, 3]);
    expect(new Set(units.map(({ serial }) => serial)).size).toBe(3);
    await Promise.all(
      units.map(({ id }, at) => benches[at % 2].bench.recordManualChecks(id, { failed: [], who: 'QA' })),
    );
    expect((await benches[0].lots.show(lot.id)).verdict).toBe('accept');
    const signing = benches.map((at, index) => at.lots.sign(lot.id, { disposition: 'release', who: `QA ${index}` }));
    expect(await fulfilled(signing)).toHaveLength(1);
    expect((await benches[0].lots.show(lot.id)).closing.history).toHaveLength(1);
    const [one, other] = await Promise.all(benches.map((at) => at.lots.report(lot.id)));
    expect(Buffer.from(one).equals(other)).toBe(true);
  });

  it('serve a desk that has no bridge, camera or pictures of its own', async () => {
    const [first, desk] = [await bench(url), await bench(url)];
    const { lot, units } = await deliver(first, 'L2', 'dead');
    const logo = await (await first.reports()).keepLogo(readFileSync('src-renderer/public/icon.svg'));
    const app = await startServer(desk);
    onTestFinished(() => app.close());
    expect(await (await fetch(`${app.url}api/lots.list`)).text()).toContain(lot.id);
    expect((await fetch(`${app.url}images/${logo}`)).headers.get('content-type')).toBe('image/png');
    expect(readFileSync(await desk.images.fileOf(units[0].images.on), 'utf8')).toMatch(/^dead /);
    expect(await desk.suppliers.show(SOURCE)).toEqual(await first.suppliers.show(SOURCE));
    const user = await first.people.add(WANG, GUEST);
    expect(await desk.people.checkPin(user.id, WANG.pin)).toMatchObject({ kind: 'signed-in' });
  });

  it('share the catalog, and let one of two revisions of an entry through', async () => {
    const benches = [await bench(url), await bench(url)];
    addCatalogFile(benches[0], { part: 'OWN-1' });
    const { module, edition } = await (await benches[0].catalog()).show('OWN-1');
    const desks = await Promise.all(benches.map((at) => at.catalog()));
    const revise = (desk, index) =>
      desk.revise({ sheet: { ...module, description: `By ${index}` }, basedOn: edition, ...MANAGER });
    const saved = await fulfilled(desks.map(revise));
    expect(saved).toHaveLength(1);
    for (const [index, at] of benches.entries()) {
      const received = await at.lots.receive({ ...RECEIPT, module: 'OWN-1', lot: `Own ${index}` });
      expect(received.module.description).toBe(saved[0].value.module.description);
    }
  });

  it("verify the database's pictures, whatever the cache holds", async () => {
    const station = await bench(url);
    const hash = (await deliver(station, 'L3', 'doubtful')).units[0].images.on;
    writeFileSync(station.images.pathOf(hash), 'rotten');
    expect((await station.upkeep.verify()).damage).toEqual([]);
    expect(readFileSync(await station.images.fileOf(hash), 'utf8')).toMatch(/^doubtful /);
    await query(url, 'update image_pieces set bytes = substr(bytes, 1, 3) where hash = $1', [hash]);
    expect((await station.upkeep.verify()).damage).toMatchObject([{ kind: 'changed-image' }]);
  });

  it('refuse a NUL, name an outage, and go on after it', async () => {
    const station = await bench(url);
    await expect(station.lots.show('a\0b')).rejects.toMatchObject({ name: 'InputError' });
    const lots = await station.lots.list();
    await server.stop();
    const failure = await station.lots.list().catch((error) => error);
    await server.start();
    expect(failure).toBeInstanceOf(DatabaseUnreachable);
    expect(await station.lots.list()).toEqual(lots);
  });
});

describe('moving a bench', () => {
  async function usedBench(number) {
    const station = await bench();
    const detail = await deliver(station, number, 'dead');
    await deliver(station, 'Example', 'clean', { simulated: true });
    await station.suppliers.rule(SOURCE, 'steady', MANAGER);
    await station.people.add({ ...WANG, pin: number === 'A' ? WANG.pin : '771204' }, GUEST);
    return { station, detail, folder: station.dataFolder };
  }

  it('adds its records to those of the plant, or refuses by name and adds none', async () => {
    const url = await server.newDatabase();
    const [first, second] = [await usedBench('A'), await usedBench('B')];
    addCatalogFile(second.station, { part: 'OWN-2' });
    expect(await moveToPlant(first.folder, url)).toMatchObject({ lots: 2, images: 2, lostImages: [] });
    const desk = await bench(url);
    const before = await desk.upkeep.verify();
    expect(before).toMatchObject({ ok: true, records: (await first.station.upkeep.verify()).records });
    await expect(moveToPlant(first.folder, url)).rejects.toThrow('lot "A" from "Acme"');
    await expect(moveToPlant(second.folder, url)).rejects.toThrow(/user "Wang"[^]*--keep-plant/);
    await query(url, "alter table lot_index add constraint fails_late check (lot_key <> 'b')");
    await expect(moveToPlant(second.folder, url, { keepPlant: true })).rejects.toThrow('fails_late');
    expect(await desk.upkeep.verify()).toEqual(before);
    await query(url, 'alter table lot_index drop constraint fails_late');

    const moved = await moveToPlant(second.folder, url, { keepPlant: true });
    expect(moved).toMatchObject({ lots: 1, leftOut: ['lot "Example" from "Acme"'], keptFromPlant: ['user "Wang"'] });
    expect((await desk.upkeep.verify()).damage).toEqual([]);
    for (const { detail } of [first, second]) expect(await desk.lots.show(detail.lot.id)).toEqual(detail);
    expect((await desk.review.queue({ simulated: false })).units).toHaveLength(2);
    const { results, rulings } = await desk.suppliers.show(SOURCE);
    expect([[...new Set(results.map(({ lot }) => lot))], rulings.length]).toEqual([['B', 'A'], 2]);
    const [user, ...others] = await desk.people.list();
    expect([(await desk.people.checkPin(user.id, WANG.pin)).kind, others]).toEqual(['signed-in', []]);
    expect((await (await desk.catalog()).show('OWN-2')).revisions).toHaveLength(1);
    expect(await second.station.lots.show(second.detail.lot.id)).toEqual(second.detail);
    expect(await (await bench(undefined, second.folder)).lots.list()).toHaveLength(3);
  });

  it('does not let an edited record into the trail', async () => {
    const { dataFolder } = await bench().then(async (station) => (await deliver(station, 'E', 'dead'), station));
    new Database(join(dataFolder, 'records.sqlite')).exec("update units set verdict = 'accept'").close();
    await expect(moveToPlant(dataFolder, server.url)).rejects.toThrow(/Nothing was moved.*units has been changed/);
  });
});

it('keeps credentials out of output, errors and diagnostics, and in a file for its owner alone', async () => {
  const folder = scratchFolder();
  const { url } = server;
  vi.stubEnv('LCD_IQC_DATABASE', url.replace('word', 'wrong'));
  onTestFinished(() => vi.unstubAllEnvs());
  const commands = [['join', '--database', url], [url], ['show']];
  const printed = await Promise.all(commands.map((words) => run(folder, 'plant', ...words)));
  expect(printed[2].stderr).toContain('refused the login');
  expect(printed.map(({ status }) => status)).toEqual([0, 2, 2]);
  if (process.platform !== 'win32') expect(statSync(join(folder, 'database.url')).mode & 0o777).toBe(0o600);
  printed.push(diagnostics('', folder, `failed at ${url}`));
  expect(printed[3]).toContain('Database: a plant database');
  rmSync(join(folder, 'database.url'));
  const mistakes = [
    [url.replace('word', 'wrong'), 'refused the login'],
    [url.replace(/postgres$/, 'absent'), 'There is no database'],
    [decodeURIComponent(url), 'Write the database as'],
    [url.replace('postgres:', 'mysql:'), 'Write the database as'],
  ];
  for (const [databaseUrl, words] of mistakes) {
    const error = await openStation({ dataFolder: folder, databaseUrl }).catch((failure) => failure);
    expect([error.name, error.message]).toEqual(['InputError', expect.stringContaining(words)]);
    printed.push(inspect(error, { depth: 9 }));
  }
  expect(JSON.stringify(printed)).not.toMatch(/Zq7secret|ss(%20| )word|bench:Z/);
});
