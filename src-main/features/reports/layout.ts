import type { Content, ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';

/** The text is as wide on either paper, so that lines break alike. Only the margins differ. */
export const WIDTH_PT = 511;

export const INK = { text: '#1c2430', muted: '#5b6675', rule: '#ccd2da', panel: '#f1f3f6', simulated: '#6b2fa3' };

export const VERDICT_INK = {
  accept: '#1b6e3c',
  reject: '#b3201c',
  review: '#9a5b00',
  pending: '#9a5b00',
  retake: INK.muted,
};

export const VERDICT_TINT = { accept: '#e9f5ed', reject: '#fcecea', pending: '#fdf3e0' };

const CELL_PADDING_PT = 4;

const ruled = (titleRows: number): CustomTableLayout => ({
  hLineWidth: (line) => (line < titleRows ? 0 : 0.5),
  vLineWidth: () => 0,
  hLineColor: () => INK.rule,
  paddingLeft: () => CELL_PADDING_PT,
  paddingRight: () => CELL_PADDING_PT,
  paddingTop: () => 2,
  paddingBottom: () => 3,
});

export const heading = (text: string) => ({ text, fontSize: 12, bold: true, margin: [0, 14, 0, 3] }) satisfies Content;

export const note = (text: string): Content => ({ text, fontSize: 7.5, color: INK.muted, margin: [0, 3, 0, 0] });

export interface TableOptions {
  /** Repeated on each page, and never left alone at the foot of one. */
  title?: string;
  columns?: string[];
  /** For rows that may be taller than a page. */
  rowsMayBreak?: boolean;
}

/** Widths are fixed shares of the page, because only then does pdfmake wrap a long name that has no spaces. */
export function table(shares: number[], rows: TableCell[][], options: TableOptions = {}): ContentTable {
  const { title, columns, rowsMayBreak = false } = options;
  const total = shares.reduce((sum, share) => sum + share);
  const head: TableCell[][] = [];
  if (title) {
    const cell: TableCell = { ...heading(title), margin: [-CELL_PADDING_PT, 12, 0, 0], colSpan: shares.length };
    head.push([cell, ...shares.slice(1).map(() => '')]);
  }
  if (columns) head.push(columns.map((text) => ({ text, fontSize: 7.5, color: INK.muted, fillColor: INK.panel })));
  return {
    layout: ruled(title ? 1 : 0),
    table: {
      widths: shares.map((share) => (WIDTH_PT * share) / total - 2 * CELL_PADDING_PT),
      headerRows: head.length,
      keepWithHeaderRows: head.length > 0 && !rowsMayBreak ? 1 : 0,
      dontBreakRows: !rowsMayBreak,
      body: [...head, ...rows],
    },
  };
}

export const label = (text: string): TableCell => ({ text, color: INK.muted });

/** For places of fixed size, where the full text stands elsewhere in the report or the record. */
export function shortened(text: string, most: number): string {
  const characters = Array.from(text);
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

export const utcTime = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;
