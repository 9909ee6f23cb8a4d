import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { wordsIn, type Language, type Words } from '../../../src-shared/messages/language.ts';
import { pareto, type Cause } from '../../../src-shared/reports/pareto.ts';
import { dispositionSection } from './disposition.ts';
import type { ReportSources } from './evidence.ts';
import { heading, INK, note, table } from './layout.ts';
import { paretoTable } from './pareto-table.ts';
import { lotFrame, printPdf } from './pdf.ts';
import { signatures } from './signatures.ts';
import { lotFacts, planAndCounts, verdictBanner } from './summary.ts';
import { unitSection } from './unit-sections.ts';

/** Enough to show the trouble. The lot report has every unit. */
const MOST_EXAMPLES = 4;
const ROOM_TO_WRITE_PT = 40;

/** A unit for each of the commonest causes comes first. */
function examplesOf(defective: Unit[]): Unit[] {
  const shows = (unit: Unit, { source, name }: Cause) =>
    pareto([unit], 'defects').some((cause) => cause.source === source && cause.name === name);
  const firsts = pareto(defective, 'defects').flatMap((cause) => defective.find((unit) => shows(unit, cause)) ?? []);
  return [...new Set([...firsts, ...defective])].slice(0, MOST_EXAMPLES);
}

function causeName(words: Words, { source, name }: Cause): string {
  if (source === 'other') return words.t('lot.pareto.other');
  return source === 'finding' ? words.format(name, 'report.kind') : words.catalog(name);
}

function replyForm(words: Words): Content {
  const rows = words
    .all('corrective.steps')
    .map((step, at): TableCell[] => [
      { stack: [{ text: step, bold: true }, note(words.all('corrective.questions')[at] ?? '')] },
      { text: ' ', margin: [0, 0, 0, ROOM_TO_WRITE_PT] },
      { text: '', fillColor: INK.panel },
    ]);
  const form = table([32, 50, 18], rows, {
    title: words.t('corrective.replyTitle'),
    columns: words.all('corrective.replyColumns'),
  });
  return { stack: [form, signatures(words, words.all('corrective.roles'))], unbreakable: true };
}

/** What was wrong with a rejected lot, and a form for the supplier's answer. */
export async function buildCorrectiveAction(
  detail: LotDetail,
  replyBy: string,
  sources: ReportSources,
  language: Language,
): Promise<Uint8Array> {
  if (detail.verdict !== 'reject') {
    throw new InputError(msg('report.refuse.notRejected', { lot: detail.lot.lot }));
  }
  const words = wordsIn(language, detail.module);
  const defective = detail.units.filter(({ verdict }) => verdict === 'reject');
  const examples: Content[] = [];
  for (const unit of examplesOf(defective)) {
    const lead =
      examples.length > 0
        ? []
        : heading(
            words.t('corrective.examples', { shown: Math.min(MOST_EXAMPLES, defective.length), all: defective.length }),
          );
    examples.push(await unitSection(words, unit, detail.module.geometry, sources, lead));
  }
  const { signed } = detail.closing;
  const content: Content[] = [
    {
      text: words.t('corrective.ask', { number: detail.lot.id.slice(0, 8).toUpperCase(), replyBy }),
      fontSize: 9.5,
      margin: [0, 6, 0, 2],
    },
    verdictBanner(words, detail),
    lotFacts(words, detail),
    signed ? dispositionSection(words, { ...detail, closing: { signed, history: [signed] } }) : [],
    planAndCounts(words, detail),
    paretoTable(
      words,
      pareto(defective, 'defects').map((row) => ({ ...row, name: causeName(words, row) })),
    ),
    examples,
    replyForm(words),
  ];
  return printPdf(words, content, lotFrame(words, words.t('corrective.title'), detail, sources.letterhead));
}
