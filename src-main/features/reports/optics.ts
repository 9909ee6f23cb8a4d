import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { stored } from '../../../src-shared/messages/index.ts';
import type { Words } from '../../../src-shared/messages/language.ts';
import { opticalLimit, withUnit } from '../../../src-shared/optics/explain.ts';
import type { CheckName, OpticalCheck } from '../../../src-shared/optics/readings.ts';
import { note, table, utcTime, VERDICT_INK } from './layout.ts';

function span({ t }: Words, values: number[], print: (value: number) => string): string {
  if (values.length === 0) return '';
  return [...new Set([Math.min(...values), Math.max(...values)].map(print))].join(t('join.range'));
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
  const apart = read && `\n${words.t('report.optics.apart', { apart: read })}`;
  return along('x') && `x ${along('x')}\ny ${along('y')}${apart}`;
}

function checkRow(words: Words, [check, checks]: [CheckName, OpticalCheck[]], units: Unit[]): TableCell[] {
  const outcomes = [...Map.groupBy(checks, ({ outcome }) => outcome)].map(([outcome, { length }]) => ({
    text: words.t('report.optics.counted', { number: length, outcome }),
    ...(outcome === 'exceeds' && { bold: true, color: VERDICT_INK.reject }),
    ...(outcome === 'doubtful' && { bold: true, color: VERDICT_INK.review }),
  }));
  const limited = checks.find(({ basis }) => basis);
  const limit = limited ? words.say(opticalLimit(limited)) : '';
  return [words.t(`optics.checks.${check}`), readingSpan(words, check, checks, units), limit, outcomes];
}

/** The range of each reading over the sample. A unit that misses a limit has its own figure among its reasons. */
export function opticsSection(words: Words, { units, judging }: LotDetail): Content {
  const { t } = words;
  const checks = units.flatMap(({ result }) => result.opticalChecks ?? []);
  if (checks.length === 0) return [];
  const rows = [...Map.groupBy(checks, ({ check }) => check)].map((group) => checkRow(words, group, units));
  const sample = judging.limitSample;
  const untold = new Set(units.flatMap(({ result }) => result.optics?.untold ?? []));
  const remarks = [
    sample
      ? t('report.optics.sample', {
          source: stored(sample, 'source'),
          who: sample.who,
          at: utcTime(sample.at),
          why: sample.why,
          id: sample.id.slice(0, 8),
        })
      : t('report.optics.noSample'),
    t('report.optics.burst'),
    ...[...untold].map((cause) => t(`optics.untold.${cause}`)),
  ];
  const readings = table([21, 22, 38, 19], rows, {
    title: t('optics.title'),
    columns: words.all('report.optics.columns'),
  });
  return [{ stack: [readings], fontSize: 8, unbreakable: true }, note(remarks.join(t('join.sentences')))];
}

/** Each criterion as the sample's poorest pictures resolved it. */
export function resolvingSection(words: Words, { units }: LotDetail): Content {
  const order = ['resolved', 'inferred', 'unresolved'];
  const poorestFirst = units.flatMap(({ result }) => result.resolving ?? []).sort((a, b) => b.benchMm - a.benchMm);
  const [poorest] = poorestFirst;
  if (!poorest) return [];
  const rows = [...Map.groupBy(poorestFirst, ({ id }) => id).values()].map((all): TableCell[] => {
    const worst = all.reduce((a, b) => (order.indexOf(b.status) > order.indexOf(a.status) ? b : a));
    const status = {
      text: words.format(words.t(`resolving.${worst.status}`), 'lower'),
      bold: worst.status === 'unresolved',
    };
    return [words.catalog(worst.title), words.clause(worst.clause), `${worst.limitMm} mm`, status];
  });
  return [
    {
      ...table([35, 32, 11, 22], rows, {
        title: words.t('resolving.title'),
        columns: words.all('report.resolving.columns'),
      }),
      fontSize: 8,
    },
    note(words.t('report.resolving.key', { benchMm: poorest.benchMm })),
  ];
}
