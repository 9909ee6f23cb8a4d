import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { loadModule } from '../../src-main/features/catalog/load.ts';
import { renderCapture } from '../../src-main/adapters/virtual-bench/glass/capture.ts';
import { activeArea } from '../../src-shared/panel/geometry.ts';
import { PATTERN_ORDER } from '../../src-shared/bench/bench.ts';
import { openBrowser } from './support/browser.js';
import { installPaintedCamera } from './support/painted-camera.js';
import { serve } from './support/served-station.js';

const PART = 'TM81ABCWVBYA';
const module = loadModule(PART);
const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-e2e-'));
let station, browser, page, pictures;

const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).first().click();
const shown = (text) => page.getByText(text).first().waitFor();
const setUp = (settings) => writeFileSync(join(scratch, 'bench.json'), JSON.stringify(settings));

async function openBenchOfNewLot(lot, simulated) {
  await press('Lots', 'link');
  await press('Receive a lot', 'link');
  await page.getByRole('combobox', { name: 'Module' }).click();
  await page.getByRole('option', { name: PART }).click();
  await page.getByRole('combobox', { name: 'Supplier' }).fill('Acme');
  await page.getByLabel('Lot number').fill(lot);
  await page.getByLabel('Lot size').fill('3');
  await page.getByLabel('Simulated lot').setChecked(simulated);
  await press('Receive the lot');
  await press('Inspect on the bench', 'link');
}

beforeAll(async () => {
  const defects = [{ kind: 'dead-dot', column: 7, row: 3 }];
  const rendering = renderCapture(module, { seed: 5, defects, rig: { mmPerPixel: 0.03, marginMm: 1.5 } });
  [station, browser, pictures] = await Promise.all([serve(scratch), openBrowser(), rendering]);
  ({ page } = browser);
  await page.addInitScript(installPaintedCamera);
  await page.goto(station.url);
});

afterEach(() => expect(browser.complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await station?.stop();
  rmSync(scratch, { recursive: true });
});

// Each step goes on from the one before.
it('accepts a dusty unit once it is wiped', async () => {
  setUp({ kind: 'virtual', defectRate: 0, dustRate: 1 });
  await openBenchOfNewLot('V1', true);
  await page.locator('input:focus:enabled').press('Enter');
  await press('Wipe and retake unit 1');
  await shown('Wiped away as loose dust');
  expect(await page.getByRole('region', { name: 'Unit verdict' }).textContent()).toMatch(/^Accept/);
  await shown('Sample: 1 of 3 inspected');
});

it('registers a known unit, and guides', async () => {
  await press('Go to the check', 'link');
  await page.getByLabel('Serial of the unit').fill('K1');
  await press('Register');
  await shown('known unit K1 is due');
  await press('Guidance', 'tab');
  await press('Start guidance');
  await shown('0.030 mm a pixel');
  await page.keyboard.press('Escape');
});

it('studies a unit over two rounds', async () => {
  await press('Repeatability', 'tab');
  await page.getByLabel('Good units').fill('G1');
  await page.getByLabel('Rounds').fill('2');
  await press('Start the study');
  // Nobody wiped it.
  await shown(/False alarm rate: 2 of 2.*OVER/);
});

it('confirms geometry from a picture, but not from the virtual bench', async () => {
  await press('Geometry', 'tab');
  await page.getByLabel('Caliper reading').fill(activeArea(module.geometry).widthMm.toFixed(2));
  await press('Measure on the bench');
  await shown('A simulated measurement cannot');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'c.jpg', mimeType: 'image/jpeg', buffer: pictures.checker });
  await press('Confirm into the catalog');
  await shown(`${PART}.yaml`);
  expect(loadModule(PART, join(scratch, 'catalog')).readings.at(-1).text).toContain('Confirmed by Guest');
});

it("takes a whole unit through the page's camera", async () => {
  const paint = (pattern) =>
    page.evaluate((jpeg) => globalThis.paintCamera(jpeg), pictures[pattern].toString('base64'));
  setUp({ kind: 'hardware', bridge: null, camera: { kind: 'usb' } });
  await paint('unpowered');
  await openBenchOfNewLot('R1', false);
  await page.locator('input:focus:enabled').press('Enter');
  for (const [index, pattern] of PATTERN_ORDER.entries()) {
    await page.locator(`[role=listitem]:nth-child(${index + 1})[aria-current=true]`).waitFor();
    await paint(pattern);
    await press('Done (Enter)');
  }
  const verdict = await page.getByRole('region', { name: 'Unit verdict' }).textContent();
  expect(verdict).toMatch(/^Reject.*column 7, row 3/);
});
