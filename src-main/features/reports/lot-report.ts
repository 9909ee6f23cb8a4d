import type { Content } from 'pdfmake/interfaces.js';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { wordsIn, type Language } from '../../../src-shared/messages/language.ts';
import { basisSection } from './basis.ts';
import { checksSection } from './checks.ts';
import { conditionsSection } from './conditions.ts';
import { courseSection } from './course.ts';
import { defectMap } from './defect-map.ts';
import { dispositionSection } from './disposition.ts';
import type { ReportSources } from './evidence.ts';
import { opticsSection, resolvingSection } from './optics.ts';
import { lotFrame, printPdf } from './pdf.ts';
import { signatures } from './signatures.ts';
import { lotFacts, planAndCounts, verdictBanner } from './summary.ts';
import { overridesSection, switchingSection } from './terms.ts';
import { unitList } from './unit-list.ts';
import { unitSections } from './unit-sections.ts';

export type { ReportSources };

/** The lot's report as a PDF. It only reads the record: no verdict or count is decided here. */
export async function buildLotReport(
  detail: LotDetail,
  sources: ReportSources,
  language: Language = 'en',
): Promise<Uint8Array> {
  const words = wordsIn(language, detail.module);
  const content: Content[] = [
    verdictBanner(words, detail),
    lotFacts(words, detail),
    planAndCounts(words, detail),
    dispositionSection(words, detail),
    switchingSection(words, detail),
    overridesSection(words, detail),
    conditionsSection(words, detail, sources.factoryRevisions),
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
  return printPdf(words, content, lotFrame(words, words.t('report.title'), detail, sources.letterhead));
}
