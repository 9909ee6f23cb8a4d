import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { overrideInWords } from '../../../src-shared/lot/override.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import type { Signed } from '../../../src-shared/people/signature.ts';
import {
  easingInWords,
  overridesSeverity,
  type Agreement,
  type ClassTerms,
} from '../../../src-shared/switching/terms.ts';
import { label, note, table, utcTime } from './layout.ts';
import type { Words } from './wording.ts';

const signature = ({ who, at, why }: Signed & { why: string }) => note(`${who} · ${utcTime(at)} · ${why}`);

function classRow(words: Words, { name, state, severity, why }: ClassTerms): TableCell[] {
  const say = words.papers.terms;
  const inspection = (which: typeof state) => say.inspection[which];
  const text = severity === state ? inspection(state) : say.instead(inspection(severity), inspection(state));
  return [
    label(words.defectClass(name)),
    { text: [{ text, bold: true }, words.betweenSentences, words.record.message(why)] },
  ];
}

function agreementText(words: Words, { reference, level, aqls, critical }: Agreement): string {
  const say = words.papers.terms;
  const aqlOf = (name: string, aql?: string) => aql && words.withClass(`AQL ${aql}`, name);
  const kinds = critical && say.critical(critical.aql, critical.kinds.map(words.record.kind).join(words.comma));
  const changes = [level && say.level(level), aqlOf('major', aqls.major), aqlOf('minor', aqls.minor), kinds];
  return say.agreed(reference, changes.filter(Boolean).join(words.semicolon));
}

/** The switching state that the lot was planned under, whatever it is today. */
export function switchingSection(words: Words, { terms, plan }: LotDetail): Content {
  const say = words.papers.terms;
  const rows: TableCell[][] = terms
    ? terms.classes.map((each) => classRow(words, each))
    : [[label(say.state), say.inspection[plan.severity] + words.betweenSentences + say.notKept]];
  if (terms?.replanned) {
    const { who, at } = terms.replanned;
    rows.push([label(say.replanned), [say.stricter, note(`${who} · ${utcTime(at)}`)]]);
  }
  if (terms?.resubmissionOf) rows.push([label(say.resubmitted), say.original(terms.resubmissionOf.lot)]);
  if (terms?.resubmissionOf?.screening) rows.push([label(say.screening), terms.resubmissionOf.screening]);
  return table([1, 4], rows, { title: say.title });
}

/** Wherever a person's word stands in for the datasheet's, the history's or the machine's. */
export function overridesSection(words: Words, { terms, waiver, units, course, overrides }: LotDetail): Content {
  const say = words.papers.terms;
  const rows: TableCell[][] = [];
  const [override, agreement] = [terms?.override, terms?.agreement];
  const sentences = (lines: string[]) => lines.map(words.record.message).join(words.betweenSentences);
  if (terms && override && overridesSeverity(terms)) {
    rows.push([label(say.severity), [say.inspection[override.severity], signature(override)]]);
  }
  if (override?.eased) rows.push([label(say.eased), [sentences(easingInWords(override.eased)), signature(override)]]);
  if (agreement) rows.push([label(say.agreement), [agreementText(words, agreement), signature(agreement)]]);
  if (waiver) rows.push([label(words.checks.manual), say.waived(words.record.note(waiver.who))]);
  for (const each of overrides) {
    const unit = each.unit && { ...each.unit, checks: each.unit.checks.map(words.record.catalog) };
    const why = each.kind === 'unit' ? words.record.message(each.why) : words.record.note(each.why);
    rows.push([label(say.milder), [sentences(overrideInWords({ ...each, unit })), signature({ ...each, why })]]);
  }
  const count = (has: (unit: Unit) => unknown) => units.filter(has).length;
  const amended = count(({ amendments }) => amendments?.length);
  const decided = count(({ decisions }) => decisions.length);
  const voided = course.voided.length;
  if (amended + decided + voided > 0) rows.push([label(say.units), say.touched(amended, decided, voided)]);
  return table([1, 4], rows.length > 0 ? rows : [[{ text: say.noOverride, colSpan: 2 }, '']], { title: say.overrides });
}
