import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join, sep } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import JSZip from 'jszip';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../src-main/http/server.ts';
import { namePart } from '../../../src-shared/text/file-name.ts';
import { RECEIPT, scratchFolder, scriptedStation } from '../../support/station.js';

const NAMES = ['..', '../x', '../../x', '..\\..\\x', 'C:\\x', '%2e%2e%2fx', '．．／z', 'a/../../../x', 'CON'];

/** The data folder lies deeper than any name climbs, so whatever escapes it is still in the scratch folder. */
async function nestedStation() {
  const root = scratchFolder();
  const inner = join('a', 'b', 'c', 'data');
  mkdirSync(join(root, inner), { recursive: true });
  const station = await scriptedStation(join(root, inner));
  const server = await startServer(station);
  onTestFinished(() => server.close());
  const outside = () => readdirSync(root, { recursive: true }).filter((path) => !path.startsWith(inner + sep));
  return { root, station, server, outside };
}

test('no serial, lot number, supplier, part or file name puts a file outside the data folder or a bundle', async () => {
  const { root, station, server, outside } = await nestedStation();
  const [before, catalog] = [outside(), await station.catalog()];
  const names = [...NAMES, join(root, 'x').slice(0, 120)];
  const { lot } = await station.lots.receive({ ...RECEIPT, lot: '../../x', supplier: '../x', lotSize: 500 });
  for (const name of names) {
    const body = new FormData();
    body.append('on', new Blob(['dead']), name);
    const url = `${server.url}lots/${lot.id}/units?serial=${encodeURIComponent(name)}`;
    expect((await fetch(url, { method: 'POST', body })).status).toBe(200);
    expect(namePart(name)).toMatch(/^[\w-]+$/);
  }
  const { module } = await catalog.show(RECEIPT.module);
  for (const part of ['../../x', '..\\..\\x']) {
    await catalog.revise({ sheet: { ...module, part }, basedOn: null, who: 'Engineer', why: 'New part' });
  }
  const bytes = Buffer.from(`Lot,Supplier,Part,Quantity,Date\n../y,../y,${RECEIPT.module},5,2025-03-14`);
  await (await station.exchange()).importLots({ name: '../../x.csv', bytes });
  expect(await station.lots.list()).toHaveLength(2);

  const bundle = await fetch(`${server.url}lots/${lot.id}/evidence.zip`);
  const entries = Object.values((await JSZip.loadAsync(await buffer(bundle.body))).files);
  const paths = entries.map(({ name, unsafeOriginalName }) => unsafeOriginalName ?? name);
  expect(paths.length).toBeGreaterThan(names.length);
  expect(paths.filter((path) => /\.\.|\\|:|^\//.test(path))).toEqual([]);
  expect(outside()).toEqual(before);
});

test("no address reads a file outside the pictures or the app's own files", async () => {
  const { station, server } = await nestedStation();
  writeFileSync(join(station.dataFolder, 'x'), 'lcd-iqc private');
  const { hostname, port, pathname } = new URL(server.url);
  // Unlike fetch, this sends the dots as they are.
  const ask = (path) => new Promise((resolve) => get({ hostname, port, path: pathname + path }, resolve));
  const climbs = ['../', '..%2f', '%2e%2e/', '..%5c'];
  for (const path of climbs.flatMap((up) => [`images/${up}x`, `images/${up}${up}x`, `${up}${up}package.json`])) {
    const response = await ask(path);
    expect([400, 403, 404], path).toContain(response.statusCode);
    expect(await text(response)).not.toContain('lcd-iqc private');
  }
  for (const name of NAMES) expect(() => station.images.pathOf(name)).toThrow('64 hexadecimal digits');
});
