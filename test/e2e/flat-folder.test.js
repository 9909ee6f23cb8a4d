import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { renderCapture } from '../../src-main/adapters/virtual-bench/glass/capture.ts';
import { loadModule } from '../../src-main/features/catalog/load.ts';
import { PATTERNS } from '../../src-shared/panel/patterns.ts';
import { folderOf, RECEIPT, scratchFolder } from '../support/station.js';
import { seriousFindings } from './support/axe.js';
import { dropFolders, openBrowser } from './support/browser.js';
import { call } from './support/people.js';
import { serve } from './support/served-station.js';

const SPOT = { kind: 'spot', xMm: 12, yMm: -2, lengthMm: 0.6, widthMm: 0.6, polarity: 'dark' };

/** A good unit, a dead one, and one with a spot that lies on its side, as a phone names them. */
async function flatSample() {
  const files = {};
  for (const [at, defects] of [[], [{ kind: 'no-display' }], [SPOT]].entries()) {
    const pictures = await renderCapture(loadModule(RECEIPT.module), {
      seed: at + 1,
      defects,
      rig: { mmPerPixel: 0.03 },
    });
    for (const [shot, pattern] of PATTERNS.entries()) {
      const picture =
        at === 2 ? await sharp(pictures[pattern]).rotate(90).jpeg({ quality: 95 }).toBuffer() : pictures[pattern];
      files[`IMG_${95 + 6 * at + shot}.JPG`] = picture;
    }
  }
  return folderOf(files);
}

test("a sample's pictures in one folder are grouped, shown, and judged only when the inspector agrees", async () => {
  const [station, { page, complaints, close }, folder] = await Promise.all([
    serve(scratchFolder()),
    openBrowser(),
    flatSample(),
  ]);
  onTestFinished(() => Promise.all([close(), station.stop()]));
  const { lot } = await call(station.url, 'lots.receive', RECEIPT);
  const unitsOnRecord = async () =>
    (await call(station.url, `lots.show?input=${JSON.stringify({ lotId: lot.id })}`)).units;
  await page.goto(`${station.url}#/lots/${lot.id}`);
  await page.getByRole('button', { name: 'Add capture folders' }).waitFor();
  await dropFolders(page, [folder]);

  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Serial of unit 2').fill('SN-2');
  expect(await dialog.locator('img').count()).toBe(18);
  expect(await seriousFindings(page)).toEqual([]);
  expect(await unitsOnRecord()).toEqual([]);
  await dialog.getByRole('button', { name: 'Judge 3 units' }).click();
  await page.getByText('3 units added.').waitFor();
  expect(
    (await unitsOnRecord()).map(({ serial, result }) => [serial, ...result.findings.map(({ kind }) => kind)]),
  ).toEqual([['IMG_95'], ['SN-2', 'no-display'], ['IMG_107', 'spot']]);
  expect(complaints).toEqual([]);
});
