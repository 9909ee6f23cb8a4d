import { createRequire } from 'node:module';
import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { INK, MARGIN_PT, utcTime, WIDTH_PT } from './layout.ts';
import type { Words } from './wording.ts';

export const FONT = 'NotoSansSC';

export interface PageFrame {
  title: string;
  runningHead: string;
  simulated: boolean;
}

/** One family for Latin and Chinese alike. Only the glyphs in use are embedded. */
function loadFonts(): void {
  const packages = createRequire(import.meta.url);
  const file = (weight: string) => packages.resolve(`@expo-google-fonts/noto-sans-sc/${weight}/${FONT}_${weight}.ttf`);
  const [normal, bold] = [file('400Regular'), file('700Bold')];
  pdfmake.setFonts({ [FONT]: { normal, bold, italics: normal, bolditalics: bold } });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === normal || path === bold);
}

const RIGHT_PT = 165;

const marginLine = (left: string, right: Content, topPt: number): Content => ({
  columns: [
    { text: left, width: WIDTH_PT - RIGHT_PT },
    { stack: [right], width: RIGHT_PT, alignment: 'right' },
  ],
  fontSize: 7.5,
  color: INK.muted,
  margin: [MARGIN_PT, topPt, MARGIN_PT, 0],
});

export async function printPdf(
  words: Words,
  content: Content[],
  { title, runningHead, simulated }: PageFrame,
): Promise<Uint8Array> {
  loadFonts();
  const issued = words.issued(utcTime(new Date().toISOString()));
  const stamp = () => (simulated ? { text: words.simulatedNote, bold: true, color: INK.simulated } : '');
  const document: TDocumentDefinitions = {
    info: { title, creator: 'lcd-iqc' },
    language: words.language,
    pageSize: 'A4',
    pageMargins: [MARGIN_PT, 50, MARGIN_PT, 48],
    defaultStyle: { font: FONT, fontSize: 8.5, lineHeight: 0.92, color: INK.text },
    header: () => marginLine(runningHead, stamp(), 22),
    footer: (page, pages) => marginLine(issued, words.page(page, pages), 16),
    ...(simulated && { watermark: { text: words.simulated, color: INK.simulated, opacity: 0.06, bold: true } }),
    content,
  };
  return pdfmake.createPdf(document).getBuffer();
}
