import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Module } from '../../../src-shared/catalog/module.ts';
import type { ClassCount, LotDetail } from '../../../src-shared/lot/lot.ts';
import { STANDARD_TITLES } from '../../../src-shared/sampling/names.ts';
import { label, note, shortened, table, VERDICT_INK, VERDICT_TINT, WIDTH_PT } from './layout.ts';
import type { Words } from './wording.ts';

/** Characters of a reason. A long waiver would push the plan off the first page, and is printed whole further on. */
const MOST_IN_BANNER = 300;

export function verdictBanner(words: Words, { verdict, reasons }: LotDetail): Content {
  const color = VERDICT_INK[verdict];
  const lines: Content[] = [{ text: words.lotVerdict[verdict], fontSize: 22, bold: true, color }];
  lines.push(
    ...reasons.map((reason) => ({ text: shortened(words.record.message(reason), MOST_IN_BANNER), fontSize: 9.5 })),
  );
  return {
    table: { widths: [WIDTH_PT - 28], body: [[{ stack: lines, fillColor: VERDICT_TINT[verdict] }]] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (line) => (line === 0 ? 4 : 0),
      vLineColor: () => color,
      paddingLeft: () => 12,
      paddingRight: () => 12,
      paddingTop: () => 5,
      paddingBottom: () => 10,
    },
    margin: [0, 6, 0, 12],
  };
}

export function criteriaRevision({ lot, record }: Words, { criteria: { vendor, section, revision } }: Module): string {
  return lot.revision(record.clause([vendor, section].filter(Boolean).join(' ')), record.catalog(revision));
}

export function lotFacts(words: Words, { lot, module, plan, units, inspected }: LotDetail): Content {
  const say = words.lot;
  const days = units.map((unit) => unit.inspectedAt.slice(0, 10)).sort();
  const period = days[0] ? say.days(days[0], days.at(-1) ?? days[0]) : '';
  const strong = (text: string) => ({ text, bold: true });
  return table(
    [14, 36, 14, 36],
    [
      [label(say.supplier), strong(lot.supplier), label(say.lot), strong(lot.lot)],
      [label(say.part), strong(lot.module), label(say.size), say.units(lot.lotSize)],
      [label(say.maker), module.vendor, label(say.received), lot.receivedOn],
      [
        label(say.criteria),
        criteriaRevision(words, module),
        label(say.inspected),
        say.progress(inspected, plan.sampleSize, period),
      ],
    ],
  );
}

const countRow = (words: Words, count: ClassCount): TableCell[] => [
  words.defectClass(count.name),
  count.aql,
  ...[count.sampleSize, count.accept, count.reject, count.inspected].map(String),
  { text: String(count.defectives), bold: true },
  String(count.undecided),
  { text: words.classVerdict[count.verdict], bold: true, color: VERDICT_INK[count.verdict] },
];

export function planAndCounts(words: Words, { plan, counts, module }: LotDetail): Content {
  const say = words.plan;
  const severities = new Set(plan.classes.map(({ severity = plan.severity }) => say.severity[severity]));
  const applied = say.applied(STANDARD_TITLES[plan.standard], [...severities].join('/'), plan.level, plan.codeLetter);
  return [
    table(
      [6, 5, 5, 4, 4, 6, 6, 6, 6],
      counts.map((count) => countRow(words, count)),
      { title: say.title, columns: say.columns },
    ),
    { text: `${applied}\n${say.cited(words.record.catalog(module.sampling.citedEdition))}`, margin: [0, 4, 0, 0] },
    note(say.key),
  ];
}
