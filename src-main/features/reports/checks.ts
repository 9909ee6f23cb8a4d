import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { manualChecks } from '../../../src-shared/criteria/manual-checks.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { PATTERNS } from '../../../src-shared/panel/patterns.ts';
import { label, note, table, utcTime, VERDICT_INK } from './layout.ts';
import type { Words } from './wording.ts';

const MOST_SERIALS = 12;
/** Remarks that quote a figure differ from unit to unit, and would otherwise take a row each. */
const MOST_REMARKS = 8;

function withSerials(words: Words, text: string, serials: string[]): TableCell {
  const rest = serials.length > MOST_SERIALS ? ` ${words.more(serials.length - MOST_SERIALS)}` : '';
  return [text, note(words.checks.units(serials.slice(0, MOST_SERIALS).join(', ') + rest))];
}

/** A row for each distinct remark, with the units that it was made of. */
function remarkRows(words: Words, name: string, units: Unit[], remarksOf: (unit: Unit) => string[]): TableCell[][] {
  const remarks = units.flatMap((unit) => remarksOf(unit).map((text) => ({ text, serial: unit.serial })));
  const groups = [...Map.groupBy(remarks, ({ text }) => text)];
  const rows = groups
    .slice(0, MOST_REMARKS)
    .map(([text, group]) => [label(name), withSerials(words, text, [...new Set(group.map(({ serial }) => serial))])]);
  return groups.length > MOST_REMARKS ? [...rows, [label(name), words.more(groups.length - MOST_REMARKS)]] : rows;
}

const uncheckedText = (words: Words, item: string) =>
  PATTERNS.some((pattern) => pattern === item) ? words.checks.missingPattern(item) : words.record.message(item);

function manualRows(words: Words, { module, units }: LotDetail): TableCell[][] {
  const byClause = [...Map.groupBy(manualChecks(module), ({ clause }) => clause)];
  const items = byClause.map(([clause, checks]) =>
    words.bracketed(
      checks.map(({ title }) => words.record.catalog(title)).join(words.semicolon),
      words.record.clause(clause),
    ),
  );
  const recorded = units.filter((unit) => unit.manualOutcomes.length > 0).length;
  return items.length > 0
    ? [[label(words.checks.manual), [words.checks.recorded(recorded, units.length), note(items.join('\n'))]]]
    : [];
}

/** Every one is listed, since a supplier or a customer may dispute it. */
const wipeRows = (words: Words, units: Unit[]): TableCell[][] =>
  units.flatMap(({ serial, result: { wipe } }) =>
    wipe
      ? [
          [
            label(words.checks.wiped),
            withSerials(
              words,
              `${words.record.message(wipe.summary)}${words.betweenSentences}${words.checks.wipedNote}`,
              [serial],
            ),
          ],
        ]
      : [],
  );

export function checksSection(words: Words, detail: LotDetail): Content {
  const { openChecks, waiver, units, retakes } = detail;
  const flag = (text: string): TableCell => ({ text, bold: true, color: VERDICT_INK.pending });
  const rows: TableCell[][] = [
    ...openChecks.map(({ blocking, text }) => [
      flag(blocking ? words.checks.blocking : words.checks.open),
      words.record.message(text),
    ]),
    ...(waiver
      ? [
          [
            flag(words.checks.waived),
            words.checks.waiver(words.record.note(waiver.who), utcTime(waiver.at), words.record.note(waiver.why)),
          ],
        ]
      : []),
    ...remarkRows(words, words.checks.open, units, ({ remarks }) => remarks.map(words.record.message)),
    ...remarkRows(words, words.checks.notChecked, units, ({ result }) =>
      result.unchecked.map((item) => uncheckedText(words, item)),
    ),
  ];
  if (rows.length === 0) rows.push([{ text: words.checks.none, colSpan: 2 }, '']);
  rows.push(
    ...manualRows(words, detail),
    ...remarkRows(words, words.checks.limit, units, ({ result }) => result.limits.map(words.record.message)),
    ...wipeRows(words, units),
    ...remarkRows(
      words,
      words.checks.retake,
      retakes.filter(({ id }) => !units.some(({ result }) => result.wipe?.earlierId === id)),
      ({ result }) => [[...words.record.unitReasons(result), words.checks.retakeNote].join(words.betweenSentences)],
    ),
  );
  return table([1, 4], rows, { title: words.checks.title });
}
