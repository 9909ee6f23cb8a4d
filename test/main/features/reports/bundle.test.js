import { createHash } from 'node:crypto';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { sheetYaml } from '../../../../src-main/features/catalog/sheet-file.ts';
import { busFailure } from '../../../../src-shared/bench/electrical.ts';
import { openStation } from '../../../../src-main/station/station.ts';
import { renderCapture } from '../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { run } from '../../../support/command-line.js';
import { folderOf, RECEIPT, scene, scratchFolder, scriptedStation } from '../../../support/station.js';

const PART = RECEIPT.module;
const BY = { who: 'Engineer 1', why: 'Seen under the microscope' };
const module = loadModule(PART);
const spot = (sizeMm) => ({ kind: 'spot', xMm: 10.4, yMm: 2.5, lengthMm: sizeMm, widthMm: sizeMm, polarity: 'dark' });
const essence = ({ verdict, defectClass, reasons, guardBand }) => ({ verdict, defectClass, reasons, guardBand });

async function unpacked(dataFolder, lot) {
  const out = join(scratchFolder(), 'evidence.zip');
  const { status, stderr } = await run(dataFolder, 'report', 'evidence', lot, '--out', out);
  expect(status, stderr).toBe(0);
  const files = {};
  for (const entry of Object.values((await JSZip.loadAsync(readFileSync(out))).files)) {
    // JSZip tidies a name that climbs out of the folder, which would hide just that fault.
    files[entry.unsafeOriginalName] = await entry.async('uint8array');
  }
  return { files, stderr, folder: folderOf(files), text: (name) => Buffer.from(files[name]).toString() };
}

/** Runs a command as the bundle's instructions print it, with its paths resolved as a shell would. */
async function follow({ folder, text }, verb) {
  const [, data, line] = new RegExp(`^ +lcd-iqc --data (\\S+) (${verb} .*)$`, 'm').exec(text('README.txt'));
  const args = line.split(' ').flatMap((word) => (/[/.]/.test(word) ? globSync(join(folder, word)).sort() : word));
  const { stderr, lines } = await run(join(folder, data), '--json', ...args);
  expect(stderr).toBe('');
  return lines();
}

test("a supplier reproduces a lot's verdicts from its bundle alone", async () => {
  const station = await openStation({ dataFolder: scratchFolder() });
  onTestFinished(() => station.close());
  const clean = await renderCapture(module, { seed: 1 });
  const sample = folderOf(Object.fromEntries(Object.entries(clean).map(([name, bytes]) => [`${name}.jpg`, bytes])));
  await (await station.benchCare()).approveSample({ module: PART, folder: sample }, BY);
  const terms = { reference: 'PA-7', critical: { aql: '0.065', kinds: ['open-segment'] } };
  await station.suppliers.agree({ supplier: 'Acme', part: PART }, terms, BY);
  const { lot } = await station.lots.receive({ ...RECEIPT, lot: '../007', lotSize: 4, guardBand: 10 });
  const faded = async ([name, bytes]) => [
    name,
    await sharp(bytes).linear([1, 0.8, 1], [0, 0, 0]).jpeg({ quality: 95 }).toBuffer(),
  ];
  const pictures = {
    '007': await renderCapture(module, { seed: 2, defects: [{ kind: 'open-segment', column: 7 }] }),
    '../a/b': await renderCapture(module, { seed: 3, defects: [spot(0.9)] }),
    '..\\a:b': await renderCapture(module, { seed: 4, defects: [spot(0.25)] }),
    序列: Object.fromEntries(await Promise.all(Object.entries(clean).map(faded))),
  };
  pictures['007'].on = await sharp(pictures['007'].on).png().toBuffer();
  const units = [];
  for (const [serial, each] of Object.entries(pictures)) units.push(await station.bench.addUnit(lot.id, serial, each));
  const change = { action: 'dismiss', index: 0 };
  const detail = await station.review.amend({ unitId: units[1].id, changesSeen: 0, change }, BY);
  expect(units.slice(0, 3).map(({ verdict }) => verdict)).toEqual(['reject', 'reject', 'review']);
  expect([units[0].defectClass, detail.units[1].verdict]).toEqual(['critical', 'accept']);
  expect(units[3].result.opticalChecks).toContainEqual(
    expect.objectContaining({ basis: 'limit-sample', outcome: 'doubtful' }),
  );

  const catalog = await station.catalog();
  const items = module.criteria.items.map((item) => ({ ...item, class: 'minor' }));
  const sheet = { ...module, criteria: { ...module.criteria, items, revision: 'later' } };
  await catalog.revise({ sheet, basedOn: (await catalog.show(PART)).edition, ...BY });

  const bundle = await unpacked(station.dataFolder, '../007');
  expect(Object.keys(bundle.files).filter((name) => /^captures.*\/on\./.test(name))).toEqual(
    ['0001_007/on.png', '0002____a_b/on.jpg', '0003____a_b/on.jpg', '0004_序列/on.jpg'].map((end) => `captures/${end}`),
  );
  const { SHA256SUMS, ...summed } = bundle.files;
  const sums = Object.entries(summed).map(
    ([name, bytes]) => `${createHash('sha256').update(bytes).digest('hex')}  ${name}\n`,
  );
  expect(Buffer.from(SHA256SUMS).toString()).toBe(sums.join(''));
  expect((await follow(bundle, 'analyze')).map(essence)).toEqual(units.map(({ result }) => essence(result)));
  expect((await follow(bundle, 'judge')).map(essence)).toEqual(detail.units.map(({ result }) => essence(result)));
  expect(bundle.text('README.txt')).toMatch(/0002____a_b: Reject \(minor\) \/ Accept \/ Accept; a person changed/);

  // Both the lot's criteria and its guard band were needed.
  const results = join(bundle.folder, 'results/reviewed.jsonl');
  expect(readFileSync(join(bundle.folder, 'data/catalog/criteria.yaml'), 'utf8')).toBe(sheetYaml(detail.module));
  const today = await run(station.dataFolder, 'judge', '--json', '--guard-band', '0', results);
  expect([today.lines()[0].defectClass, today.lines()[2].verdict]).toEqual(['minor', 'reject']);
});

test('a damaged picture is named and left out, and a failed bus test stays a reject', async () => {
  const station = await scriptedStation();
  const { lot } = await station.lots.receive(RECEIPT);
  const unit = await station.bench.addUnit(lot.id, 'A', scene('dead'));
  await station.bench.addUnit(lot.id, 'B', scene('blurred'));
  writeFileSync(station.images.pathOf(unit.images.on), 'rotten');
  const { files, stderr, text, folder } = await unpacked(station.dataFolder, lot.lot);
  expect(Object.keys(files).filter((name) => name.endsWith('.jpg'))).toEqual(['not-counted/0001_B/on.jpg']);
  expect(stderr).toContain('captures/0001_A/on is lost or damaged');
  expect(text('README.txt')).toMatch(/left out:\n {2}captures\/0001_A\/on/);

  const failure = busFailure(module, 'DB3 is stuck low', 1);
  writeFileSync(join(folder, 'bus.json'), JSON.stringify(failure));
  expect((await run(join(folder, 'data'), 'judge', '--json', join(folder, 'bus.json'))).lines()).toEqual([failure]);
});
