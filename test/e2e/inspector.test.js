import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { seriousFindings } from './support/axe.js';
import { openBrowser } from './support/browser.js';
import { call, signIn } from './support/people.js';
import { serve } from './support/served-station.js';

const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-e2e-'));
let station, browser, page, lotId;

const shown = (text) => page.getByText(text).first().waitFor();
const region = (name) => page.getByRole('region', { name }).textContent();
const focused = (label) => page.getByLabel(label).and(page.locator(':focus:enabled')).waitFor();
const press = (key) => page.keyboard.press(key);
const notes = () => page.evaluate(() => globalThis.notes.splice(0));
const accessible = async () => expect(await seriousFindings(page)).toEqual([]);

async function enter(label, text = '') {
  await focused(label);
  await page.keyboard.type(`${text}\n`);
}

async function tabTo(target) {
  await target.waitFor();
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element.matches(':focus'))) return;
    await press('Tab');
  }
  throw new Error('The keyboard does not reach it.');
}

function listenToSound() {
  globalThis.notes = [];
  const { prototype } = globalThis.OscillatorNode;
  const { start } = prototype;
  prototype.start = function (when) {
    globalThis.notes.push(this.frequency.value);
    start.call(this, when);
  };
}

beforeAll(async () => {
  writeFileSync(join(scratch, 'bench.json'), JSON.stringify({ kind: 'virtual', defectRate: 0 }));
  [station, browser] = await Promise.all([serve(scratch), openBrowser()]);
  ({ page } = browser);
  await signIn(station.url, 'inspector');
  const receipt = { module: 'TM81ABCWVBYA', supplier: 'Acme', lot: 'V1', lotSize: 50, simulated: true };
  lotId = (await call(station.url, 'lots.receive', receipt)).lot.id;
  await page.addInitScript(listenToSound);
  await page.goto(`${station.url}#/lots/${lotId}/bench`);
});

afterEach(() => expect(browser.complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await station?.stop();
  rmSync(scratch, { recursive: true });
});

// Each step goes on from the one before, and none uses the mouse.
it('says where to draw, once it knows the carton size', async () => {
  await focused('scan its serial');
  expect(await region('Checklist')).toMatch(/25 cm · 45°.*Glass crack at a corner/);
  await press('F7');
  await enter('Units per carton', '10');
  await focused('scan its serial');
  expect(await region('Draw next')).toMatch(/Carton [1-5]position \d+/);
});

it('passes a good unit with one scan and one key, but not with the next scan', async () => {
  await enter('scan its serial', 'SN-1');
  await focused('Look unit SN-1 over');
  expect(await region('Unit verdict')).toMatch(/^Accept/);
  expect(await notes()).toEqual([880, 1320]);
  await enter('Look unit SN-1 over', 'SN-2');
  await shown('SN-1 still needs its manual checks');
  await enter('Look unit SN-1 over');
  await shown('Manual checks passed.');
  await accessible();
});

it('catches a duplicate, and voids a slip', async () => {
  await enter('scan its serial', 'sn-1');
  await shown('SN-1 is already in the sample');
  await press('F4');
  await enter('Reason', 'Scanned the tray label');
  await shown('Unit SN-1 is void');
  await shown('Sample: 0 of');
});

it('pauses, and resumes after a reload', async () => {
  await focused('scan its serial');
  await press('F8');
  await enter('Note for whoever resumes', 'Lunch');
  await shown('This lot is paused');
  await page.reload();
  await page.locator('button:focus', { hasText: 'Resume' }).waitFor();
  await press('Enter');
});

it('judges a crack by its dimensions, typed with commas', async () => {
  await enter('scan its serial');
  await focused('Look unit 1 over');
  await press('F2');
  await focused('What did you find?');
  await page.keyboard.type('Glass crack at a c');
  for (const reading of ['0,5', '3,2', '1', '1,1']) {
    await press('Tab');
    await page.keyboard.type(reading);
  }
  expect(await page.getByRole('button', { name: 'Record: all passed' }).isDisabled()).toBe(true);
  await page.getByRole('img', { name: 'Sketch' }).waitFor();
  await accessible();
  await press('Enter');
  await shown('b = 3.2');
  await notes();
  await enter('Note');
  await shown('Re reached');
  expect(await region('Unit verdict')).toMatch(/^Reject.*Glass crack at a corner/);
  expect(await notes()).toEqual([196]);
  await focused('scan its serial');
  await accessible();
});

it('leaves stopping at Re to a manager, and reports the whole day', async () => {
  const stop = page.getByRole('button', { name: 'Stop here' });
  expect(await stop.count()).toBe(0);
  await expect(call(station.url, 'course.chooseAtRe', { lotId, stop: true, why: 'Tired' })).rejects.toThrow('manager');
  await signIn(station.url, 'manager');
  await page.reload();
  await tabTo(stop);
  await press('Enter');
  await enter('Reason', 'Going back anyway');
  await page.locator('a:focus', { hasText: 'Sampling is over' }).waitFor();
  const input = Buffer.from(await (await fetch(`${station.url}lots/${lotId}/report.pdf`)).arrayBuffer());
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input, encoding: 'utf8' });
  expect(text).toMatch(
    /SN-1 does not count.*Scanned the tray label\s+Inspector 1.*Lunch.*Going back anyway\s+Manager 1.*b = 3\.2/s,
  );
});
