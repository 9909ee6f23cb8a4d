import { MAX_RECEIPT_MB, RECEIPT_FIELDS, type ImportChoices } from '../../../../src-shared/exchange/receipts.ts';
import { InputError, msg, type Message } from '../../../../src-shared/messages/index.ts';
import { decodeFile, MEGABYTE } from '../../../io/read-text.ts';
import { MAX_SHEET_ROWS, tooManyRows, type Sheet } from '../sheets/sheet.ts';
import { findHeader, headerFitness, type Header } from './headers.ts';

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
}

export interface OpenedReceipts {
  sheet: Sheet;
  header: Header;
  guessedEncoding: string | null;
  notes: Message[];
}

const [ZIP_SIGNATURE, OLD_OFFICE_SIGNATURE] = ['504b0304', 'd0cf11e0'];

/** By content, since ERPs give text files the name .xls. */
async function readSheets({ name, bytes }: GivenFile, choices: ImportChoices) {
  if (bytes.length > MAX_RECEIPT_MB * MEGABYTE)
    throw new InputError(msg('file.tooLarge', { path: name, most: MAX_RECEIPT_MB }));
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === OLD_OFFICE_SIGNATURE) throw new InputError(msg('receipts.oldWorkbook', { file: name }));
  if (signature === ZIP_SIGNATURE)
    return { sheets: await (await import('../sheets/read-xlsx.ts')).readXlsx(bytes, name) };
  const { text, guessed } = decodeFile(bytes, name, choices.encoding);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) throw new InputError(msg('receipts.webPage', { file: name }));
  const { readCsv } = await import('../sheets/read-csv.ts');
  return { sheets: [readCsv(text, name, (rows) => headerFitness(findHeader(rows, choices.columns)))], guessed };
}

/** Finds the first sheet that has the headers, or else the likeliest. */
export async function openReceipts(file: GivenFile, choices: ImportChoices): Promise<OpenedReceipts> {
  const { sheets, guessed } = await readSheets(file, choices);
  const headed = sheets.flatMap((sheet) => {
    const header = findHeader(sheet.rows, choices.columns);
    return header ? [{ sheet, header }] : [];
  });
  const [best, ...others] = headed.sort((a, b) => headerFitness(b.header) - headerFitness(a.header));
  if (!best) throw new InputError(msg('receipts.empty', { file: file.name }));
  if (best.sheet.rows.length > MAX_SHEET_ROWS) throw tooManyRows(file.name);
  const notes = others
    .filter(({ header }) => header.named === RECEIPT_FIELDS.length)
    .map(({ sheet }) => msg('receipts.otherSheet', { sheet: sheet.name ?? '' }));
  return { ...best, guessedEncoding: guessed ?? null, notes };
}
