import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CATALOGS } from '../../../src-shared/messages/catalogs.ts';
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
