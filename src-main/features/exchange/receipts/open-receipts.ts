import { MAX_RECEIPT_MB, RECEIPT_FIELDS, type ImportChoices } from '../../../../src-shared/exchange/receipts.ts';
import { InputError } from '../../../../src-shared/messages/errors.ts';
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
  notes: string[];
}

const [ZIP_SIGNATURE, OLD_OFFICE_SIGNATURE] = ['504b0304', 'd0cf11e0'];

/** By content, since ERPs give text files the name .xls. */
async function readSheets({ name, bytes }: GivenFile, choices: ImportChoices) {
  if (bytes.length > MAX_RECEIPT_MB * MEGABYTE)
    throw new InputError(`${name} is larger than ${MAX_RECEIPT_MB} MB. Split it, or check the name.`);
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === OLD_OFFICE_SIGNATURE)
    throw new InputError(`${name} is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.`);
  if (signature === ZIP_SIGNATURE)
    return { sheets: await (await import('../sheets/read-xlsx.ts')).readXlsx(bytes, name) };
  const { text, guessed } = decodeFile(bytes, name, choices.encoding);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text))
    throw new InputError(`${name} is a web page or XML. Open it in a spreadsheet, and save it as XLSX or CSV.`);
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
  if (!best) throw new InputError(`${file.name} is empty. Check the name.`);
  if (best.sheet.rows.length > MAX_SHEET_ROWS) throw tooManyRows(file.name);
  const notes = others
    .filter(({ header }) => header.named === RECEIPT_FIELDS.length)
    .map(({ sheet }) => `The sheet "${sheet.name}" also has receipts, and was not read. Save it as a file of its own.`);
  return { ...best, guessedEncoding: guessed ?? null, notes };
}
