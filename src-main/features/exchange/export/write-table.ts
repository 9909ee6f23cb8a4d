import type { ExportFormat } from '../../../../src-shared/exchange/exports.ts';
import { guardFormula } from '../sheets/formula-guard.ts';

export type Value = string | number | boolean | null;

export interface Table {
  name: string;
  columns: string[];
  rows: Value[][];
}

const [LEAST_WIDTH, MOST_WIDTH, ROWS_MEASURED] = [10, 50, 200];

async function asCsv({ columns, rows }: Table): Promise<string> {
  const { default: Papa } = await import('papaparse');
  const guarded = rows.map((row) => row.map((value) => (typeof value === 'string' ? guardFormula(value) : value)));
  // Without the mark, Excel reads Chinese names in the system's code page.
  return `\uFEFF${Papa.unparse([columns, ...guarded])}\r\n`;
}

async function asXlsx({ name, columns, rows }: Table): Promise<Uint8Array> {
  const { default: ExcelJS } = await import('exceljs');
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = columns.map((header, at) => {
    const lengths = rows.slice(0, ROWS_MEASURED).map((row) => String(row[at] ?? '').length);
    // With the text format, a cell stays text even after somebody edits it.
    const style = rows.some((row) => typeof row[at] === 'string') ? { numFmt: '@' } : {};
    return { header, style, width: Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, header.length, ...lengths) + 3) };
  });
  sheet.addRows(rows);
  sheet.getRow(1).font = { bold: true };
  sheet.autoFilter = { from: 'A1', to: { row: 1, column: columns.length } };
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

export async function writeTable(table: Table, format: ExportFormat): Promise<Uint8Array> {
  if (format === 'xlsx') return asXlsx(table);
  if (format === 'csv') return Buffer.from(await asCsv(table));
  const records = table.rows.map((row) => Object.fromEntries(table.columns.map((column, at) => [column, row[at]])));
  return Buffer.from(`${JSON.stringify(records, null, 2)}\n`);
}
