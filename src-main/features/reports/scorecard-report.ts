import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { wordsIn, type Language, type Words } from '../../../src-shared/messages/language.ts';
import type { Score, Scorecard } from '../../../src-shared/reports/scorecard.ts';
import { MANUAL_KIND, OTHER_KIND } from '../../../src-shared/review/queue.ts';
import { heading, INK, label, note, shortened, table } from './layout.ts';
import { drawPChart } from './p-chart-drawing.ts';
import { paretoTable } from './pareto-table.ts';
import { MOST_IN_HEAD, printPdf, type Letterhead } from './pdf.ts';

const whole = (number: number) => number.toLocaleString('en');
const accepted = ({ acceptedPercent }: Score) => (acceptedPercent === null ? '–' : `${acceptedPercent.toFixed(1)}%`);
const estimate = ({ perMillion }: Score) => (perMillion ? whole(perMillion.estimate) : '–');
const interval = (words: Words, { perMillion }: Score) =>
  perMillion ? [perMillion.low, perMillion.high].map(whole).join(words.t('join.range')) : '–';

function headline(words: Words, card: Scorecard): Content {
  const { t } = words;
  const figure = (name: string, value: string, remark: string): TableCell => ({
    stack: [{ text: name, color: INK.muted }, { text: value, fontSize: 20, bold: true }, remark],
    fillColor: INK.panel,
    margin: [4, 4, 4, 4],
  });
  const { accept, reject, pending } = card.lots;
  const figures = [
    figure(
      t('scorecard.accepted'),
      accepted(card),
      t('scorecard.lots', { accepted: whole(accept), rejected: whole(reject), pending: whole(pending) }),
    ),
    figure(t('scorecard.perMillion'), estimate(card), t('scorecard.interval', { range: interval(words, card) })),
    figure(
      t('scorecard.defectives'),
      whole(card.defectives),
      t('scorecard.sampled', { inspected: whole(card.inspected), undecided: whole(card.undecided) }),
    ),
  ];
  return { ...table([1, 1, 1], [figures]), margin: [0, 10, 0, 0] };
}

function chartSection({ t }: Words, { chart }: Scorecard): Content {
  if (chart.points.length === 0) return table([1], [[t('scorecard.noLots')]], { title: t('scorecard.chart') });
  const beyond = chart.points.filter(({ beyondLimits }) => beyondLimits).map((point) => point.label);
  return [
    { stack: [heading(t('scorecard.chart')), { svg: drawPChart(chart) }], unbreakable: true },
    beyond.length > 0 ? t('scorecard.beyond', { labels: beyond.join(t('join.phrases')) }) : t('scorecard.noneBeyond'),
    note(
      t('scorecard.chartKey', {
        subgroup: t(`scorecard.subgroup.${chart.subgroup}`),
        mean: chart.meanPercent.toFixed(2),
      }),
    ),
  ];
}

function partsTable(words: Words, { parts }: Scorecard): Content {
  const rows = parts.map((score) => [
    score.part,
    ...[score.lots.accept, score.lots.reject, score.inspected, score.defectives].map(whole),
    estimate(score),
    interval(words, score),
  ]);
  return rows.length > 0
    ? table([29, 10, 10, 10, 10, 11, 20], rows, {
        title: words.t('scorecard.parts'),
        columns: words.all('scorecard.partColumns'),
      })
    : [];
}

function kindName(words: Words, kind: string): string {
  if (kind === MANUAL_KIND) return words.t('manual.title');
  return kind === OTHER_KIND ? words.t('lot.pareto.other') : words.format(kind, 'report.kind');
}

export function buildScorecard(card: Scorecard, letterhead: Letterhead, language: Language): Promise<Uint8Array> {
  const words = wordsIn(language);
  const { t } = words;
  const period = words.format([...new Set([card.from, card.to])], 'range');
  const facts = [
    [label(t('field.supplier')), { text: card.supplier, bold: true }],
    [label(t('report.lot.part')), card.part ?? t('scorecard.allParts')],
    [label(t('field.receivedOn')), period],
  ];
  const content: Content[] = [
    { ...table([14, 86], facts), margin: [0, 8, 0, 0] },
    headline(words, card),
    note(t('scorecard.basis')),
    chartSection(words, card),
    paretoTable(
      words,
      card.pareto.map((row) => ({ ...row, name: kindName(words, row.kind) })),
    ),
    partsTable(words, card),
  ];
  const runningHead = `${shortened(card.supplier, MOST_IN_HEAD)}  ·  ${period}`;
  return printPdf(words, content, {
    title: t('scorecard.title'),
    subject: card.supplier,
    runningHead,
    simulated: false,
    letterhead,
  });
}
