import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { openStation } from '../../src-main/station/station.ts';
import { RECEIPT, scriptedVision } from '../support/station.js';
import { deliverMany, finishLot } from '../support/switching.js';
import { seriousFindings } from './support/axe.js';
import { openBrowser } from './support/browser.js';
import { call, signIn } from './support/people.js';
import { serve } from './support/served-station.js';

const scratch = mkdtempSync(join(tmpdir(), 'lcd-iqc-e2e-'));
// Units come from a second station on the same data folder, whose vision is scripted.
let served, seeder, browser, page;

const button = (name) => page.getByRole('button', { name, exact: true });
const field = (name) => page.getByLabel(name, { exact: true });
const shown = (text) => page.getByText(text).first().waitFor();
const shoot = (name) =>
  process.env.LCD_IQC_SHOTS && page.screenshot({ path: join(process.env.LCD_IQC_SHOTS, `${name}.png`) });

async function open(path) {
  await page.goto('about:blank');
  await page.goto(`${served.url}#${path}`);
}

async function majorRow() {
  await open('/suppliers');
  await page.getByRole('link', { name: 'Acme' }).click();
  return page
    .getByRole('region', { name: 'Switching' })
    .getByRole('row', { name: /^Major/ })
    .innerText();
}

async function fillReceipt(lot, size) {
  await open('/receive');
  await page.getByRole('combobox', { name: 'Module' }).click();
  await page.getByRole('option', { name: RECEIPT.module }).click();
  await page.getByRole('combobox', { name: 'Supplier' }).fill('Acme');
  await field('Lot number').fill(lot);
  await field('Lot size').fill(size);
}

async function receive() {
  await button('Receive the lot').click();
  await page.waitForURL(/lots\//);
  return page.url().split('/').at(-1);
}

async function sign(why, submit = 'Put on record') {
  await page.getByRole('dialog').getByLabel('Reason').fill(why);
  await button(submit).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

beforeAll(async () => {
  seeder = await openStation({ dataFolder: scratch, vision: scriptedVision });
  [served, browser] = await Promise.all([serve(scratch), openBrowser()]);
  ({ page } = browser);
  await signIn(served.url, 'inspector');
});

afterEach(() => expect(browser.complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await served?.stop();
  await seeder?.close();
  rmSync(scratch, { recursive: true });
});

// Each step goes on from the one before.
it('tightens after two rejections, for a new lot and for one that was waiting', async () => {
  const waiting = await seeder.lots.receive({ ...RECEIPT, lot: 'W', lotSize: 1000 });
  await deliverMany(seeder, 'A', 1, 'dead');
  expect(await majorRow()).toMatch(/Normal.*another rejection within the next 4 lots/is);
  await deliverMany(seeder, 'B', 1, 'dead');
  await fillReceipt('B-01', '1000');
  await shown('2 of 2 consecutive lots were rejected on normal.');
  await shown('Draw 125 units');
  await shown('This may be a duplicate.');
  await shoot('receive');
  await open(`/lots/${waiting.lot.id}`);
  await button('Take the present plan').click();
  await shown('The plan was brought up to date');
  await shoot('lot');
  expect((await seeder.lots.show(waiting.lot.id)).plan.sampleSize).toBe(125);
});

it('discontinues after five more, and then refuses a lot', async () => {
  await deliverMany(seeder, 'C', 4, 'dead');
  expect(await majorRow()).toMatch(/Tightened.*To discontinued: 1 more rejection\./is);
  await fillReceipt('D', '1');
  await finishLot(seeder, await receive(), 'dead');
  expect(await majorRow()).toMatch(/Discontinued.*5 lots were rejected/is);
  expect(await button('Resume inspection').count()).toBe(0);
  const ruling = { source: { supplier: 'Acme', part: RECEIPT.module }, kind: 'resume', why: 'Asked nicely' };
  await expect(call(served.url, 'switching.rule', ruling)).rejects.toThrow(/manager/);
  await fillReceipt('E', '1');
  await button('Receive the lot').click();
  await page.locator('form').getByText('a manager can resume it').waitFor();
});

it('is resumed by a manager, and is back on normal after five good lots', async () => {
  await signIn(served.url, 'manager');
  await majorRow();
  await button('Resume inspection').click();
  await sign('New bonding press, audited');
  await shown('Manager 1 resumed inspection after corrective action.');
  await deliverMany(seeder, 'F', 5, 'clean');
  expect(await majorRow()).toMatch(/Normal.*5 lots in a row were accepted on tightened/is);
});

it('takes an agreement and an override, and says it all in Chinese', async () => {
  await button('Enter an agreement').click();
  await field('Reference').fill('QA-7');
  await field('Critical AQL').selectOption('0.10');
  await page.getByRole('combobox', { name: 'Critical kinds of defect' }).fill('short');
  await page.getByRole('option', { name: /short/i }).first().click();
  await field('Reference').click();
  await shoot('agreement');
  await sign('Signed with the order', 'Put in force');
  await shown('QA-7');
  await shoot('supplier');
  expect(await seriousFindings(page)).toEqual([]);
  await fillReceipt('G', '50');
  await field('Severity').selectOption('tightened');
  await page.getByLabel('Reason for overriding the state').fill('New glass');
  const { terms } = await seeder.lots.show(await receive());
  expect(terms).toMatchObject({
    override: { who: 'Manager 1', why: 'New glass' },
    agreement: { critical: { kinds: ['short'] } },
  });
  await open('/suppliers');
  await page.getByText('中文').click();
  await shown('加严检验时，连续 5 批被接收。');
  await shoot('suppliers-zh');
});
