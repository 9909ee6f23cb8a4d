import * as fc from 'fast-check';

/** What means something to YAML, JSON, CSV, XML or JavaScript. */
const TOKENS = [
  ...'[]{}"\',;:#&*!|>-?\t\n\r\\<\0\uFEFF\u00a0é批',
  ...['&a ', '*a', '&a [*a]', '<<: ', '---\n', '!!binary ', '!!set ', '!!timestamp ', '=1+1', '</c>', '../'],
];
const VALUES = [
  ...['null', 'true', '""', '[]', '{}', '[[]]', '[null]', '0', '-1', '0.0000001', '1000000000', '1e308', '1e999'],
  ...['.nan', '.inf', '__proto__', 'constructor', 'toString', '"__proto__"', '"constructor"', '2025-02-30'],
];

const position = fc.noBias(fc.nat(2 ** 20));
const pick = (list) => fc.noBias(fc.constantFrom(...list));

const splice = fc.tuple(position, fc.nat(12), pick(['', ...TOKENS])).map(([place, cut, token]) => (text) => {
  const at = place % (text.length + 1);
  return text.slice(0, at) + token + text.slice(at + cut);
});

/** Keeps the syntax sound, so that the checks behind the parser are reached. */
const swapWord = fc.tuple(position, fc.oneof(pick(VALUES), position)).map(([place, value]) => (text) => {
  const words = [...text.matchAll(/"[^"\n]*"|[\w.-]+/g)];
  if (words.length === 0) return text;
  const { 0: word, index } = words[place % words.length];
  const other = typeof value === 'string' ? value : words[value % words.length][0];
  return text.slice(0, index) + other + text.slice(index + word.length);
});

const repeatOrDropLine = fc.tuple(position, fc.boolean()).map(([place, repeat]) => (text) => {
  const lines = text.split('\n');
  const at = place % lines.length;
  return lines.toSpliced(at, 1, ...(repeat ? [lines[at], lines[at]] : [])).join('\n');
});

/** One of the sound texts, after one to three edits. */
export const damagedText = (texts) =>
  fc
    .tuple(
      pick(texts),
      fc.array(fc.oneof(splice, swapWord, swapWord, repeatOrDropLine), { minLength: 1, maxLength: 3 }),
    )
    .map(([text, edits]) => edits.reduce((damaged, edit) => edit(damaged), text));

/** With some bytes overwritten, and perhaps cut short. */
export const damagedBytes = (sound) =>
  fc
    .tuple(fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 4 }), fc.option(position, { freq: 2 }))
    .map(([changes, end]) => {
      const bytes = Buffer.from(sound);
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      return end === null ? bytes : bytes.subarray(0, end % bytes.length);
    });

/** Mostly damaged as text, and sometimes in its bytes, as UTF-8 or UTF-16. */
export const damagedFile = (texts) =>
  fc.oneof(
    { weight: 8, arbitrary: damagedText(texts).map((text) => Buffer.from(text)) },
    { weight: 1, arbitrary: damagedBytes(Buffer.from(texts[0])) },
    { weight: 1, arbitrary: damagedBytes(Buffer.from(`\uFEFF${texts[0]}`, 'utf16le')) },
  );
