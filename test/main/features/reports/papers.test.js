import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { run } from '../../../support/command-line.js';
import { englishIn } from '../../../support/english.js';
import { folderOf, RECEIPT, scene, scriptedStation } from '../../../support/station.js';
import { pagesOf, poppler } from './lots.js';

const BY = { who: '王工', why: '已确认' };
const MARCH = { supplier: 'acme', from: '2026-03-01', to: '2026-03-31' };
const textOf = async (pdf) => pagesOf(await pdf).join(' ');

async function inspected(station, lot, scenes, { simulated, ...receipt } = {}) {
  const given = { ...RECEIPT, lot, receivedOn: '2026-03-10', ...receipt };
  const { id } = (await station.lots.receive(given, { simulated })).lot;
  for (const [at, name] of scenes.entries()) await station.bench.addUnit(id, `00${at}`, scene(name));
  return station.lots.waiveManualChecks(id, BY);
}

test('a scorecard counts the decided, real, first submissions of its period, as they stand now', async () => {
  const station = await scriptedStation();
  const reports = await station.reports();
  const bad = ['dead', 'dead', 'doubtful'];
  await inspected(station, 'first', ['clean', 'blurred', 'clean', 'clean'], { receivedOn: MARCH.from });
  const { units } = await inspected(station, 'last', bad, { receivedOn: MARCH.to });
  await inspected(station, 'pending', ['clean']);
  await inspected(station, 'again', bad, { resubmissionOf: 'last', screening: 'Each unit lit' });
  await inspected(station, 'simulated', bad, { simulated: true });
  await inspected(station, 'other', bad, { supplier: 'Other' });
  await inspected(station, 'april', bad, { receivedOn: '2026-04-01' });
  expect(await reports.scorecard(MARCH)).toMatchObject({
    ...{ supplier: 'Acme', lots: { accept: 1, reject: 1, pending: 1 }, acceptedPercent: 50 },
    ...{ inspected: 6, defectives: 2, undecided: 1, perMillion: { estimate: 333333 } },
    chart: { subgroup: 'lot', points: [{ label: 'first' }, { label: 'last', defectives: 2 }] },
    pareto: [{ kind: 'dead-dot', units: 2, cumulativePercent: 100 }],
  });
  await station.review.amend({ unitId: units[0].id, changesSeen: 0, change: { action: 'dismiss', index: 0 } }, BY);
  expect(await reports.scorecard(MARCH)).toMatchObject({ defectives: 1, pareto: [{ units: 1 }] });
  expect(await textOf(reports.scorecardReport(MARCH))).toMatch(/50\.0% 1 accepted, 1 rejected, 1 pending.*166,667/);
  expect(englishIn(await textOf(reports.scorecardReport(MARCH, 'zh')), 'Acme', 'first', 'last')).toEqual([]);
  await expect(reports.scorecard({ ...MARCH, supplier: 'Acne' })).rejects.toThrow('No real lot has come from "Acne"');
  await expect(reports.scorecard({ ...MARCH, to: '2026-02-01' })).rejects.toThrow('ends before it starts');

  for (let lot = 0; lot < 80; lot++) await station.lots.receive({ ...RECEIPT, lot: `N${lot}`, receivedOn: MARCH.to });
  expect(await reports.scorecard(MARCH)).toMatchObject({
    ...{ lots: { accept: 1, reject: 1, pending: 81 }, inspected: 6, defectives: 1 },
    chart: { subgroup: 'day', points: [{ label: MARCH.from }, { label: MARCH.to }] },
  });
});

test("a lot's papers carry the letterhead, the terms, the disposition and the conditions of the time", async () => {
  const station = await scriptedStation();
  const reports = await station.reports();
  const create = { width: 90, height: 30, channels: 3, background: 'navy' };
  const folder = folderOf({ 'logo.tif': await sharp({ create }).tiff().toBuffer(), 'notes.png': 'no picture' });
  const factory = (...args) => run(station.dataFolder, 'factory', ...args);
  await factory('--name', '二厂', '--paper', 'letter', '--logo', join(folder, 'logo.tif'), '--conditions', '照度 800');
  expect(await factory('--name', 'Lost', '--logo', join(folder, 'notes.png'))).toMatchObject({ status: 2 });
  const terms = { reference: 'PA-7', critical: { aql: '0.065', kinds: ['no-display'] } };
  await station.suppliers.agree({ supplier: 'Acme', part: RECEIPT.module }, terms, BY);
  const { lot, units } = await inspected(station, '007', ['dead', 'clean', 'doubtful']);
  await reports.saveFactory({ conditions: '照度 300' }, BY.who);
  await station.lots.sign(lot.id, { ...BY, disposition: 'return' });

  const report = await station.lots.report(lot.id);
  expect(poppler('pdfinfo', report, '-')).toMatch(/612 x 792/);
  expect(poppler('pdfimages', report, '-list', '-')).toMatch(/1 +0 image +450 +150/);
  expect(await textOf(report)).toMatch(
    /二厂.*In force Return to supplier.*Major Normal inspection.*PA-7: critical at AQL 0.065.*照度 800 \(3 units\)/,
  );
  expect(await textOf(reports.correctiveAction(lot.id))).toMatch(/二厂.*by \d{4}-.*Dead dot 1 100%.*D4 Root cause/);
  const sheet = await textOf(reports.unitSheet(lot.id, units[2].id));
  expect(sheet).toMatch(/No\. 3 · 002 Review.*still to review this unit/);
  expect(sheet).toContain(units[2].images.on);
  expect(sheet).not.toContain('Dead dot');
  const inChinese = [station.lots.report(lot.id, 'zh'), reports.correctiveAction(lot.id, 'zh')];
  for (const pdf of [...inChinese, reports.unitSheet(lot.id, units[0].id, 'zh')]) {
    expect(englishIn(await textOf(pdf), 'Acme', 'Tianma')).toEqual([]);
  }

  const out = join(folder, 'paper.pdf');
  await inspected(station, 'good', ['clean', 'clean', 'clean']);
  const refused = await run(station.dataFolder, 'report', 'corrective-action', 'good', '--out', out);
  expect([refused.status, existsSync(out)]).toEqual([2, false]);
  await run(station.dataFolder, 'report', 'unit', '007', '001', '--out', out);
  expect(await textOf(readFileSync(out))).toContain('No. 2 · 001 Accept');
});
