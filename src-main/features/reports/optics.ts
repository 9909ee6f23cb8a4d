import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { RESOLVED_WORDS } from '../../../src-shared/criteria/resolving.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { withUnit } from '../../../src-shared/optics/english.ts';
import type { CheckName, OpticalCheck } from '../../../src-shared/optics/readings.ts';
import { note, table, utcTime, VERDICT_INK } from './layout.ts';
import type { Words } from './wording.ts';

function span(words: Words, values: number[], print: (value: number) => string): string {
  if (values.length === 0) return '';
  return [...new Set([Math.min(...values), Math.max(...values)].map(print))].join(words.optics.to);
}

function readingSpan(words: Words, check: CheckName, checks: OpticalCheck[], units: Unit[]): string {
  const values = checks.flatMap(({ value }) => value ?? []);
  const read = span(words, values, (value) => withUnit(check, value));
  if (check !== 'background-colour') return read;
  const along = (axis: 'x' | 'y') =>
    span(
      words,
      units.flatMap(({ result }) => result.optics?.background?.[axis] ?? []),
      (value) => value.toFixed(3),
    );
  return along('x') && words.optics.colour(along('x'), along('y'), read);
}

function checkRow(words: Words, [check, checks]: [CheckName, OpticalCheck[]], units: Unit[]): TableCell[] {
  const outcomes = [...Map.groupBy(checks, ({ outcome }) => outcome)].map(([outcome, { length }]) => ({
    text: words.optics.counted(length, words.record.optics.OUTCOME_WORDS[outcome]),
    ...(outcome === 'exceeds' && { bold: true, color: VERDICT_INK.reject }),
    ...(outcome === 'doubtful' && { bold: true, color: VERDICT_INK.review }),
  }));
  const limited = checks.find(({ basis }) => basis);
  const limit = limited ? words.record.optics.limitWords(limited) : '';
  return [words.record.optics.checkName(check), readingSpan(words, check, checks, units), limit, outcomes];
}

/** The range of each reading over the sample. A unit that misses a limit has its own figure among its reasons. */
export function opticsSection(words: Words, { units, judging }: LotDetail): Content {
  const say = words.optics;
  const checks = units.flatMap(({ result }) => result.opticalChecks ?? []);
  if (checks.length === 0) return [];
  const rows = [...Map.groupBy(checks, ({ check }) => check)].map((group) => checkRow(words, group, units));
  const sample = judging.limitSample;
  const untold = new Set(units.flatMap(({ result }) => result.optics?.untold ?? []));
  const remarks = [
    sample
      ? say.sample(words.record.message(sample.source), sample.who, utcTime(sample.at), sample.why, sample.id)
      : say.noSample,
    say.burst,
    ...[...untold].map((cause) => words.record.optics.UNTOLD_WORDS[cause]),
  ];
  const readings = table([21, 22, 38, 19], rows, { title: say.title, columns: say.columns });
  return [{ stack: [readings], fontSize: 8, unbreakable: true }, note(remarks.join(words.betweenSentences))];
}

/** Each criterion as the sample's poorest pictures resolved it. */
export function resolvingSection(words: Words, { units }: LotDetail): Content {
  const say = words.resolving;
  const order = Object.keys(RESOLVED_WORDS);
  const poorestFirst = units.flatMap(({ result }) => result.resolving ?? []).sort((a, b) => b.benchMm - a.benchMm);
  const [poorest] = poorestFirst;
  if (!poorest) return [];
  const rows = [...Map.groupBy(poorestFirst, ({ id }) => id).values()].map((all): TableCell[] => {
    const worst = all.reduce((a, b) => (order.indexOf(b.status) > order.indexOf(a.status) ? b : a));
    const status = { text: say.status[worst.status], bold: worst.status === 'unresolved' };
    return [words.record.catalog(worst.title), words.record.clause(worst.clause), `${worst.limitMm} mm`, status];
  });
  return [
    { ...table([35, 32, 11, 22], rows, { title: say.title, columns: say.columns }), fontSize: 8 },
    note(say.key(poorest.benchMm)),
  ];
}
