import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { overrideMessages } from '../../../src-shared/lot/override.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { stored } from '../../../src-shared/messages/index.ts';
import type { Words } from '../../../src-shared/messages/language.ts';
import type { Signed } from '../../../src-shared/people/signature.ts';
import {
  easingMessages,
  overridesSeverity,
  type Agreement,
  type ClassTerms,
} from '../../../src-shared/switching/terms.ts';
import { label, note, table, utcTime } from './layout.ts';

const signature = ({ who, at, why }: Signed & { why: string }) => note(`${who} · ${utcTime(at)} · ${why}`);

function classRow(words: Words, terms: ClassTerms): TableCell[] {
  const { name, state, severity } = terms;
  const inspection = (which: typeof state) => words.t(`lotTerms.inspection.${which}`);
  const text =
    severity === state
      ? inspection(state)
      : words.t('lotTerms.instead', { applied: inspection(severity), state: inspection(state) });
  return [
    label(words.format(name, 'defectClass')),
    { text: [{ text, bold: true }, words.t('join.sentences'), words.say(stored(terms, 'why'))] },
  ];
}

function agreementText(words: Words, { reference, level, aqls, critical }: Agreement): string {
  const { t } = words;
  const aqlOf = (name: string, aql?: string) => aql && t('report.withClass', { text: `AQL ${aql}`, defectClass: name });
  const kinds =
    critical &&
    t('lotTerms.critical', {
      aql: critical.aql,
      kinds: critical.kinds.map(words.kind).join(t('join.phrases')),
    });
  const changes = [
    level && t('lotTerms.level', { level }),
    aqlOf('major', aqls.major),
    aqlOf('minor', aqls.minor),
    kinds,
  ];
  return t('lotTerms.agreed', { reference, changes: changes.filter(Boolean).join(t('join.semicolon')) });
}

/** The switching state that the lot was planned under, whatever it is today. */
export function switchingSection(words: Words, { terms, plan }: LotDetail): Content {
  const { t } = words;
  const rows: TableCell[][] = terms
    ? terms.classes.map((each) => classRow(words, each))
    : [
        [
          label(t('lotTerms.state')),
          t(`lotTerms.inspection.${plan.severity}`) + t('join.sentences') + t('lotTerms.notKept'),
        ],
      ];
  if (terms?.replanned) {
    const { who, at } = terms.replanned;
    rows.push([label(t('lotTerms.replanned')), [t('lotTerms.stricter'), note(`${who} · ${utcTime(at)}`)]]);
  }
  if (terms?.resubmissionOf)
    rows.push([label(t('lotTerms.resubmitted')), t('lotTerms.original', { lot: terms.resubmissionOf.lot })]);
  if (terms?.resubmissionOf?.screening) rows.push([label(t('lotTerms.screening')), terms.resubmissionOf.screening]);
  return table([1, 4], rows, { title: t('lotTerms.title') });
}

/** Wherever a person's word stands in for the datasheet's, the history's or the machine's. */
export function overridesSection(words: Words, { terms, waiver, units, course, overrides }: LotDetail): Content {
  const { t } = words;
  const rows: TableCell[][] = [];
  const [override, agreement] = [terms?.override, terms?.agreement];

  if (terms && override && overridesSeverity(terms)) {
    rows.push([label(t('lotTerms.severity')), [t(`lotTerms.inspection.${override.severity}`), signature(override)]]);
  }
  if (override?.eased)
    rows.push([label(t('lotTerms.eased')), [words.say(easingMessages(override.eased)), signature(override)]]);
  if (agreement) rows.push([label(t('agreement.title')), [agreementText(words, agreement), signature(agreement)]]);
  if (waiver) rows.push([label(t('manual.title')), t('lotTerms.waived', { who: stored(waiver, 'who') })]);
  for (const each of overrides) {
    const why = words.say(stored(each, 'why'));
    rows.push([label(t('lotTerms.milder')), [words.say(overrideMessages(each)), signature({ ...each, why })]]);
  }
  const count = (has: (unit: Unit) => unknown) => units.filter(has).length;
  const amended = count(({ amendments }) => amendments?.length);
  const decided = count(({ decisions }) => decisions.length);
  const voided = course.voided.length;
  if (amended + decided + voided > 0)
    rows.push([label(t('lotTerms.units')), t('lotTerms.touched', { amended, decided, voided })]);
  return table([1, 4], rows.length > 0 ? rows : [[{ text: t('lotTerms.noOverride'), colSpan: 2 }, '']], {
    title: t('lotTerms.overrides'),
  });
}
