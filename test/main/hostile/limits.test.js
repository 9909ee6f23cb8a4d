import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import fastify from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { limitRate, MOST_REQUESTS, WINDOW_MS } from '../../../src-main/http/request-limits.ts';
import { startServer } from '../../../src-main/http/server.ts';
import { MAX_JSON_DEPTH, refuseDeepJson } from '../../../src-shared/text/json-nesting.ts';
import { scratchFolder, scriptedStation } from '../../support/station.js';

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

test('input past each limit is refused within a heap of 128 MB', async () => {
  const program = join(import.meta.dirname, '../../support/oversized.js');
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--max-old-space-size=128',
    program,
    scratchFolder(),
  ]);
  const { refusals, peakMb } = JSON.parse(stdout);
  const expected = {
    picturePixels: '100 megapixels',
    pictureFile: '620 MB',
    catalogFile: '0.25 MB',
    yamlBrackets: '32 levels',
    yamlIndents: '32 levels',
    yamlEntries: '2000 entries',
    yamlAliases: '100 aliases',
    yamlExpansion: 'aliases multiply',
    findingsFile: '16 MB',
    findingsNesting: '64 levels',
    findingsCount: '2000',
    receiptFile: '10 MB',
    receiptRows: 'rows',
    workbookUnpacked: 'unpacked',
  };
  for (const [name, words] of Object.entries(expected)) expect(refusals[name]?.message, name).toContain(words);
  // Pictures and buffers lie outside the heap.
  expect(peakMb).toBeLessThan(600);
});

test('only brackets outside text count as nesting', () => {
  const refusing = (text) => () => refuseDeepJson(text, 'file');
  expect(refusing(nested(MAX_JSON_DEPTH))).not.toThrow();
  expect(refusing(JSON.stringify([`"${'['.repeat(500)}`]))).not.toThrow();
  expect(refusing(`["\\\\", ${nested(MAX_JSON_DEPTH)}]`)).toThrow('64 levels');
});

test('procedures and routes refuse a body that is too deep or too large', async () => {
  const server = await startServer(await scriptedStation());
  onTestFinished(() => server.close());
  const post = (path, body) =>
    fetch(server.url + path, { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  for (const path of ['api/sheets.export', 'export']) {
    const response = await post(path, `{"sheet":${nested(100_000)}}`);
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('64 levels')]);
    expect((await post(path, `"${'a'.repeat(800 * 1024)}"`)).status).toBe(413);
  }
});

test('a program that floods the station is refused for a while, and the app is not', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const app = fastify();
  await limitRate(app);
  app.get('/erp', { config: { role: 'erp-key' } }, () => '').get('/app', () => '');
  async function answered(url, requests) {
    let count = 0;
    while (count < requests && (await app.inject(url)).statusCode === 200) count += 1;
    return count;
  }
  expect(await answered('/erp', 2 * MOST_REQUESTS)).toBe(MOST_REQUESTS);
  expect(await app.inject('/erp')).toMatchObject({ statusCode: 429, headers: { 'retry-after': '4' } });
  expect(await answered('/app', 1)).toBe(1);
  vi.advanceTimersByTime(WINDOW_MS);
  expect(await answered('/erp', 2 * MOST_REQUESTS)).toBe(MOST_REQUESTS);
});
