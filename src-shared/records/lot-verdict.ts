import { closingOf } from '../closing/closing.ts';
import { sortOf } from '../closing/sort.ts';
import { manualChecks } from '../criteria/manual-checks.ts';
import type { SamplingPlan } from '../sampling/plan.ts';
import { classCounts, countedUnder } from './class-counts.ts';
import { courseOf, voidOf, withoutVoided, type LotEvent } from './lot-events.ts';
import type { LotRecord } from './lot-record.ts';
import type { ClassCount, LotDetail, LotVerdict } from './lot.ts';
import { nameKey } from './name-key.ts';
import { openChecks } from './open-checks.ts';
import { unitStanding } from './unit-standing.ts';
import type { Unit, UnitRecord } from './unit.ts';
import { withReplacements } from './untested.ts';
import { counted, named } from './wording.ts';

function verdictOf(counts: ClassCount[]): LotVerdict {
  if (counts.some((count) => count.verdict === 'reject')) return 'reject';
  return counts.every((count) => count.verdict === 'accept') ? 'accept' : 'pending';
}

function countInWords(count: ClassCount): string {
  const { name, defectives, inspected, sampleSize, accept, reject, undecided } = count;
  const units = inspected < sampleSize ? `the first ${inspected} of ${sampleSize} units` : counted(inspected, 'unit');
  const found = `${counted(defectives, `${name} defective`)} in ${units} (Ac ${accept}, Re ${reject})`;
  if (count.verdict === 'reject') return `${found}: the rejection number is reached.`;
  if (count.verdict === 'pending') {
    return defectives + undecided >= reject ? `${found}: open checks could still reach Re.` : `${found} so far.`;
  }
  if (defectives <= accept) return `${found}: within the acceptance number.`;
  return `${found}: between Ac and Re, which passes this lot and ends reduced inspection.`;
}

function remarks(plan: SamplingPlan, units: Unit[], verdict: LotVerdict): string[] {
  const serials = (some: Unit[]) => named(some.map((unit) => unit.serial));
  const defective = units.filter((unit) => unit.verdict === 'reject');
  const uncounted = defective.filter(
    ({ position, defectClass }) => (position ?? 0) > (countedUnder(plan, defectClass ?? '')?.sampleSize ?? Infinity),
  );
  const lines = [];
  if (uncounted.length > 0) lines.push(`Defective, but beyond the sample of their class: ${serials(uncounted)}.`);
  if (verdict === 'accept' && defective.length > 0) lines.push(`Set aside as defective: ${serials(defective)}.`);
  return lines;
}

function standingsOf(attempts: UnitRecord[], events: LotEvent[], manualClasses: string[]) {
  const inForce = withReplacements(attempts);
  const voided = inForce.flatMap((attempt) => {
    const event = voidOf(events, attempt.id);
    return event ? [{ unit: unitStanding(attempt, []).unit, who: event.who, at: event.at, why: event.why }] : [];
  });
  const standings = withoutVoided(inForce, events).map((attempt) => unitStanding(attempt, manualClasses));
  const placed = standings.filter(({ unit }) => unit.position !== null);
  const retakes = standings
    .filter(({ unit }) => unit.position === null)
    .map(({ unit }) => ({ ...unit, reviewOpen: false, manualChecksOpen: false }));
  return { placed, units: placed.map(({ unit }) => unit), retakes, voided };
}

function closingAndSort({ lot, attempts, events = [], closings = [] }: LotRecord, sample: Unit[], classes: string[]) {
  const sorted = attempts.filter((attempt) => attempt.sorted);
  const sinceOpened = closings.slice(closings.findLastIndex(({ kind }) => kind === 'reopen') + 1);
  const ordered = sinceOpened.some((entry) => entry.kind === 'sign' && entry.disposition === 'sort');
  const { units, retakes, voided } = standingsOf(sorted, events, classes);
  const sort = ordered || sorted.length > 0 ? sortOf(lot.lotSize, sample, { units, retakes, voided }) : null;
  return { closing: closingOf(closings), sort };
}

/** A lot is rejected as soon as any class reaches Re, and accepted only when nothing open could still do so. */
export function judgeLot(record: LotRecord): LotDetail {
  const { lot, module, plan, judging, waiver, events = [] } = record;
  const manualClasses = waiver ? [] : [...new Set(manualChecks(module).map((check) => check.class))];
  const attempts = record.attempts.filter(({ sorted }) => !sorted);
  const { placed: sample, units, retakes, voided } = standingsOf(attempts, events, manualClasses);
  const counts = classCounts(plan, sample);
  const verdict = verdictOf(counts);
  const awaited = retakes.filter(({ serial }) => !voided.some(({ unit }) => nameKey(unit.serial) === nameKey(serial)));
  const open = openChecks(plan, counts, sample, awaited);
  const reasons = [
    ...counts.filter((count) => verdict !== 'reject' || count.verdict === 'reject').map(countInWords),
    ...remarks(plan, units, verdict),
    ...(waiver ? [`Manual checks were waived by ${waiver.who}: ${waiver.why}`] : []),
  ];
  const standing = { verdict, reasons, inspected: units.length, counts, openChecks: open };
  return {
    lot,
    module,
    plan,
    judging,
    terms: record.terms,
    waiver,
    ...standing,
    units,
    retakes,
    course: courseOf(events, voided, verdict),
    ...closingAndSort(record, units, manualClasses),
    simulated: lot.simulated,
  };
}
