import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { manualChecks } from '../../src-shared/criteria/manual-checks.ts';
import { PATTERNS } from '../../src-shared/patterns/patterns.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import type { Unit } from '../../src-shared/records/unit.ts';
import { label, note, table, utcTime, VERDICT_INK } from './layout.ts';
import { words } from './wording.ts';

const say = words.checks;
const MOST_SERIALS = 12;
/** Remarks that quote a figure differ from unit to unit, and would otherwise take a row each. */
const MOST_REMARKS = 8;

function withSerials(text: string, serials: string[]): TableCell {
  const rest = serials.length > MOST_SERIALS ? ` ${words.more(serials.length - MOST_SERIALS)}` : '';
  return [text, note(say.units(serials.slice(0, MOST_SERIALS).join(', ') + rest))];
}

/** A row for each distinct remark, with the units that it was made of. */
function remarkRows(name: string, units: Unit[], remarksOf: (unit: Unit) => string[]): TableCell[][] {
  const remarks = units.flatMap((unit) => remarksOf(unit).map((text) => ({ text, serial: unit.serial })));
  const groups = [...Map.groupBy(remarks, ({ text }) => text)];
  const rows = groups
    .slice(0, MOST_REMARKS)
    .map(([text, group]) => [label(name), withSerials(text, [...new Set(group.map(({ serial }) => serial))])]);
  return groups.length > MOST_REMARKS ? [...rows, [label(name), words.more(groups.length - MOST_REMARKS)]] : rows;
}

const uncheckedText = (item: string) =>
  PATTERNS.some((pattern) => pattern === item) ? say.missingPattern(item) : item;

function manualRows({ module, units }: LotDetail): TableCell[][] {
  const byClause = [...Map.groupBy(manualChecks(module), ({ clause }) => clause)];
  const items = byClause.map(([clause, checks]) => `${checks.map(({ title }) => title).join('; ')} (${clause})`);
  const recorded = units.filter((unit) => unit.manualOutcomes.length > 0).length;
  return items.length > 0 ? [[label(say.manual), [say.recorded(recorded, units.length), note(items.join('\n'))]]] : [];
}

/** Every one is listed, since a supplier or a customer may dispute it. */
const wipeRows = (units: Unit[]): TableCell[][] =>
  units.flatMap(({ serial, result: { wipe } }) =>
    wipe ? [[label(say.wiped), withSerials(`${wipe.summary} ${say.wipedNote}`, [serial])]] : [],
  );

export function checksSection(detail: LotDetail): Content {
  const { openChecks, waiver, units, retakes } = detail;
  const flag = (text: string): TableCell => ({ text, bold: true, color: VERDICT_INK.pending });
  const rows: TableCell[][] = [
    ...openChecks.map(({ blocking, text }) => [flag(blocking ? say.blocking : say.open), text]),
    ...(waiver ? [[flag(say.waived), say.waiver(waiver.who, utcTime(waiver.at), waiver.why)]] : []),
    ...remarkRows(say.notChecked, units, ({ result }) => result.unchecked.map(uncheckedText)),
  ];
  if (rows.length === 0) rows.push([{ text: say.none, colSpan: 2 }, '']);
  rows.push(
    ...manualRows(detail),
    ...remarkRows(say.limit, units, ({ result }) => result.limits),
    ...wipeRows(units),
    ...remarkRows(
      say.retake,
      retakes.filter(({ id }) => !units.some(({ result }) => result.wipe?.earlierId === id)),
      ({ result }) => [[...result.reasons, say.retakeNote].join(' ')],
    ),
  );
  return table([1, 4], rows, { title: say.title });
}
