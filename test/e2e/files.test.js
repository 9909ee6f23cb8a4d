import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../support/station.js';
import { seriousFindings } from './support/axe.js';
import { openBrowser } from './support/browser.js';
import { serve } from './support/served-station.js';

const receipts = (quantity) =>
  `Our ref;Vendor;Part;Qty;Date\n007;Müller;TM81ABCWVBYA;1.200;03/04/2026\n=8;Acme;TM81ABCWVBYA;${quantity};05/04/2026\n`;

it('maps a column, asks about the dates, imports a mended file and exports it', async () => {
  const [station, { page, complaints, close }] = await Promise.all([serve(scratchFolder()), openBrowser()]);
  onTestFinished(() => Promise.all([close(), station.stop()]));
  const button = (name) => page.getByRole('button', { name, exact: true });
  async function choose(content) {
    const buffer = Buffer.from(content, 'latin1');
    await page.locator('input[type=file]').setInputFiles({ name: 'april.csv', mimeType: 'text/csv', buffer });
    await page.getByText('Choose a column of its own for: Lot number').waitFor();
    await page.getByLabel('Lot number', { exact: true }).selectOption('1');
    await button('2026-04-03 (Day first)').click();
  }
  await page.goto(station.url);
  await page.getByRole('link', { name: 'Import', exact: true }).click();

  await choose(receipts('many'));
  await page.getByText('The quantity "many" is not a whole number').waitFor();
  await page.getByText('was read as windows-1252').waitFor();
  expect(await button('Import').isDisabled()).toBe(true);
  expect(await seriousFindings(page)).toEqual([]);

  await choose(receipts('50'));
  await button('Import 2 lots').click();
  await page.getByText('2 lots were received.').waitFor();

  await page.getByRole('link', { name: 'Lots', exact: true }).first().click();
  await button('Export').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Lots as CSV' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /\n007,Müller,\w+,1200,2026-04-03,pending.*\r\n'=8,Acme,\w+,50,2026-04-05/,
  );
  expect(complaints).toEqual([]);
});
