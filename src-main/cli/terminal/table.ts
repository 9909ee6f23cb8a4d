import stringWidth from 'string-width';
import { printLine } from './print-result.ts';

/** Columns line up on a terminal even where a name is in Chinese, whose characters are two cells wide. */
export function printTable(header: string[], body: (string | number)[][]): void {
  const rows = [header, ...body.map((row) => row.map(String))];
  const widths = header.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? '')), 0),
  );
  for (const row of rows) {
    const cells = row.map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - stringWidth(cell)));
    printLine(cells.join('  ').trimEnd());
  }
}
