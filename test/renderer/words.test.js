import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src-shared/messages/language.ts';

const RENDERER = join(import.meta.dirname, '../../src-renderer');
const filesIn = (pattern) =>
  globSync(pattern, { cwd: RENDERER }).map((file) => readFileSync(join(RENDERER, file), 'utf8'));

const flat = (words, path = '') =>
  Object.entries(words).flatMap(([key, value]) =>
    typeof value === 'string' ? [[path + key, value]] : flat(value, `${path}${key}.`),
  );
const entriesOf = (language) => filesIn(`i18n/${language}/*.json`).flatMap((json) => flat(JSON.parse(json)));

/** Languages differ in their plural forms, and all have `other`. */
function placeholders(language) {
  const names = (text) => [...new Set([...text.matchAll(/\{\{\s*([\w.]+)/g)].map(([, name]) => name))].sort();
  const entries = entriesOf(language).filter(([key]) => !/_(one|two|few|many)$/.test(key));
  return Object.fromEntries(entries.map(([key, text]) => [key, names(text)]));
}

test.each(LANGUAGES.slice(1))('%s has the keys and placeholders that English has', (language) => {
  expect(Object.keys(placeholders('en')).length).toBeGreaterThan(300);
  const [english, other] = [placeholders('en'), placeholders(language)];
  const differing = Object.keys({ ...english, ...other }).filter((key) => english[key]?.join() !== other[key]?.join());
  expect(differing).toEqual([]);
});

test.each(LANGUAGES)('no two files of %s give the same key', (language) => {
  const keys = entriesOf(language).map(([key]) => key);
  expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([]);
});

test('no Chinese entry is an English sentence', () => {
  const isEnglish = (text) =>
    !/\p{Script=Han}/u.test(text) && /[a-z]{2} [a-z]{3}/.test(text.replace(/\{\{.*?\}\}/g, ''));
  expect(entriesOf('zh').filter(([, text]) => isEnglish(text))).toEqual([]);
});

test('every key that a screen names has words', () => {
  const keys = entriesOf('en').map(([key]) => key);
  const source = filesIn('**/*.{ts,tsx}').join('\n');
  const whole = [...source.matchAll(/\bt\(\s*(?:[^'`(),]+\? )?'([\w.-]+)'(?: : '([\w.-]+)')?/g)].flatMap((found) =>
    found.slice(1).filter(Boolean),
  );
  const begun = [...source.matchAll(/\bt\(\s*`([\w.-]+)\$/g)].map(([, start]) => start);
  expect(whole.length).toBeGreaterThan(200);
  expect(whole.filter((key) => !keys.includes(key) && !keys.includes(`${key}_other`))).toEqual([]);
  expect(begun.filter((start) => !keys.some((key) => key.startsWith(start)))).toEqual([]);
});
