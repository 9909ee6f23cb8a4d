import type { Content } from 'pdfmake/interfaces.js';
import type { Words } from '../../../src-shared/messages/language.ts';
import { heading, INK, WIDTH_PT } from './layout.ts';

export function signatures(words: Words, roles = words.all('report.signatures.roles')): Content {
  const columnGap = 20;
  const width = (WIDTH_PT - columnGap * (roles.length - 1)) / roles.length;
  const blank = (text: string): Content => [
    { canvas: [{ type: 'line', x1: 0, y1: 22, x2: width, y2: 22, lineWidth: 0.5, lineColor: INK.muted }] },
    { text, fontSize: 7, color: INK.muted },
  ];
  const columns = roles.map((text) => ({
    width,
    stack: [{ text, bold: true }, ...words.all('report.signatures.lines').map(blank)],
  }));
  return { stack: [heading(words.t('report.signatures.title')), { columns, columnGap }], unbreakable: true };
}
