// A program that hands each reader input past its limit, and prints the refusals. Usage: oversized.js SCRATCH_FOLDER
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import JSZip from 'jszip';
import sharp from 'sharp';
import { judgeFiles } from '../../src-main/features/catalog/judge-files.ts';
import { importSheet } from '../../src-main/features/catalog/sheet-file.ts';
import { readReceipts } from '../../src-main/features/exchange/receipts/read-receipts.ts';
import { decode } from '../../src-main/adapters/vision/frame/decode.ts';

const [folder] = process.argv.slice(2);
const MEGABYTE = 2 ** 20;

function fileOf(content, size) {
  const path = join(folder, 'given');
  writeFileSync(path, content);
  if (size) truncateSync(path, size);
  return path;
}

/** A small PNG whose header claims 30,000 pixels each way. */
async function vastPicture() {
  const png = await sharp({ create: { width: 64, height: 64, channels: 3, background: 'grey' } })
    .png()
    .toBuffer();
  for (const at of [16, 20]) png.writeUInt32BE(30_000, at);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

const swellingWorkbook = () =>
  new JSZip()
    .file('xl/worksheets/sheet1.xml', Buffer.alloc(48 * MEGABYTE, ' '))
    .generateAsync({ type: 'nodebuffer', compression: 'DEFLATE', compressionOptions: { level: 1 } });

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
const swellingAliases = `a0: &a0 [x, x]\n${lines(30, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}, *a${at}]`)}`;

const catalog = (text) => importSheet([{ name: 'given', bytes: Buffer.from(text) }], folder);
const receipts = (content) => readReceipts({ name: 'given', bytes: Buffer.from(content) }, {}, 2025);
const findings = (...file) => judgeFiles([fileOf(...file)]);

const CASES = {
  picturePixels: async () => decode(await vastPicture()),
  pictureFile: () => decode(fileOf('', 700 * MEGABYTE)),
  catalogFile: () => catalog('#'.repeat(MEGABYTE)),
  yamlBrackets: () => catalog('['.repeat(250_000)),
  yamlIndents: () => catalog('- '.repeat(125_000)),
  yamlEntries: () => catalog(lines(25_000, (at) => `k${at}: 1`)),
  yamlAliases: () => catalog(`a: &a x\n${lines(1000, (at) => `k${at}: *a`)}`),
  yamlExpansion: () => catalog(swellingAliases),
  findingsFile: () => findings('', 700 * MEGABYTE),
  findingsNesting: () => findings('['.repeat(7e6) + ']'.repeat(7e6)),
  findingsCount: () => findings(JSON.stringify({ module: 'M', findings: Array(100_000).fill({ kind: 'spot' }) })),
  receiptFile: () => receipts(Buffer.alloc(11 * MEGABYTE, 'a')),
  receiptRows: () => receipts(`Lot,Supplier,Part,Quantity\n${'L,S,P,1\n'.repeat(1e6)}`),
  workbookUnpacked: async () => receipts(await swellingWorkbook()),
};

const refusals = {};
for (const [name, attempt] of Object.entries(CASES)) {
  const start = process.cpuUsage();
  try {
    await attempt();
  } catch ({ message }) {
    const { user, system } = process.cpuUsage(start);
    refusals[name] = { message, cpuMs: Math.round((user + system) / 1000) };
  }
}
console.log(JSON.stringify({ refusals, peakMb: Math.round(process.resourceUsage().maxRSS / 1024) }, null, 1));
