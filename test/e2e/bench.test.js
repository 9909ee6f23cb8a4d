import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { openBrowser } from './support/browser.js';
import { serve } from './support/served-station.js';

const PART = 'TM81ABCWVBYA';
const FAKE_CAMERA = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];

const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-e2e-'));
let station, browser, page;

const button = (name) => page.getByRole('button', { name, exact: true });
const link = (name) => page.getByRole('link', { name, exact: true });
const shown = (text) => page.getByText(text).first().waitFor();
const verdict = () => page.getByRole('region', { name: 'Unit verdict' }).textContent();
const serialReady = () => page.locator('input:focus:enabled').waitFor();

async function openBenchOfNewLot(lot, { simulated }) {
  await link('Lots').first().click();
  await link('Receive a lot').click();
  await page.getByRole('combobox', { name: 'Module' }).click();
  await page.getByRole('option', { name: PART }).click();
  await page.getByRole('combobox', { name: 'Supplier' }).fill('Acme');
  await page.getByLabel('Lot number').fill(lot);
  await page.getByLabel('Lot size').fill('3');
  await page.getByLabel('Simulated lot').setChecked(simulated);
  await button('Receive the lot').click();
  await link('Inspect on the bench').click();
}

async function save() {
  await button('Save').click();
  await shown('The bench set-up is saved.');
}

async function testBench() {
  await page.getByRole('combobox', { name: 'Module' }).selectOption(PART);
  await button('Test the bench').click();
}

beforeAll(async () => {
  [station, browser] = await Promise.all([serve(scratch), openBrowser(FAKE_CAMERA)]);
  ({ page } = browser);
  await page.goto(station.url);
});

afterEach(() => expect(browser.complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await station?.stop();
  rmSync(scratch, { recursive: true });
});

// Each step goes on from the one before.
describe('at the bench', () => {
  it('starts with the virtual bench, and saves its settings', async () => {
    await link('Bench set-up').click();
    expect(await page.getByLabel('Virtual bench').isChecked()).toBe(true);
    await page.getByLabel('Units with a defect').fill('0');
    await save();
    expect(JSON.parse(readFileSync(join(scratch, 'bench.json'), 'utf8'))).toMatchObject({ defectRate: 0 });
  });

  it('runs a virtual unit of a lot received as simulated', async () => {
    await openBenchOfNewLot('V1', { simulated: true });
    await serialReady();
    await page.keyboard.type('SN-77\n');
    expect(await verdict()).toMatch(/^Accept.*Unit SN-77.*Bus test passed.*Virtual bench/);
    await page.getByRole('img', { name: 'Live picture' }).evaluate((image) => image.decode());
  });

  it('sends a real lot to the set-up, where a missing bridge is a bench error', async () => {
    await openBenchOfNewLot('R1', { simulated: false });
    await link('Set up a bench').click();
    await page.getByLabel('USB bridge').check();
    await page.getByRole('combobox', { name: 'Port' }).fill(join(scratch, 'no-such-port'));
    await testBench();
    await shown('Bench error');
  });

  it("takes frames at the camera's largest size through getUserMedia", async () => {
    await page.getByLabel("Vendor's jig").check();
    await testBench();
    const largest = await page.locator('video').evaluate((video) => video.srcObject.getTracks()[0].getCapabilities());
    expect(largest.width.max).toBeGreaterThan(640);
    await shown(`The bench works, with frames of ${largest.width.max} × ${largest.height.max} px.`);
    await save();
  });

  it('prompts for each pattern of a jig, and stores nothing when cancelled', async () => {
    await link('Lots').click();
    await link('R1').click();
    await link('Inspect on the bench').click();
    await serialReady();
    await page.keyboard.press('Enter');
    await shown('Switch off the drive');
    await button('The jig cannot show this').click();
    await shown('every dot off');
    await page.keyboard.press('Escape');
    await shown('Cancelled.');
    await shown('Sample: 0 of 3 inspected');
  });
});
