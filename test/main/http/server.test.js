import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../../../src-main/http/server.ts';
import { openStation } from '../../../src-main/station/station.ts';
import { imageStore } from '../../../src-main/adapters/store/images.ts';

const RECEIPT = { module: 'GENERIC-1602', supplier: 'Supplier', lot: 'L1', lotSize: 100 };
const dataFolder = mkdtempSync(join(tmpdir(), 'lcd-iqc-api-'));
let station, server, lotId;

const call = (path, init) => fetch(new URL(path, server.url), init);
const mutate = (name, input) =>
  call(`api/${name}`, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(input) });

/** fetch would not let a test set Host or Content-Length. */
function statusWith(path, options) {
  return new Promise((resolve, reject) => {
    const sent = request(new URL(path, server.url), { agent: false, ...options }, (response) => {
      resolve(response.statusCode);
      sent.destroy();
    });
    sent.on('error', reject).end();
  });
}

function upload(serial, fields) {
  const body = new FormData();
  for (const field of fields) body.append(field, new Blob(['not a picture']), 'picture.jpg');
  return call(`lots/${lotId}/units?serial=${encodeURIComponent(serial)}`, { method: 'POST', body });
}

beforeAll(async () => {
  station = await openStation({ dataFolder });
  server = await startServer(station);
  lotId = (await station.lots.receive(RECEIPT)).lot.id;
});

afterAll(async () => {
  await server.close();
  await station.close();
  rmSync(dataFolder, { recursive: true });
});

describe('the gate', () => {
  it('serves on loopback, with a content security policy', async () => {
    expect(new URL(server.url).hostname).toBe('127.0.0.1');
    const response = await call('');
    expect(response.status).toBe(200);
    expect(response.headers.get('content-security-policy')).toContain("default-src 'self'");
  });

  it("refuses every kind of route without the secret, or with another launch's", async () => {
    const other = await startServer(station);
    await other.close();
    const routes = ['', 'icon.svg', 'api/lots.list', `images/${'0'.repeat(64)}`, `lots/${lotId}/report.pdf`];
    for (const prefix of ['/', new URL(other.url).pathname]) {
      for (const route of routes) expect((await call(prefix + route)).status).toBe(403);
      for (const route of ['api/example.create', `lots/${lotId}/units?serial=1`]) {
        expect((await call(prefix + route, { method: 'POST' })).status).toBe(403);
      }
    }
  });

  it('admits only its own Host and Origin', async () => {
    const { origin, port } = new URL(server.url);
    const status = (headers) => statusWith('api/lots.list', { headers });
    expect(await status({ origin })).toBe(200);
    expect(await status({ host: `localhost:${port}` })).toBe(200);
    expect(await status({ host: `other.invalid:${port}` })).toBe(403);
    expect(await status({ origin: 'http://other.invalid' })).toBe(403);
    expect(await status({ origin: 'null' })).toBe(403);
  });

  it('names the mend when the port is taken', async () => {
    await expect(startServer(station, Number(new URL(server.url).port))).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('--port'),
    });
  });
});

describe('procedures', () => {
  it.each([
    [{ lotSize: 0 }, /^The lot size must be a whole number/],
    [{ module: 'GENERIC-1620' }, /GENERIC-1602/],
    [{}, /on record already/],
  ])('refuse a receipt with %o in words', async (change, message) => {
    const response = await mutate('lots.receive', { ...RECEIPT, ...change });
    const { error } = await response.json();
    expect(response.status).toBe(400);
    expect(error.message).toMatch(message);
    expect(error.data.stack).toBeUndefined();
    expect(await station.lots.list()).toHaveLength(1);
  });

  it('take only JSON of a bounded size', async () => {
    expect((await mutate('lots.receive', { ...RECEIPT, lot: 'x'.repeat(800_000) })).status).toBe(413);
    expect((await call('api/lots.receive', { method: 'POST', body: new FormData() })).status).toBe(415);
  });
});

describe('the example lot', () => {
  it('is made once for two pages, and stops when either cancels', async () => {
    const dataOf = async (response) => (await (await response).json()).result.data;
    const progress = () => dataOf(call('api/example.progress'));
    const asked = [mutate('example.create'), mutate('example.create')];
    await expect.poll(async () => (await progress())?.total, { timeout: 60_000 }).toBeGreaterThan(0);
    await mutate('example.cancel');
    const [first, second] = await Promise.all(asked.map(dataOf));
    const { simulated, inspected, plan } = await station.lots.show(first.lotId);
    expect(second).toEqual(first);
    expect(simulated).toBe(true);
    expect(inspected).toBeLessThan(plan.sampleSize);
    expect(await progress()).toBeNull();
  });
});

describe('uploads', () => {
  it.each([
    ['no pictures', 'S1', []],
    ['an unknown pattern', 'S1', ['on', 'sideways']],
    ['a pattern twice', 'S1', ['on', 'on']],
    ['a blank serial', ' ', ['on']],
  ])('refuse %s and store nothing', async (_case, serial, fields) => {
    expect((await upload(serial, fields)).status).toBe(400);
    expect(await station.lots.show(lotId)).toMatchObject({ units: [], retakes: [] });
  });

  it('refuse an oversized request before its body arrives', async () => {
    const headers = { 'content-type': 'multipart/form-data; boundary=b', 'content-length': 2 ** 31 };
    expect(await statusWith(`lots/${lotId}/units?serial=S1`, { method: 'POST', headers })).toBe(400);
  });

  it('keep a serial as text, and ask again for a picture that cannot be read', async () => {
    const serial = '批/7 & #2?';
    const unit = await (await upload(serial, ['on'])).json();
    expect(unit).toMatchObject({ serial, verdict: 'retake' });
    expect((await call(`images/${unit.images.on}`)).status).toBe(422);
  });
});

describe('stored pictures', () => {
  const picture = () => sharp({ create: { width: 40, height: 20, channels: 3, background: '#80c040' } });
  const served = async (bytes) => {
    const response = await call(`images/${await imageStore(dataFolder).put(bytes)}`);
    return Buffer.from(await response.arrayBuffer());
  };

  it('are sent untouched where a browser can show them', async () => {
    const jpeg = await picture().jpeg().toBuffer();
    expect(await served(jpeg)).toEqual(jpeg);
  });

  it('are converted from 16-bit TIFF, with their colours', async () => {
    const png = sharp(await served(await picture().toColourspace('rgb16').tiff({ compression: 'lzw' }).toBuffer()));
    expect((await png.metadata()).format).toBe('png');
    expect([...(await png.raw().toBuffer()).subarray(0, 3)]).toEqual([0x80, 0xc0, 0x40]);
  });

  it('are turned upright, as the marks on them are', async () => {
    const turned = await served(await picture().withMetadata({ orientation: 6 }).jpeg().toBuffer());
    expect(await sharp(turned).metadata()).toMatchObject({ width: 20, height: 40 });
  });

  it('are found by their hash alone', async () => {
    expect((await call(`images/${'0'.repeat(64)}`)).status).toBe(404);
    expect((await call('images/on.jpg')).status).toBe(404);
  });
});
