import {
  MAX_RECEIPT_ROWS,
  RECEIPT_FIELDS,
  type DateOrder,
  type DecimalMark,
  type ImportChoices,
  type ImportPreview,
  type PreviewRow,
  type Question,
  type ReceiptField,
} from '../../../../src-shared/exchange/receipts.ts';
import { msg, type Message, type Sentence } from '../../../../src-shared/messages/index.ts';
import { tooManyRows, type Cell, type Row } from '../sheets/sheet.ts';
import { possibleOrders, readDate, type DateReadings } from './dates.ts';
import { simulatedColumn, type Header } from './headers.ts';
import { codeOf, isMangled, isMissing, supplierOf } from './names.ts';
import { openReceipts, type GivenFile } from './open-receipts.ts';
import { isOtherRow } from './other-rows.ts';
import { hasExponent, possibleMarks, readQuantity, type QuantityReadings } from './quantities.ts';

export interface ReadRow extends Omit<PreviewRow, 'problems' | 'problemsCoded'> {
  simulated: boolean;
  problems: Sentence[];
}

export interface ReadReceipts extends Omit<ImportPreview, 'rows' | 'notes' | 'notesCoded'> {
  rows: ReadRow[];
  notes: Message[];
}

const MAX_QUOTED_LENGTH = 60;
const MAX_LINES_NOTED = 30;

const byField = <T>(make: (field: ReceiptField) => T) =>
  Object.fromEntries(RECEIPT_FIELDS.map((field) => [field, make(field)])) as Record<ReceiptField, T>;

const cellsOf = (row: Row, { columns }: Header) =>
  byField<Cell>((field) => row.cells[(columns[field] ?? 0) - 1] ?? { text: '' });
const quoted = ({ text }: Cell) => text.slice(0, MAX_QUOTED_LENGTH);

type Readings<Choice extends string> = Partial<Record<Choice, string | number>>;

/** A cell's value under the choices still possible: one if they agree, none if it cannot be read. */
const valuesOf = <Choice extends string>(readings: Readings<Choice>, choices: Choice[]) => [
  ...new Set(choices.flatMap((choice) => readings[choice] ?? [])),
];

function readRow(row: Row, header: Header, dates: (string | number)[], quantities: (string | number)[]): ReadRow {
  const cells = cellsOf(row, header);
  const problems = RECEIPT_FIELDS.filter((field) => isMissing(cells[field])).map((field) =>
    msg(`receipts.missing.${field}`),
  );
  if (isMangled(cells.lot)) problems.push(msg('receipts.mangled', { typed: quoted(cells.lot) }));
  if (!isMissing(cells.quantity) && !quantities.some(Number.isInteger))
    problems.push(msg('receipts.quantity', { typed: quoted(cells.quantity) }));
  if (!isMissing(cells.received) && dates.length === 0)
    problems.push(msg('receipts.date', { typed: quoted(cells.received) }));
  const settled = (values: (string | number)[], { text }: Cell) => (values.length === 1 ? String(values[0]) : text);
  const values = {
    lot: codeOf(cells.lot.text),
    supplier: supplierOf(cells.supplier.text),
    part: codeOf(cells.part.text),
    quantity: settled(quantities, cells.quantity),
    received: settled(dates, cells.received),
  };
  const simulated = /^(true|yes|1)$/i.test(row.cells[simulatedColumn(header.row)]?.text ?? '');
  const state = dates.length > 1 || quantities.length > 1 ? 'open' : 'new';
  return { line: row.line, values, simulated, problems, state };
}

/** 1,200 without quotes in a comma-separated file would otherwise be a lot of 1. */
const spillsOver = ({ cells }: Row, header: Row) =>
  cells.length > header.cells.length &&
  cells.findLastIndex(({ text }) => text) > header.cells.findLastIndex(({ text }) => text);

function ask<Choice extends DateOrder | DecimalMark>(
  about: 'dateOrder' | 'decimal',
  choices: Choice[],
  all: Readings<Choice>[],
  where: (at: number) => { line: number; typed: string },
): Question[] {
  const at = all.findIndex((readings) => valuesOf(readings, choices).length > 1);
  if (at < 0) return [];
  return [
    { about, ...where(at), readings: choices.map((choice) => ({ choice, value: String(all[at]?.[choice] ?? '') })) },
  ];
}

function splitRows(below: Row[], header: Header): { rows: Row[]; notes: Message[] } {
  const typed = (row: Row) => byField((field) => cellsOf(row, header)[field].text);
  const lastLot = below.findLastIndex(
    (row) => new Set(Object.values(typed(row)).filter(Boolean)).size >= RECEIPT_FIELDS.length - 1,
  );
  const others = new Set(
    below.filter((row, at) =>
      isOtherRow(row, header.row, typed(row), { isFirst: at === 0, isAfterLots: at > lastLot }),
    ),
  );
  const lines =
    [...others]
      .slice(0, MAX_LINES_NOTED)
      .map(({ line }) => line)
      .join(', ') + (others.size > MAX_LINES_NOTED ? ', …' : '');
  return {
    rows: below.filter((row) => !others.has(row)),
    notes: others.size > 0 ? [msg('receipts.passedOver', { lines })] : [],
  };
}

/** Says which reading was taken, where it mattered. */
function readingNotes(
  dates: DateReadings[],
  orders: DateOrder[],
  quantities: QuantityReadings[],
  marks: DecimalMark[],
) {
  const orderMatters = dates.some(({ dmy, mdy, ymd }) => dmy !== mdy || dmy !== ymd);
  const markMatters = quantities.some(
    ({ point, comma }) => Number.isInteger(point) && Number.isInteger(comma) && point !== comma,
  );
  return [
    ...(orderMatters && orders.length === 1 ? orders.map((order) => msg(`receipts.order.${order}`)) : []),
    ...(markMatters && marks.length === 1 ? marks.map((mark) => msg(`receipts.mark.${mark}`)) : []),
  ];
}

/** Reads a file of goods receipts. It knows nothing of the catalog or the lots on record. */
export async function readReceipts(file: GivenFile, choices: ImportChoices, thisYear: number): Promise<ReadReceipts> {
  const { sheet, header, guessedEncoding, notes } = await openReceipts(file, choices);
  const { columns } = header;
  const found = {
    sheet: sheet.name,
    guessedEncoding,
    headers: header.row.cells.map(({ text }) => text),
    columns,
    notes,
  };
  const fields = RECEIPT_FIELDS.filter(
    (field) => Object.values(columns).filter((at) => at === columns[field]).length !== 1,
  );
  if (fields.length > 0) return { ...found, questions: [{ about: 'columns', fields }], rows: [] };

  const { rows, notes: passed } = splitRows(
    sheet.rows.filter(({ line }) => line > header.row.line),
    header,
  );
  if (rows.length > MAX_RECEIPT_ROWS) throw tooManyRows(file.name);
  const cells = rows.map((row) => cellsOf(row, header));
  const dates = cells.map(({ received }) => readDate(String(received.number ?? received.text), sheet.from1904));
  const quantities = cells.map(({ quantity }) => readQuantity(quantity));
  const orders = choices.dateOrder ? [choices.dateOrder] : possibleOrders(dates, thisYear);
  const marks = choices.decimal ? [choices.decimal] : possibleMarks(quantities);

  const where = (field: ReceiptField) => (at: number) => ({
    line: rows[at]?.line ?? 0,
    typed: cells[at]?.[field].text ?? '',
  });
  const questions = [
    ...ask('dateOrder', orders, dates, where('received')),
    ...ask('decimal', marks, quantities, where('quantity')),
  ];
  notes.push(...passed, ...readingNotes(dates, orders, quantities, marks));
  if (cells.some(({ quantity }) => hasExponent(quantity.text))) notes.push(msg('receipts.exponent'));
  // Opening a day-first CSV file in a month-first spreadsheet turns 03/04 into a date, and leaves 25/04 as text.
  if (cells.some(({ received }) => received.isDate) && dates.some(({ dmy, mdy }) => dmy !== mdy))
    notes.push(msg('receipts.mixedDates'));
  const read = rows.map((row, at) => {
    const each = readRow(row, header, valuesOf(dates[at] ?? {}, orders), valuesOf(quantities[at] ?? {}, marks));
    if (sheet.name === null && spillsOver(row, header.row)) each.problems.unshift(msg('receipts.spillsOver'));
    return each;
  });
  return { ...found, questions, rows: read };
}
