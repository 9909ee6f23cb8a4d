import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { clauseOf } from '../../../src-shared/catalog/clause.ts';
import { wordsIn } from '../../../src-shared/messages/language.ts';
import { englishIn } from '../../support/english.js';

const parts = readdirSync(new URL('../../../db/catalog/modules', import.meta.url)).map((file) =>
  file.replace('.yaml', ''),
);

describe.each(parts)('%s', (part) => {
  const module = loadModule(part);
  const { criteria, inspection, reliability } = module;
  const rules = [...criteria.items, ...criteria.limits];
  const readings = [...criteria.readings, ...module.readings];
  const say = wordsIn('zh', module);
  const texts = [
    ...rules.flatMap(({ title, requirement, measures = {} }) => [title, requirement, ...Object.values(measures)]),
    ...readings.map(({ text }) => text),
    ...(reliability?.tests ?? []).map(({ name }) => name),
    reliability?.requirement,
    ...module.assumed.map(({ why }) => why),
    ...[
      criteria.revision,
      module.description,
      module.datasheet,
      inspection?.lighting,
      inspection?.note,
      criteria.viewing?.light,
    ],
  ].filter(Boolean);
  const sections = [
    criteria.section,
    inspection?.section,
    reliability?.section,
    ...readings.map(({ section }) => section),
  ].filter(Boolean);

  test('has Chinese for every text, clause and kind', () => {
    const worded = [
      ...texts.map(say.catalog),
      ...[...sections, ...rules.map((rule) => clauseOf(criteria, rule))].map(say.clause),
      ...criteria.items.flatMap(({ kinds }) => kinds).map(say.kind),
    ];
    expect(worded.filter((text) => englishIn(text, criteria.vendor).length > 0)).toEqual([]);
  });

  test('keeps no translation of a text that it no longer has', () => {
    const present = [...texts, ...sections, ...rules.map(({ clause }) => clause), module.sampling.citedEdition];
    present.push(...(reliability?.tests ?? []).map(({ condition }) => condition));
    const originals = Object.keys({ ...criteria.translations.zh, ...module.translations.zh });
    expect(originals.filter((text) => !present.includes(text))).toEqual([]);
  });
});

test("a user's file needs no translations", () => {
  const say = wordsIn('zh', { criteria: {} });
  expect(say.catalog('Bent bezel')).toBe('Bent bezel');
  expect(say.kind('constructor')).toBe('constructor');
  expect(say.clause('Acme 4.2 item 7')).toBe('Acme 4.2 第 7 项');
});
