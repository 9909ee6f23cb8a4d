import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { loadCatalog, loadModule } from '../../../../src-main/features/catalog/load.ts';
import { importSheet, sheetYaml } from '../../../../src-main/features/catalog/sheet-file.ts';
import { tidied, withValue } from '../../../../src-renderer/screens/catalog-editor/shape.ts';
import { checkSheet } from '../../../../src-shared/criteria/sheet.ts';
import { wordsIn } from '../../../../src-shared/messages/language.ts';
import { folderOf, RECEIPT, scene, scriptedStation } from '../../../support/station.js';

const PART = RECEIPT.module;
const builtIn = loadModule(PART);
const SIGNED = { who: 'Engineer 1', why: 'Agreed with the supplier' };
const file = (name, content) => ({ name, bytes: Buffer.from(content) });
const imported = (...files) => importSheet(files, folderOf({}));
const builtInFile = (path) => file(path.split('/')[1], readFileSync(`db/catalog/${path}`));

const spotsAt = builtIn.criteria.items.findIndex(({ kinds }) => kinds.includes('spot'));
const withSpotRows = (rows) => withValue(builtIn, ['criteria', 'items', spotsAt, 'rows'], rows);
const strict = withSpotRows([{ when: 'size <= 0.10', allow: 'any' }, { allow: 0 }]);

/** Quick to write, and without signs such as µ that GBK lacks. */
const criteria = {
  ...builtIn.criteria,
  items: builtIn.criteria.items.slice(0, 1),
  limits: [],
  readings: [],
  translations: undefined,
};
const small = { ...builtIn, criteria, readings: [], translations: undefined, reliability: undefined };

describe('a sheet in one file', () => {
  it.each(loadCatalog().modules)('round-trips $part through export, the catalog folder and the forms', (module) => {
    expect(imported(file('a.yaml', sheetYaml(module))).module).toEqual(module);
    expect(loadModule(module.part, folderOf({ 'a.yaml': sheetYaml(module) }))).toEqual(module);
    expect(checkSheet(tidied(module)).module).toEqual(module);
  });

  it('round-trips any text', async () => {
    const awkward = fc.constantFrom(
      'a',
      ' ',
      '\u00a0',
      '\n',
      '\t',
      ': ',
      '#',
      '"',
      "'",
      '\\',
      '-',
      '0',
      '1.50',
      '天',
      '{',
      ',',
    );
    const texts = fc.string({ unit: awkward, minLength: 1, maxLength: 8 }).filter((text) => text.trim() === text);
    const roundTrips = (text) => {
      const module = { ...small, vendor: text, readings: [{ section: text, text }] };
      expect(imported(file('a.yaml', sheetYaml(module))).module).toEqual(module);
    };
    await fc.assert(fc.property(texts, roundTrips), { seed: 5, numRuns: 30 });
  });

  it.each(['gbk', 'utf-16le', 'utf-16be', 'utf-8'])('is imported from %s with Windows line ends', (encoding) => {
    const module = { ...small, vendor: '深圳天马微电子' };
    const bytes = iconv.encode(sheetYaml(module).replaceAll('\n', '\r\n'), encoding, { addBOM: true });
    expect(imported({ name: 'a.yaml', bytes }).module).toEqual(module);
  });

  it('reads an allowance that was put in quotes', () => {
    expect(imported(file('a.yaml', sheetYaml(small).replace('allow: 3', "allow: '3'"))).module).toEqual(small);
  });

  it('is imported from separate files too, and refused with the line of a mistake', () => {
    const [entry, table] = [builtInFile(`modules/${PART}.yaml`), builtInFile('criteria/tianma-quality-level.yaml')];
    expect(imported(table, entry).module).toEqual(builtIn);
    expect(imported(table).criteria).toEqual(builtIn.criteria);
    expect(() => imported(entry, builtInFile('criteria/tri-t.yaml'))).toThrow('does not name the table');
    expect(() => imported(file('a.yaml', sheetYaml(withSpotRows([{ when: 'big', allow: 0 }]))))).toThrow(
      /^a\.yaml:\d+: criteria\.items.*no comparison/,
    );
    expect(() => imported(file('a.yaml', 'x'.repeat(300_000)))).toThrow('larger than 0.25 MB');
  });
});

it('warns of a gap in a half-entered sheet, and words each remark in Chinese', () => {
  const { geometry, criteria } = withSpotRows([
    { when: 'size < 0.1', allow: 'any' },
    { when: 'size > 0.2', allow: 0 },
  ]);
  const { module, mistakes, warnings } = checkSheet(tidied({ geometry, criteria }));
  expect(module).toBeUndefined();
  expect(warnings).toMatchObject([
    { path: ['criteria', 'items', spotsAt, 'rows'], message: expect.stringMatching(/^gap/) },
  ]);
  for (const { messageCoded } of [...mistakes, ...warnings])
    expect(wordsIn('zh').say(messageCoded)).toMatch(/\p{Script=Han}/u);
});

describe('a revision', () => {
  it('shows the units that it would judge otherwise, and changes only later lots', async () => {
    const station = await scriptedStation();
    const catalog = await station.catalog();
    const { lot } = await station.lots.receive(RECEIPT);
    for (const name of ['clean', 'doubtful', 'dead']) await station.bench.addUnit(lot.id, name, scene(name));
    const before = await station.lots.show(lot.id);

    expect(await station.review.impact(builtIn)).toMatchObject({ units: 3, changed: [] });
    const { changed } = await station.review.impact(strict);
    expect(changed).toMatchObject([
      { serial: 'doubtful', before: { verdict: 'review' }, after: { verdict: 'reject' } },
    ]);

    await catalog.revise({ sheet: strict, basedOn: (await catalog.show(PART)).edition, ...SIGNED });
    expect(await station.lots.show(lot.id)).toEqual(before);
    expect((await station.lots.receive({ ...RECEIPT, lot: 'L2' })).module).toEqual(strict);
    expect((await catalog.show(PART)).revisions).toMatchObject([
      { number: 2, ...SIGNED, module: strict },
      { number: 1, who: null, module: builtIn },
    ]);
  });

  it('is refused without a reason, a change, a sound sheet or sight of the latest one', async () => {
    const catalog = await (await scriptedStation()).catalog();
    const entry = { sheet: strict, basedOn: (await catalog.show(PART)).edition, ...SIGNED };
    await expect(catalog.revise({ ...entry, why: ' ' })).rejects.toThrow('Give a reason');
    await expect(catalog.revise({ ...entry, sheet: builtIn })).rejects.toThrow('Nothing has changed');
    await expect(catalog.revise({ ...entry, sheet: withSpotRows([]) })).rejects.toThrow('must not be empty');
    await expect(catalog.revise({ ...entry, basedOn: null })).rejects.toThrow('in the catalog already');
    const both = await Promise.allSettled([
      catalog.revise(entry),
      catalog.revise({ ...entry, sheet: { ...strict, vendor: 'X' } }),
    ]);
    expect(both[1].reason.message).toContain('was revised while this form was open');
    expect((await catalog.show(PART)).revisions).toHaveLength(2);
  });

  it("keeps a copy of a hand-written file, and any part number's file in the folder", async () => {
    const station = await scriptedStation();
    const [catalog, folder] = [await station.catalog(), station.catalogFolder];
    mkdirSync(folder);
    writeFileSync(join(folder, 'mine.yaml'), `# My notes\n${sheetYaml(builtIn)}`);
    await catalog.revise({ sheet: strict, basedOn: (await catalog.show(PART)).edition, ...SIGNED });
    for (const part of ['../A', '..:A'])
      await catalog.revise({ sheet: { ...builtIn, part }, basedOn: null, ...SIGNED });
    expect(readdirSync(folder).sort()).toEqual(['mine.yaml', 'mine.yaml.bak', 'part-___A-2.yaml', 'part-___A.yaml']);
    expect(readFileSync(join(folder, 'mine.yaml.bak'), 'utf8')).toContain('# My notes');
  });
});
