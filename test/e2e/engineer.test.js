import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { loadModule } from '../../src-main/features/catalog/load.ts';
import { openStation } from '../../src-main/station/station.ts';
import { renderCapture } from '../../src-main/adapters/virtual-bench/glass/capture.ts';
import { seriousFindings } from './support/axe.js';
import { openBrowser } from './support/browser.js';
import { NAMES, signIn } from './support/people.js';
import { serve } from './support/served-station.js';

const PART = 'TM81ABCWVBYA';
const SPOT = { kind: 'spot', polarity: 'dark', xMm: 12, yMm: 2, lengthMm: 0.6, widthMm: 0.6 };
const signed = { who: 'QA', why: 'Camera audit only' };

const dataFolder = mkdtempSync(join(tmpdir(), 'lcd-iqc-e2e-'));
let station, browser, page;

/** A limit sample, then three units with a spot in one place, in two lots. */
async function inspectLots() {
  const photograph = (seed, defects) => renderCapture(loadModule(PART), { seed, defects, rig: { mmPerPixel: 0.03 } });
  const [good, ...spotted] = await Promise.all([
    photograph(7, []),
    ...[9, 8, 7].map((seed) => photograph(seed, [SPOT])),
  ]);
  const bench = await openStation({ dataFolder });
  async function inspect(number, units) {
    const receipt = { module: PART, supplier: 'Example Displays', lot: number, lotSize: 2 };
    const { lot } = await bench.lots.receive(receipt, { simulated: true });
    for (const [serial, pictures] of Object.entries(units)) await bench.bench.addUnit(lot.id, serial, pictures);
    return bench.lots.waiveManualChecks(lot.id, signed);
  }
  const { units } = await inspect('A-17', { 'SN-1': good, 'SN-2': spotted[0] });
  await (await bench.benchCare()).approveSample({ unitId: units[0].id }, signed);
  await inspect('A-18', { 'SN-3': spotted[1], 'SN-4': spotted[2] });
  await bench.close();
}

const button = (name) => page.getByRole('button', { name, exact: true });
const link = (name) => page.getByRole('link', { name, exact: true });
const region = (name) => page.getByRole('region', { name });
const tick = (name) => page.getByRole('checkbox', { name }).click();
const picture = (name) => page.getByRole('img', { name });
const verdict = () => region('Unit verdict').getByRole('status').textContent();
const chooseFinding = () => region('Findings').getByRole('button', { name: /Spot/ }).click();

async function record(why) {
  await page.getByLabel('Reason').fill(why);
  await button('Record the change').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function greyAt(image, across) {
  const { x, y, width, height } = await image.boundingBox();
  const clip = { x: x + across * width, y: y + height / 2, width: 2, height: 2 };
  return (await sharp(await page.screenshot({ clip })).stats()).channels[1].mean;
}

beforeAll(async () => {
  [browser] = await Promise.all([openBrowser(), inspectLots()]);
  station = await serve(dataFolder);
  ({ page } = browser);
  await signIn(station.url, 'engineer');
  await page.goto(station.url);
});

afterEach(() => expect(browser.complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await station?.stop();
  rmSync(dataFolder, { recursive: true });
});

// Each step goes on from the one before.
describe("an engineer's day", () => {
  it('finds the place where a fault recurs', async () => {
    await link('Review').click();
    await link('Heat map').click();
    expect(await region('Faults that recur').textContent()).toMatch(/3 of 4 units · Spotx 12\.0, y 2\.0 mm/);
    expect(await seriousFindings(page)).toEqual([]);
  });

  it('filters the queue', async () => {
    await link('Review queue').click();
    await page.getByLabel('Show').selectOption('In doubt');
    await page.getByText('No unit is waiting here').waitFor();
    await page.getByLabel('Show').selectOption('Rejected');
    await page.getByLabel('Kind').selectOption('Spot');
    await link('SN-2').waitFor();
    await expect.poll(() => page.getByRole('row').count(), { timeout: 30_000 }).toBe(4);
    expect(await seriousFindings(page)).toEqual([]);
  });

  it('sees the spot beside the limit sample, and measures it', async () => {
    await link('SN-4').click();
    await chooseFinding();
    await page.getByRole('radiogroup').getByText('Off', { exact: true }).click();
    await tick('Limit sample');
    const [own, sample] = [picture('pattern: Off'), picture('Limit sample · Off')];
    const contrast = async () => (await greyAt(own, 0.9)) - (await greyAt(own, 0.5));
    await expect
      .poll(async () => (await greyAt(own, 0.5)) / (await greyAt(sample, 0.5)), { timeout: 30_000 })
      .toBeLessThan(0.7);
    const plain = await contrast();
    await tick('Stretch contrast');
    await page
      .getByText(/^Levels/)
      .first()
      .waitFor();
    expect(await contrast()).toBeGreaterThan(plain);
    await tick('Dots');
    await button('Measure').click();
    // The ring stands 0.25 mm clear of the spot on each side.
    const ring = await own
      .locator('[data-finding] polygon')
      .last()
      .evaluate((shape) => shape.getBoundingClientRect().toJSON());
    await page.mouse.move(ring.x, ring.y + ring.height / 2);
    await page.mouse.down();
    await page.mouse.move(ring.x + ring.width, ring.y + ring.height / 2, { steps: 2 });
    await page.mouse.up();
    expect(Number(/[\d.]+/.exec(await page.getByText(/^Measured/).textContent())[0])).toBeCloseTo(1.1, 1);
    await button('All patterns').click();
    await expect.poll(() => page.locator('[data-dots]').count(), { timeout: 30_000 }).toBe(7);
    expect(await seriousFindings(page)).toEqual([]);
  });

  it('resizes it, and is told the verdict first', async () => {
    await button('Resize').click();
    await page.getByLabel('Length').fill('0,08');
    await page.getByLabel('Width').fill('0,08');
    await region('What the criteria then give').getByText('Accept').first().waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await record('Most of it was on the protective film');
    expect(await verdict()).toBe('Accept');
    const history = await region('Changes on record').textContent();
    expect(history).toMatch(/original Reject.*Resized: Spot 0\.\d+.*0\.080 × 0\.080.*protective film/);
    expect(history).toContain(NAMES.engineer);
  });

  it('goes on to the next, dismisses its spot and adds a dead dot by keyboard', async () => {
    await button('Next').click();
    await page.getByRole('heading', { name: 'Unit SN-3' }).waitFor();
    await chooseFinding();
    await button('Dismiss').click();
    await record('Dust');
    expect(await verdict()).toBe('Accept');
    await button('Add a finding').click();
    await picture('pattern:').press('Enter');
    await page.getByLabel('Kind').selectOption('Dead dot');
    await record('Fails when warm');
    expect(await verdict()).toBe('Reject · Major');
    await link('Review queue').click();
    await link('SN-3').waitFor({ state: 'detached' });
    await expect.poll(() => page.getByRole('row').count(), { timeout: 30_000 }).toBe(2);
  });

  it('leaves an inspector to look only', async () => {
    await signIn(station.url, 'inspector');
    await page.reload();
    await link('SN-2').click();
    await chooseFinding();
    expect(await button('Dismiss').count()).toBe(0);
  });
});
