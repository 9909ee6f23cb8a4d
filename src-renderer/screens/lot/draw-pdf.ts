import { getDocument, GlobalWorkerOptions, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';

GlobalWorkerOptions.workerSrc = workerUrl;

/** These pictures are also what is printed, and the report's smallest type is still sharp at this. */
const DOTS_AN_INCH = 200;
const POINTS_AN_INCH = 72;

export interface DrawnPage {
  pictureUrl: string;
  text: string;
}

async function drawPage(page: PDFPageProxy): Promise<DrawnPage> {
  const viewport = page.getViewport({ scale: DOTS_AN_INCH / POINTS_AN_INCH });
  const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
  const canvasContext = canvas.getContext('2d');
  if (!canvasContext) throw new CodedError(msg('report.undrawable'));
  await page.render({ canvasContext, viewport, intent: 'print' }).promise;
  const { items } = await page.getTextContent();
  const text = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('');
  return { pictureUrl: canvas.toDataURL(), text };
}

/** The browser's own viewer is a plug-in, which the content security policy and the desktop shell both shut out. */
export async function* drawPdf(file: Blob): AsyncGenerator<{ page: DrawnPage; total: number }> {
  const pdf = await getDocument({ data: await file.arrayBuffer(), isEvalSupported: false }).promise;
  try {
    for (let number = 1; number <= pdf.numPages; number++) {
      yield { page: await drawPage(await pdf.getPage(number)), total: pdf.numPages };
    }
  } finally {
    await pdf.destroy();
  }
}
