import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Language } from '../../../src-shared/messages/language.ts';
import type { Score, Scorecard } from '../../../src-shared/reports/scorecard.ts';
import { MANUAL_KIND, OTHER_KIND } from '../../../src-shared/review/queue.ts';
import { heading, INK, label, note, shortened, table } from './layout.ts';
import { drawPChart } from './p-chart-drawing.ts';
import { paretoTable } from './pareto-table.ts';
import { MOST_IN_HEAD, printPdf, type Letterhead } from './pdf.ts';
import { wordsIn, type Words } from './wording.ts';

const whole = (number: number) => number.toLocaleString('en');
const accepted = ({ acceptedPercent }: Score) => (acceptedPercent === null ? '–' : `${acceptedPercent.toFixed(1)}%`);
const estimate = ({ perMillion }: Score) => (perMillion ? whole(perMillion.estimate) : '–');
const interval = (words: Words, { perMillion }: Score) =>
  perMillion ? [perMillion.low, perMillion.high].map(whole).join(words.optics.to) : '–';

function headline(words: Words, card: Scorecard): Content {
  const say = words.papers.scorecard;
  const figure = (name: string, value: string, remark: string): TableCell => ({
    stack: [{ text: name, color: INK.muted }, { text: value, fontSize: 20, bold: true }, remark],
    fillColor: INK.panel,
    margin: [4, 4, 4, 4],
  });
  const { accept, reject, pending } = card.lots;
  const figures = [
    figure(say.accepted, accepted(card), say.lots(whole(accept), whole(reject), whole(pending))),
    figure(say.perMillion, estimate(card), say.interval(interval(words, card))),
    figure(say.defectives, whole(card.defectives), say.sampled(whole(card.inspected), whole(card.undecided))),
  ];
  return { ...table([1, 1, 1], [figures]), margin: [0, 10, 0, 0] };
}

function chartSection(words: Words, { chart }: Scorecard): Content {
  const say = words.papers.scorecard;
  if (chart.points.length === 0) return table([1], [[say.noLots]], { title: say.chart });
  const beyond = chart.points.filter(({ beyondLimits }) => beyondLimits).map((point) => point.label);
  return [
    { stack: [heading(say.chart), { svg: drawPChart(chart) }], unbreakable: true },
    beyond.length > 0 ? say.beyond(beyond.join(words.comma)) : say.noneBeyond,
    note(say.chartKey(say.subgroup[chart.subgroup], chart.meanPercent.toFixed(2))),
  ];
}

function partsTable(words: Words, { parts }: Scorecard): Content {
  const say = words.papers.scorecard;
  const rows = parts.map((score) => [
    score.part,
    ...[score.lots.accept, score.lots.reject, score.inspected, score.defectives].map(whole),
    estimate(score),
    interval(words, score),
  ]);
  return rows.length > 0
    ? table([29, 10, 10, 10, 10, 11, 20], rows, { title: say.parts, columns: say.partColumns })
    : [];
}

function kindName(words: Words, kind: string): string {
  if (kind === MANUAL_KIND) return words.checks.manual;
  return kind === OTHER_KIND ? words.papers.pareto.other : words.kind(kind);
}

export function buildScorecard(card: Scorecard, letterhead: Letterhead, language: Language): Promise<Uint8Array> {
  const words = wordsIn(language);
  const say = words.papers.scorecard;
  const period = words.lot.days(card.from, card.to);
  const facts = [
    [label(words.lot.supplier), { text: card.supplier, bold: true }],
    [label(words.lot.part), card.part ?? say.allParts],
    [label(words.lot.received), period],
  ];
  const content: Content[] = [
    { ...table([14, 86], facts), margin: [0, 8, 0, 0] },
    headline(words, card),
    note(say.basis),
    chartSection(words, card),
    paretoTable(
      words,
      card.pareto.map((row) => ({ ...row, name: kindName(words, row.kind) })),
    ),
    partsTable(words, card),
  ];
  const runningHead = `${shortened(card.supplier, MOST_IN_HEAD)}  ·  ${period}`;
  return printPdf(words, content, {
    title: say.title,
    subject: card.supplier,
    runningHead,
    simulated: false,
    letterhead,
  });
}
