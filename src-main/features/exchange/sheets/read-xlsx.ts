import ExcelJS from 'exceljs';
import { InputError, msg } from '../../../../src-shared/messages/index.ts';
import { plainWorkbook } from './plain-workbook.ts';
import { filledTexts, MAX_COLUMNS, tidy, type Cell, type Row, type Sheet } from './sheet.ts';

const NOT_CELLS = [
  'cols',
  'dataValidations',
  'conditionalFormatting',
  'hyperlinks',
  'drawing',
  'picture',
  'tableParts',
  'extLst',
];

/** 42 under the format `00000` or `"L-"0000` is the lot that the person sees: 00042, L-0042. */
function asShown(value: number, format = ''): string {
  const pieces: string[] = format.split(';')[0]?.match(/"[^"]*"|\\.|_.|./g) ?? [];
  const places = pieces.filter((piece) => piece === '0').length;
  const isPadding = places > 0 && pieces.every((piece) => /^(["\\_].+|[0 #-])$/.test(piece));
  if (!isPadding || !Number.isSafeInteger(value) || value < 0) return String(value);
  const digits = String(value).padStart(places, '0');
  let used = 0;
  let left = places;
  const shown = pieces.map((piece) => {
    if (piece !== '0') return /^[_#]/.test(piece) ? '' : piece.replace(/^\\|"/g, '');
    left -= 1;
    return digits.slice(used, (used = digits.length - left));
  });
  return tidy(shown.join(''));
}

function toCell(value: ExcelJS.CellValue, format?: string): Cell {
  if (value === null || value === undefined) return { text: '' };
  if (typeof value === 'number') return { text: asShown(value, format), number: value };
  if (typeof value !== 'object') return { text: tidy(String(value)) };
  if (value instanceof Date)
    return Number.isNaN(value.getTime())
      ? { text: '#VALUE!' }
      : { text: value.toISOString().slice(0, 10), isDate: true };
  if ('richText' in value) return { text: tidy(value.richText.map(({ text }) => text).join('')) };
  if ('error' in value) return { text: value.error };
  return toCell('hyperlink' in value ? value.text : value.result, format);
}

function rowsOf(worksheet: ExcelJS.Worksheet): Row[] {
  const rows: Row[] = [];
  worksheet.eachRow((row, line) => {
    const cells = Array.from({ length: Math.min(row.cellCount, MAX_COLUMNS) }, (_, at) => {
      const cell = row.findCell(at + 1);
      return toCell(cell?.value, cell?.numFmt);
    });
    rows.push({ line, cells });
  });
  return rows.filter((row) => filledTexts(row).length > 0);
}

/** The visible worksheets, in the order of their tabs. */
export async function readXlsx(bytes: Uint8Array, name: string): Promise<Sheet[]> {
  try {
    const workbook = await new ExcelJS.Workbook().xlsx.load(await plainWorkbook(bytes, name), {
      ignoreNodes: NOT_CELLS,
    });
    const { date1904: from1904 } = workbook.properties;
    const visible = workbook.worksheets.filter(({ state }) => !/hidden/i.test(state));
    if (visible.length === 0) throw new Error('It has no worksheet.');
    return visible.map((worksheet) => ({ name: worksheet.name, rows: rowsOf(worksheet), from1904 }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(msg('receipts.damaged', { file: name }), {
      cause: error,
    });
  }
}
