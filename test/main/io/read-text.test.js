import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { decodeText, readText } from '../../../src-main/io/read-text.ts';

const CHINESE = [
  '批号,供应商\n0017,天马\n',
  'vendor: 天马\n',
  'note: LCD屏 A区\n',
  'vendor: 深圳市鑫昇喆电子有限公司\n',
];
const WESTERN = ['25±5°C, 37µs\n', 'Größe: Müller\n', 'café – “10 €”\n', 'conceição\n', 'at 25°C\n'];
const UNICODE = ['utf8', 'utf16-le', 'utf16-be'].flatMap((name) => [
  [name, true],
  [name, false],
]);

test.each(UNICODE)('%s, with a mark: %s', (encoding, addBOM) => {
  for (const text of [...CHINESE, ...WESTERN])
    expect(decodeText(iconv.encode(text, encoding, { addBOM }), 'f')).toBe(text);
});

test.each(CHINESE)('GBK: %s', (text) => expect(decodeText(iconv.encode(text, 'gbk'), 'f')).toBe(text));

test.each(WESTERN)('Windows-1252: %s', (text) => expect(decodeText(iconv.encode(text, 'win1252'), 'f')).toBe(text));

test('a mixed or unsupported encoding is refused, not garbled', () => {
  const mixed = Buffer.concat([Buffer.from('Génération\n'), Buffer.from('25 ° C', 'latin1')]);
  expect(() => decodeText(mixed, 'f')).toThrow('first on line 2. Save it as UTF-8');
  expect(() => decodeText(iconv.encode('Поставщик\n', 'win1251'), 'f')).toThrow('Save it as UTF-8');
});

test('every line end reads as one', () => {
  expect(decodeText(Buffer.from('a\r\nb\rc\r\r\nd\n\x1a'), 'f')).toBe('a\nb\nc\nd\n');
});

test('what is not a readable text file is refused by name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'read-text-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a.txt');
  expect(() => readText(path)).toThrow(`${path} does not exist`);
  expect(() => readText(folder)).toThrow('is a folder');
  writeFileSync(path, 'x'.repeat(1024));
  expect(readText(path, 1024)).toHaveLength(1024);
  expect(() => readText(path, 1023)).toThrow('is larger than');
  writeFileSync(path, Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0]));
  expect(() => readText(path)).toThrow('is not a text file');
});
