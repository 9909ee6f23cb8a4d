import { globSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CATALOGS } from '../../../src-shared/messages/language.ts';
import { flatten, FORMATS, SLOT } from '../../../src-shared/messages/words.ts';

const PLURAL = /_(zero|one|two|few|many)$/;
const english = flatten(CATALOGS.en);
const slotsIn = (text) => [...text.matchAll(SLOT)].map(([, name, formats]) => ({ name, formats }));
const namesIn = (text) => [...new Set(slotsIn(text).map(({ name }) => name))].sort();
/** A group with a `*` names what criteria tables and catalog files bring, so each language lists what it needs. */
const isOpen = (code) => [...english.keys()].some((key) => key.endsWith('.*') && code.startsWith(key.slice(0, -1)));

test('every folder is a language', () => {
  const entries = readdirSync(new URL('../../../src-shared/messages', import.meta.url), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(Object.keys(CATALOGS).sort()).toEqual(folders.sort());
});

test('no Chinese text is an English sentence', () => {
  const isEnglish = (text) => !/\p{Script=Han}/u.test(text) && /[a-z]{2} [a-z]{3}/.test(text.replace(SLOT, ''));
  expect([...flatten(CATALOGS.zh)].filter(([, text]) => isEnglish(text))).toEqual([]);
});

test('every code is used', () => {
  const root = join(import.meta.dirname, '../../..');
  const files = globSync('src-*/**/*.{ts,tsx}', { cwd: root }).filter((file) => !/messages[\\/]\w+[\\/]/.test(file));
  const source = files.map((file) => readFileSync(join(root, file), 'utf8')).join('\n');
  const slots = Object.values(CATALOGS).flatMap((catalog) => [...flatten(catalog).values()].flatMap(slotsIn));
  const formats = slots.flatMap(({ formats }) => formats?.split(', ') ?? []);
  const named = new Set(source.match(/(?<=['"])[\w.-]+(?=['"])/g));
  const looked = [...source.matchAll(/\bformat\([^;]*?, (?:\w+ \? )?'([\w.]+)'(?: : '([\w.]+)')?\)/g)].flatMap(
    (found) => found.slice(1),
  );
  // The desktop's menus take their group whole, and a sheet's fields are named from its schema.
  const groups = new Set([...formats, ...looked, 'language', 'desktop', 'sheetField', 'sheetHint']);
  // As in `verdict.${verdict}` and `${words}.title`, whose values the type check holds to the catalog.
  const built = [...source.matchAll(/`((?:[a-z][\w-]*|\$\{\w+\})\.(?:[\w.-]|\$\{[^}]*\})+)`/g)]
    .map(([, code]) => code.replaceAll('.', '\\.').replace(/\$\{[^}]*\}/g, '.*'))
    .filter((shape) => /[a-z]{3}/.test(shape))
    .map((shape) => new RegExp(`^${shape}$`));
  const isUsed = (code) =>
    named.has(code) ||
    groups.has(code.replace(/\.[^.]+$/, '')) ||
    groups.has(code.replace(/^join\./, '')) ||
    built.some((shape) => shape.test(code));
  expect([...english.keys()].filter((code) => !isUsed(code.replace(PLURAL, '').replace(/\.\d+$/, '')))).toEqual([]);
});

describe.each(Object.keys(CATALOGS))('%s', (language) => {
  const texts = flatten(CATALOGS[language]);
  const parameters = (catalog) =>
    Object.fromEntries(
      [...catalog].filter(([code]) => !PLURAL.test(code) && !isOpen(code)).map(([code, text]) => [code, namesIn(text)]),
    );

  test('has the codes and parameters that English has', () => {
    expect(parameters(texts)).toEqual(parameters(english));
  });

  test('has no plural with a parameter that its code lacks', () => {
    const strays = [...texts].filter(([code, text]) => {
      const given = ['count', ...namesIn(texts.get(code.replace(PLURAL, '')))];
      return namesIn(text).some((name) => !given.includes(name));
    });
    expect(strays).toEqual([]);
  });

  test('has only whole slots, with known formats', () => {
    const groups = new Set([...texts.keys()].map((code) => code.replace(/\.[^.]*$/, '')));
    const isKnown = (format) =>
      format in FORMATS ||
      ['list', 'catalog', 'clause'].includes(format) ||
      texts.has(`join.${format}`) ||
      groups.has(format);
    const formats = [...texts.values()].flatMap(slotsIn).flatMap(({ formats }) => formats?.split(', ') ?? []);
    expect(formats.filter((format) => !isKnown(format))).toEqual([]);
    expect([...texts.values()].filter((text) => /\{\{|\}\}/.test(text.replace(SLOT, '')))).toEqual([]);
  });
});
