import type { Content } from 'pdfmake/interfaces.js';
import { heading, INK, WIDTH_PT } from './layout.ts';
import type { Words } from './wording.ts';

export function signatures(words: Words, roles = words.signatures.roles): Content {
  const { title, lines } = words.signatures;
  const columnGap = 20;
  const width = (WIDTH_PT - columnGap * (roles.length - 1)) / roles.length;
  const blank = (text: string): Content => [
    { canvas: [{ type: 'line', x1: 0, y1: 22, x2: width, y2: 22, lineWidth: 0.5, lineColor: INK.muted }] },
    { text, fontSize: 7, color: INK.muted },
  ];
  const columns = roles.map((text) => ({ width, stack: [{ text, bold: true }, ...lines.map(blank)] }));
  return { stack: [heading(title), { columns, columnGap }], unbreakable: true };
}
