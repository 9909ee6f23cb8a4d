import type { Content } from 'pdfmake/interfaces.js';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import type { Language } from '../../src-shared/wording/language.ts';
import { basisSection } from './basis.ts';
import { checksSection } from './checks.ts';
import { courseSection } from './course.ts';
import { defectMap } from './defect-map.ts';
import type { ReportSources } from './evidence.ts';
import { heading, INK, shortened, WIDTH_PT } from './layout.ts';
import { opticsSection, resolvingSection } from './optics.ts';
import { printPdf } from './pdf.ts';
import { lotFacts, planAndCounts, verdictBanner } from './summary.ts';
import { unitList } from './unit-list.ts';
import { unitSections } from './unit-sections.ts';
import { wordsIn, type Words } from './wording.ts';

export type { ReportSources };

/** Characters of a name that the top margin can hold. */
const MOST_IN_HEAD = 36;

function signatures(words: Words): Content {
  const { title, roles, lines } = words.signatures;
  const columnGap = 20;
  const width = (WIDTH_PT - columnGap * (roles.length - 1)) / roles.length;
  const blank = (text: string): Content => [
    { canvas: [{ type: 'line', x1: 0, y1: 22, x2: width, y2: 22, lineWidth: 0.5, lineColor: INK.muted }] },
    { text, fontSize: 7, color: INK.muted },
  ];
  const columns = roles.map((text) => ({ width, stack: [{ text, bold: true }, ...lines.map(blank)] }));
  return { stack: [heading(title), { columns, columnGap }], unbreakable: true };
}

/** The lot's report as a PDF. It only reads the record: no verdict or count is decided here. */
export async function buildLotReport(
  detail: LotDetail,
  sources: ReportSources,
  language: Language = 'en',
): Promise<Uint8Array> {
  const words = wordsIn(language, detail.module);
  const content: Content[] = [
    { text: words.title, fontSize: 15, bold: true },
    verdictBanner(words, detail),
    lotFacts(words, detail),
    planAndCounts(words, detail),
    defectMap(words, detail),
    await unitSections(words, detail, sources),
    opticsSection(words, detail),
    checksSection(words, detail),
    courseSection(words, detail),
    resolvingSection(words, detail),
    basisSection(words, detail),
    unitList(words, detail),
    signatures(words),
  ];
  const { lot, module } = detail.lot;
  return printPdf(words, content, {
    title: words.documentTitle(lot),
    runningHead: words.runningHead(shortened(lot, MOST_IN_HEAD), shortened(module, MOST_IN_HEAD)),
    simulated: detail.simulated,
  });
}
