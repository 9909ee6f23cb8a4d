import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { expect, onTestFinished, test } from 'vitest';
import { pagesOf, poppler } from '../main/features/reports/lots.js';
import { RECEIPT, scene, scriptedStation } from '../support/station.js';
import { seriousFindings } from './support/axe.js';
import { openBrowser } from './support/browser.js';
import { signIn } from './support/people.js';
import { serve } from './support/served-station.js';

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30"/></svg>';

test("a manager sets the letterhead, then saves a rejected lot's papers and its supplier's scorecard", async () => {
  const records = await scriptedStation();
  const { lot } = await records.lots.receive({ ...RECEIPT, lot: '007/A' });
  await records.bench.addUnit(lot.id, 'S1', scene('clean'));
  const unit = await records.bench.addUnit(lot.id, 'S2', scene('dead'));
  const [station, { page, complaints, close }] = await Promise.all([serve(records.dataFolder), openBrowser()]);
  onTestFinished(() => Promise.all([close(), station.stop()]));
  await signIn(station.url, 'manager');
  async function saved(role, name) {
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole(role, { name }).click()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }
  async function forSupplier(name) {
    await page.getByRole('button', { name: 'For the supplier' }).click();
    return saved('menuitem', name);
  }

  await page.goto(`${station.url}#/reports/factory`);
  await page.getByLabel("Factory's name").fill('Works 2');
  await page.getByLabel('Letter').check();
  await page.setInputFiles('input[type=file]', {
    name: 'logo.svg',
    mimeType: 'image/svg+xml',
    buffer: Buffer.from(LOGO),
  });
  await page.getByAltText('Logo').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByText('The factory settings are saved.').waitFor();

  await page.goto(`${station.url}#/lots/${lot.id}/units/${unit.id}`);
  expect(pagesOf((await saved('button', 'Unit sheet')).bytes)[0]).toMatch(/Unit sheet Works 2.*S2 Reject/);
  await page.goto(`${station.url}#/lots/${lot.id}`);
  const request = await forSupplier('Corrective action request');
  expect(request.name).toBe('corrective-action-007_A.pdf');
  expect(poppler('pdfinfo', request.bytes, '-')).toMatch(/612 x 792/);
  expect(poppler('pdfimages', request.bytes, '-list', '-')).toMatch(/image +450 +150/);
  const bundle = await JSZip.loadAsync((await forSupplier('Evidence bundle')).bytes);
  expect(bundle.files).toHaveProperty(['captures/0002_S2/on.jpg']);

  await page.goto(`${station.url}#/reports?supplier=acme`);
  await page.getByRole('region', { name: 'Defectives per million' }).getByText('500,000').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  expect(pagesOf((await saved('button', 'Save as PDF')).bytes)[0]).toMatch(/Supplier scorecard Works 2.*500,000/);
  expect(complaints).toEqual([]);
});
