import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, RECEIPT, scene, scratchFolder, scriptedStation } from '../../../support/station.js';

const BY = { who: 'Manager 1', why: 'As agreed' };
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function lotOf(scenes, { lotSize = 3, waived = true, dataFolder } = {}) {
  const station = await scriptedStation(dataFolder);
  const { id } = (await station.lots.receive({ ...RECEIPT, lotSize })).lot;
  if (waived) await station.lots.waiveManualChecks(id, BY);
  const units = [];
  for (const [at, name] of scenes.entries()) units.push(await station.bench.addUnit(id, `S${at + 1}`, scene(name)));
  return { station, id, units, sign: (disposition, more) => station.lots.sign(id, { ...BY, disposition, ...more }) };
}

test('nothing is released while a check that could change the verdict is open', async () => {
  const { station, id, units, sign } = await lotOf(['clean', 'clean', 'doubtful']);
  for (const disposition of ['release', 'concession', 'sort'])
    await expect(sign(disposition)).rejects.toThrow('could change the verdict');
  await station.review.decide(units[2].id, { ...BY, verdict: 'reject', defectClass: 'major' });
  await expect(sign('release')).rejects.toThrow('only after a sort');
  await expect(sign('concession', { why: ' ' })).rejects.toThrow('Give a reason');
  await expect(sign('concession', { verdictSeen: 'accept' })).rejects.toThrow('changed meanwhile');
  expect((await station.lots.show(id)).closing).toEqual({ signed: null, history: [] });
});

test('a signed lot takes no kind of entry until it is reopened, and its report stays as signed', async () => {
  const dataFolder = scratchFolder();
  const { station, id, units, sign } = await lotOf(['dead', 'doubtful'], { waived: false, dataFolder });
  const signed = await sign('concession');
  expect(signed).toMatchObject({ verdict: 'reject', closing: { signed: { ...BY, disposition: 'concession' } } });
  const unitId = units[1].id;
  const entries = [
    () => station.bench.addUnit(id, 'S3', scene('clean')),
    () => station.bench.addCaptures(id, folderOf({ 'S3/on.png': 'clean' })),
    () => station.bench.recordManualChecks(unitId, { ...BY, failed: [] }),
    () => station.review.decide(unitId, { ...BY, verdict: 'accept' }),
    () => station.review.amend({ unitId, changesSeen: 0, change: { action: 'dismiss', index: 0 } }, BY),
    () => station.lots.waiveManualChecks(id, BY),
    () => station.lots.voidUnit(id, unitId, BY),
    () => station.lots.pause(id, BY),
    () => station.lots.setPacking(id, BY.who, 2),
    () => station.lots.chooseAtRe(id, true, BY),
    () => sign('return'),
  ];
  for (const enter of entries) await expect(enter()).rejects.toThrow('is frozen');

  const later = await scriptedStation(dataFolder);
  const { reports } = signed.closing.signed;
  expect(await later.lots.show(id)).toEqual(signed);
  expect(reports.en).not.toBe(reports.zh);
  for (const language of ['en', 'zh']) expect(hashOf(await later.lots.report(id, language))).toBe(reports[language]);

  await expect(later.lots.reopen(id, { ...BY, why: '' })).rejects.toThrow('Give a reason');
  const { closing } = await later.lots.reopen(id, { ...BY, why: 'Wrong lot' });
  expect(closing).toMatchObject({ signed: null, history: [{ kind: 'sign' }, { kind: 'reopen', why: 'Wrong lot' }] });
  expect((await entries[0]()).position).toBe(3);
  expect(hashOf(await later.lots.signedReport(id, 1, 'zh'))).toBe(reports.zh);
  writeFileSync(later.images.pathOf(reports.zh), 'damaged');
  await expect(later.lots.signedReport(id, 1, 'zh')).rejects.toThrow('missing or damaged');
});

test('an entry made while the report is printed stops the signing', async () => {
  const { station, id, sign } = await lotOf(['dead']);
  const signing = sign('return').catch((error) => error.message);
  await station.lots.pause(id, BY);
  expect(await signing).toMatch('changed meanwhile');
});

test('a sort carries on with the rest of the lot, apart from the counts of the sample', async () => {
  const { station, id, units, sign } = await lotOf(['dead', 'clean'], { lotSize: 5 });
  const { counts } = await station.lots.chooseAtRe(id, true, BY);
  await sign('sort');
  await expect(station.lots.voidUnit(id, units[1].id, BY)).rejects.toThrow('is frozen');
  await expect(station.bench.addUnit(id, 's2', scene('clean'))).rejects.toThrow('already in the sample');
  const mixedUp = await station.bench.addUnit(id, 'S3', scene('clean'));
  await station.lots.voidUnit(id, mixedUp.id, BY);
  await expect(sign('release')).rejects.toThrow('lacks 3 units');

  const scenes = { S2: 'clean', S3: 'dead', S4: 'blurred', S5: 'doubtful', S6: 'clean', S7: 'clean' };
  const files = Object.entries(scenes).map(([serial, name]) => [join(serial, 'on.png'), name]);
  const run = await station.bench.addCaptures(id, folderOf(Object.fromEntries(files)));
  expect(run).toMatchObject({ alreadyInspected: ['S2'], added: ['S3', 'S5', 'S6'], retakes: ['S4'], surplus: ['S7'] });
  await expect(station.bench.addUnit(id, 'S7', scene('clean'))).rejects.toThrow('Every unit');
  await expect(sign('release')).rejects.toThrow('Checks are open for S5');
  await station.review.decide((await station.lots.show(id)).sort.units[1].id, { ...BY, verdict: 'accept' });

  const released = await sign('release');
  expect(released).toMatchObject({ verdict: 'reject', inspected: 2, counts, retakes: [], course: { voided: [] } });
  expect(released.sort).toMatchObject({ good: 3, defective: 2, undecided: 0, remaining: 0 });
  expect(await station.lots.list()).toMatchObject([{ verdict: 'reject', inspected: 2 }]);
  await expect(station.lots.voidUnit(id, released.sort.units[2].id, BY)).rejects.toThrow('is frozen');
});
