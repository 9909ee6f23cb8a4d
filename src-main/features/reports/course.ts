import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { valuesInWords } from '../../../src-shared/criteria/manual-readings.ts';
import { drawSeed } from '../../../src-shared/lot/draw.ts';
import type { LotEvent } from '../../../src-shared/lot/lot-events.ts';
import { rulingInWords } from '../../../src-shared/lot/lot-reasons.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import type { Signed } from '../../../src-shared/people/signature.ts';
import { label, note, table, utcTime } from './layout.ts';
import { verdictText } from './unit-sections.ts';
import type { Words } from './wording.ts';
import { COURSE_WORDS } from './words/course.ts';

const signature = ({ who, at }: Signed) => note([who, utcTime(at)].filter(Boolean).join(' · '));

function eventLines(words: Words, { lot, course }: LotDetail, event: LotEvent): string[] {
  const say = COURSE_WORDS[words.record.language];
  if (event.kind === 'packing') return [say.packing(event.unitsPerCarton, drawSeed(lot.id))];
  if ('serial' in event) return [`${event.serial}: ${words.record.message(event.why)}`];
  if (event.kind === 'ruling') return [words.record.message(rulingInWords(event))];
  const unit = event.kind === 'void' && course.voided.find((each) => each.unit.id === event.unitId)?.unit;
  if (!unit) return event.why ? [event.why] : [];
  const reasons = unit.result.verdict === 'accept' ? [] : words.record.unitReasons(unit.result);
  const failed = unit.manualOutcomes.at(-1)?.failed.map(({ title }) => words.record.catalog(title)) ?? [];
  return [[say.voided(unit.serial, verdictText(words, unit)), ...reasons, ...failed].join(' '), event.why];
}

function readingRows({ record }: Words, { serial, manualOutcomes }: Unit): TableCell[][] {
  const say = COURSE_WORDS[record.language];
  const inForce = manualOutcomes.at(-1);
  if (!inForce?.readings) return [];
  return inForce.readings.map((reading) => {
    const { title, zone, clause, failed, outcome } = reading;
    const ruled = outcome === 'referred' || outcome === 'doubtful';
    const lines = [
      say.reading(serial, record.catalog(title), zone, valuesInWords(reading)),
      `${say.outcome(failed === true, ruled)} (${record.clause(clause)})`,
    ];
    return [label(say.measured), [...lines, signature(inForce)]];
  });
}

/** Every void is listed with the verdict that it removed, since either side may dispute it. */
export function courseSection(words: Words, detail: LotDetail): Content {
  const say = COURSE_WORDS[words.record.language];
  const rows: TableCell[][] = [
    ...detail.course.events.map((event) => [
      label(say.kinds[event.kind]),
      [...eventLines(words, detail, event), signature(event)],
    ]),
    ...detail.units.flatMap((unit) => readingRows(words, unit)),
  ];
  return rows.length > 0 ? table([1, 4], rows, { title: say.title }) : [];
}
