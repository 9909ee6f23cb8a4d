import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf, RECEIPT, scene, scratchFolder, scriptedStation } from '../support/station.js';
import { openBrowser } from './support/browser.js';
import { signIn } from './support/people.js';
import { serve } from './support/served-station.js';

test('a manager has a rejected lot sorted, releases it, reopens it, and stress-tests a unit', async () => {
  const dataFolder = scratchFolder();
  const station = await scriptedStation(dataFolder);
  const { id } = (await station.lots.receive({ ...RECEIPT, lotSize: 2 }, { simulated: true })).lot;
  const by = { who: 'Manager 1', why: 'Rejected already' };
  await station.lots.waiveManualChecks(id, by);
  await station.bench.addUnit(id, 'S1', scene('dead'));
  await station.lots.chooseAtRe(id, true, by);
  const [served, { page, complaints, close }] = await Promise.all([serve(dataFolder), openBrowser()]);
  onTestFinished(() => Promise.all([close(), served.stop()]));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const shown = (text) => page.getByText(text).first().waitFor();
  async function submit(name, fields) {
    for (const [label, value] of Object.entries(fields)) await page.getByRole('dialog').getByLabel(label).fill(value);
    await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
  await signIn(served.url, 'manager');
  await page.goto(`${served.url}#/lots/${id}`);
  await shown('Stopped at Re');

  await button('Sign a disposition').click();
  expect(await page.getByRole('radio', { name: 'Release' }).isDisabled()).toBe(true);
  await page.getByRole('radio', { name: 'Sort 100%' }).check();
  await submit('Sign', { Reason: 'The line is waiting' });
  await page.getByRole('link', { name: 'Inspect on the bench' }).click();
  await page.locator('input:focus:enabled').press('Enter');
  await shown('Sort: 2 of 2 inspected');
  await page.goto(`${served.url}#/lots/${id}`);
  await button('Sign a disposition').click();
  await page.getByRole('radio', { name: 'Release' }).check();
  await submit('Sign', { Reason: 'Sorted' });
  await shown('Released after a sort: 1 good, 1 set aside');
  await button('Reopen the lot').click();
  await submit('Reopen', { Reason: 'Wrong store' });

  const [download] = await Promise.all([page.waitForEvent('download'), button('Report as signed').last().click()]);
  await download.saveAs(join(dataFolder, 'saved.pdf'));
  const { verdict, closing } = await station.lots.show(id);
  expect([verdict, ...closing.history.map(({ kind }) => kind)]).toEqual(['reject', 'sign', 'sign', 'reopen']);
  const saved = createHash('sha256').update(readFileSync(join(dataFolder, 'saved.pdf')));
  expect(saved.digest('hex')).toBe(closing.history[1].reports.en);

  await page.getByRole('link', { name: 'Reliability tests' }).click();
  await page.getByLabel('Serial').fill('2');
  await button('Start the test').click();
  await button('Inspect before the stress').click();
  await submit('Inspect on the bench', { 'Pictures taken': '2025-03-01T08:00', 'Supply current': '1' });
  await button('Record the stress').click();
  await submit('Record', { Began: '2025-03-01T09:00', Ended: '2025-03-11T12:00' });
  await button('Inspect after the stress').click();
  await submit('Inspect on the bench', { 'Supply current': '1.05' });
  await button('Conclude the test').click();
  await page.getByRole('radio', { name: 'Pass' }).check();
  await submit('Record', {});
  await page.getByLabel('Serial').fill('2');
  await button('Start the test').click();
  await shown('the sheet allows one test a unit');
  const [{ verdict: result, checks, before }] = await station.reliability.tests(id);
  expect([result, ...checks.map(({ outcome }) => outcome)]).toEqual(['pass', ...Array(5).fill('met')]);

  const real = (await station.lots.receive({ ...RECEIPT, lot: 'L2' })).lot.id;
  await station.reliability.start({ lotId: real, who: by.who }, { serial: 'R1', name: 'Shock' });
  const files = Object.entries(before.images).map(([name, hash]) => [
    `${name}.jpg`,
    readFileSync(station.images.pathOf(hash)),
  ]);
  await page.goto(`${served.url}#/lots/${real}/reliability`);
  await button('Inspect before the stress').click();
  await page.getByLabel('Supply current').fill('1.5');
  await page.locator('input[type=file]').setInputFiles(folderOf(Object.fromEntries(files)));
  await button('Record the stress').waitFor();
  expect(await station.reliability.tests(real)).toMatchObject([
    { before: { who: 'Manager 1', images: before.images, current: { valueMa: 1.5, by: 'meter' } } },
  ]);
  expect(complaints).toEqual([]);
});
