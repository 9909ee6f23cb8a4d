import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PATTERNS } from '../../src-shared/panel/patterns.ts';
import { pagesOf } from '../main/features/reports/lots.js';
import { englishIn } from '../support/english.js';
import { openBrowser } from './support/browser.js';
import { call, signIn } from './support/people.js';
import { LAUNCHER, serve } from './support/served-station.js';

const folder = mkdtempSync(join(tmpdir(), 'language-'));
const RECEIPT = { module: 'TM81ABCWVBYA', supplier: '示例显示', lot: 'L42', lotSize: 400 };
/** Pictures are named in English in every language. */
const FILE_NAMES = PATTERNS.toSorted((a, b) => b.length - a.length);
let station, browser, lotId;

beforeAll(async () => {
  [station, browser] = await Promise.all([serve(folder), openBrowser()]);
  await signIn(station.url, 'manager');
  lotId = (await call(station.url, 'lots.receive', RECEIPT)).lot.id;
});

afterAll(async () => {
  await browser?.close();
  await station?.stop();
  rmSync(folder, { recursive: true });
});

test('a refusal has its English and its code, from a procedure and from a route', async () => {
  const input = encodeURIComponent(JSON.stringify({ module: RECEIPT.module, lotSize: 0 }));
  const { error } = await (await fetch(`${station.url}api/plan?input=${input}`)).json();
  expect(error.message).toMatch(/^The lot size must be a whole number/);
  expect(error.data).toMatchObject({ httpStatus: 400, messageCoded: { code: 'entry.lotSize' } });
  expect(await (await fetch(`${station.url}lots/none/report.pdf`)).json()).toEqual({
    message: 'This data folder has no such lot. Choose one from the list of lots.',
    messageCoded: { code: 'lookUp.noLot' },
  });
});

const openIn = async (locale, place) => {
  const page = await browser.page.context().browser().newPage({ locale });
  await page.goto(`${station.url}#${place}`);
  return page;
};

test("a Chinese system gets the station's reasons in Chinese, in the app's own font", async () => {
  const page = await openIn('zh-CN', `/lots/${lotId}`);
  await page.getByText('样本量 80，尚有 80 件未检验。').first().waitFor();
  expect(await page.getAttribute('html', 'lang')).toBe('zh-CN');
  expect(englishIn(await page.innerText('main'), 'Tianma', ...FILE_NAMES)).toEqual([]);
  const loaded = await page.evaluate(async () =>
    [...(await globalThis.document.fonts.ready)]
      .filter(({ status }) => status === 'loaded')
      .map(({ family }) => family),
  );
  expect(loaded.join()).toContain('Noto Sans SC');
});

test('the report comes in the language asked for', async () => {
  const report = (query) => fetch(`${station.url}lots/${lotId}/report.pdf${query}`);
  const firstPage = async (query) => pagesOf(Buffer.from(await (await report(query)).arrayBuffer()))[0];
  expect(await firstPage('?lang=zh')).toContain('本批待定');
  expect((await report('?lang=fr')).status).toBe(400);

  const file = join(folder, 'L42.pdf');
  execFileSync(
    process.execPath,
    [LAUNCHER, 'lots', 'show', 'L42', '--data', folder, '--report', file, '--lang', 'zh'],
    { stdio: 'pipe' },
  );
  expect(pagesOf(readFileSync(file))[0]).toContain('本批待定');
});

test('the choice outlasts a restart of the station on another port', async () => {
  const { page, complaints } = browser;
  await page.goto(`${station.url}#/receive`);
  await page.getByRole('button', { name: '中文' }).click();
  await page.getByText('来料信息').waitFor();
  await station.stop();
  station = await serve(folder);
  await page.goto(station.url);
  await expect.poll(() => page.getAttribute('html', 'lang')).toBe('zh-CN');
  await page.getByRole('button', { name: 'English' }).click();
  expect(await page.getAttribute('html', 'lang')).toBe('en');
  expect(complaints).toEqual([]);
});
