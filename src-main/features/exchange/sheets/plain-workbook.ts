import JSZip from 'jszip';
import { InputError, msg } from '../../../../src-shared/messages/index.ts';
import { MEGABYTE } from '../../../io/read-text.ts';

/** Holds the most rows allowed, at 40 columns. */
const MAX_UNPACKED_MB = 40;
const MAX_PARTS = 2000;
/** The workbook library makes an object of every merged cell, and compares every merge with every other. */
const MAX_MERGED_CELLS = 200_000;
const MAX_MERGES = 5000;

/** Pictures, comments and charts hold no receipts, and are never unpacked. */
const CELL_PARTS = /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|styles\.xml|sharedStrings\.xml|worksheets\/[^/]+)$/;

const tooLarge = (name: string) => new InputError(msg('receipts.tooLarge', { file: name }));

/** Counts what really comes out, since a zip bomb lies about its sizes. Gives nothing past `mostBytes`. */
function unpack(part: JSZip.JSZipObject, mostBytes: number): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const stream = part.nodeStream();
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length <= mostBytes) return void chunks.push(chunk);
      stream.pause();
      resolve(undefined);
    });
  });
}

const columnNumber = (letters: string) =>
  Array.from(letters).reduce((sum, each) => sum * 26 + parseInt(each, 36) - 9, 0);

function hasTooManyMerges(xml: string): boolean {
  const areas = [...xml.matchAll(/<mergeCell\s[^<>]*?ref=["']\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)/g)].map(
    ([, left = '', top, right = '', bottom]) =>
      (Math.abs(columnNumber(right) - columnNumber(left)) + 1) * (Math.abs(Number(bottom) - Number(top)) + 1),
  );
  return areas.length > MAX_MERGES || areas.reduce((a, b) => a + b, 0) > MAX_MERGED_CELLS;
}

/**
 * Rewrites what the library would stumble on: the prefix that .NET programs give each tag, a flag spelt as
 * LibreOffice does, dates kept as text, and named ranges, which it expands cell by cell.
 */
const simplified = (xml: string) =>
  xml
    .replace(/<(\/?)x:/g, '<$1')
    .replace('date1904="true"', 'date1904="1"')
    .replace(/(<c [^<>]*)t="d"/g, '$1t="str"')
    .replace(/<definedName\s[^<]*<\/definedName>/g, '');

/** The workbook with only its cells, known to be of a size that can be loaded. */
export async function plainWorkbook(bytes: Uint8Array, name: string): Promise<ArrayBuffer> {
  const parts = Object.values((await JSZip.loadAsync(bytes)).files);
  if (parts.length > MAX_PARTS) throw tooLarge(name);
  const plain = new JSZip();
  let room = MAX_UNPACKED_MB * MEGABYTE;
  for (const part of parts.filter((each) => CELL_PARTS.test(each.name))) {
    const content = await unpack(part, room);
    if (!content) throw tooLarge(name);
    room -= content.length;
    const xml = simplified(content.toString());
    if (hasTooManyMerges(xml)) throw tooLarge(name);
    plain.file(part.name, Buffer.from(xml));
  }
  return plain.generateAsync({ type: 'arraybuffer' });
}
