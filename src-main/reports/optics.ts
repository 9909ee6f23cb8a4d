import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { RESOLVED_WORDS } from '../../src-shared/criteria/resolving.ts';
import * as english from '../../src-shared/optics/english.ts';
import type { CheckName, OpticalCheck } from '../../src-shared/optics/readings.ts';
import type { LotDetail } from '../../src-shared/records/lot.ts';
import type { Unit } from '../../src-shared/records/unit.ts';
import { note, table, utcTime, VERDICT_INK } from './layout.ts';
import { words } from './wording.ts';

function span(values: number[], print: (value: number) => string): string {
  if (values.length === 0) return '';
  return [...new Set([Math.min(...values), Math.max(...values)].map(print))].join(words.optics.to);
}

function readingSpan(check: CheckName, checks: OpticalCheck[], units: Unit[]): string {
  const values = checks.flatMap(({ value }) => value ?? []);
  const read = span(values, (value) => english.withUnit(check, value));
  if (check !== 'background-colour') return read;
  const along = (axis: 'x' | 'y') =>
    span(
      units.flatMap(({ result }) => result.optics?.background?.[axis] ?? []),
      (value) => value.toFixed(3),
    );
  return along('x') && words.optics.colour(along('x'), along('y'), read);
}

function checkRow([check, checks]: [CheckName, OpticalCheck[]], units: Unit[]): TableCell[] {
  const outcomes = [...Map.groupBy(checks, ({ outcome }) => outcome)].map(([outcome, { length }]) => ({
    text: `${length} ${english.OUTCOME_WORDS[outcome]}`,
    ...(outcome === 'exceeds' && { bold: true, color: VERDICT_INK.reject }),
    ...(outcome === 'doubtful' && { bold: true, color: VERDICT_INK.review }),
  }));
  const limited = checks.find(({ basis }) => basis);
  const limit = limited ? english.limitWords(limited) : '';
  return [english.checkName(check), readingSpan(check, checks, units), limit, outcomes];
}

/** The range of each reading over the sample. A unit that misses a limit has its own figure among its reasons. */
export function opticsSection({ units, judging }: LotDetail): Content {
  const say = words.optics;
  const checks = units.flatMap(({ result }) => result.opticalChecks ?? []);
  if (checks.length === 0) return [];
  const rows = [...Map.groupBy(checks, ({ check }) => check)].map((group) => checkRow(group, units));
  const sample = judging.limitSample;
  const untold = new Set(units.flatMap(({ result }) => result.optics?.untold ?? []));
  const remarks = [
    sample ? say.sample(sample.source, sample.who, utcTime(sample.at), sample.why, sample.id) : say.noSample,
    say.burst,
    ...[...untold].map((cause) => english.UNTOLD_WORDS[cause]),
  ];
  const readings = table([21, 22, 38, 19], rows, { title: say.title, columns: say.columns });
  return [{ stack: [readings], fontSize: 8, unbreakable: true }, note(remarks.join(' '))];
}

/** Each criterion as the sample's poorest pictures resolved it. */
export function resolvingSection({ units }: LotDetail): Content {
  const say = words.resolving;
  const order = Object.keys(RESOLVED_WORDS);
  const poorestFirst = units.flatMap(({ result }) => result.resolving ?? []).sort((a, b) => b.benchMm - a.benchMm);
  const [poorest] = poorestFirst;
  if (!poorest) return [];
  const rows = [...Map.groupBy(poorestFirst, ({ id }) => id).values()].map((all): TableCell[] => {
    const worst = all.reduce((a, b) => (order.indexOf(b.status) > order.indexOf(a.status) ? b : a));
    const status = { text: RESOLVED_WORDS[worst.status], bold: worst.status === 'unresolved' };
    return [worst.title, worst.clause, `${worst.limitMm} mm`, status];
  });
  return [
    { ...table([35, 32, 11, 22], rows, { title: say.title, columns: say.columns }), fontSize: 8 },
    note(say.key(poorest.benchMm)),
  ];
}
