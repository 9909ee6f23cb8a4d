import type { LotVerdict } from '../sampling/plan.ts';
import { counted, named } from '../text/lists.ts';
import { countedAs, type ClassCount } from './class-counts.ts';
import type { LotEvent } from './lot-events.ts';
import type { LotDetail } from './lot.ts';
import type { Unit } from './unit.ts';

interface Grounds {
  /** The verdict by today's count, which a signed lot may not have. */
  counted: LotVerdict;
  critical: Unit[];
  ruling?: LotEvent & { kind: 'ruling' };
}

function countInWords(count: ClassCount): string {
  const { name, defectives, inspected, sampleSize, accept, reject, undecided } = count;
  const units = inspected < sampleSize ? `the first ${inspected} of ${sampleSize} units` : counted(inspected, 'unit');
  const found = `${counted(defectives, `${name} defective`)} in ${units} (Ac ${accept}, Re ${reject})`;
  if (defectives >= reject) return `${found}: the rejection number is reached.`;
  if (defectives + undecided >= reject) return `${found}: open checks could still reach Re.`;
  if (count.verdict !== 'accept') return `${found} so far.`;
  if (defectives <= accept) return `${found}: within the acceptance number.`;
  return `${found}: between Ac and Re, which passes this lot and ends reduced inspection.`;
}

export function rulingInWords({ verdict, who, why, serials }: LotEvent & { kind: 'ruling' }): string {
  return verdict === 'reject'
    ? `${who} rejected the lot on account of ${named(serials)}: ${why}`
    : `${who} let the counts stand despite ${named(serials)}: ${why}`;
}

export function lotReasons(detail: Omit<LotDetail, 'reasons' | 'openChecks'>, grounds: Grounds): string[] {
  const { plan, counts, units, sort, verdict, waiver, course } = detail;
  const about = (some: Unit[], say: (serials: string) => string) =>
    some.length > 0 ? say(named(some.map(({ serial }) => serial))) : '';
  const defective = units.filter((unit) => unit.verdict === 'reject');
  const uncounted = defective.filter((unit) => !countedAs(plan, unit, unit.failedClasses));
  const borrowed = [...units, ...(sort?.units ?? [])].filter(({ result }) => result.seenIn);
  const decisive = counts.filter(({ defectives, reject }) => grounds.counted !== 'reject' || defectives >= reject);
  return [
    grounds.counted === verdict
      ? ''
      : `The lot keeps the verdict that it was signed with. Reopened, it would be: ${grounds.counted}.`,
    ...decisive.map(countInWords),
    about(grounds.critical, (serials) => `One critical defective rejects the lot: ${serials}.`),
    grounds.ruling ? rulingInWords(grounds.ruling) : '',
    about(uncounted, (serials) => `Defective, but beyond the sample of their class: ${serials}.`),
    about(verdict === 'accept' ? defective : [], (serials) => `Set aside as defective: ${serials}.`),
    about(borrowed, (serials) => `Warning: pictures of these units were also given for another lot: ${serials}.`),
    course.failedAttempts > 0 ? `Attempts at the bench that gave no verdict: ${course.failedAttempts}.` : '',
    waiver ? `Manual checks were waived by ${waiver.who}: ${waiver.why}` : '',
  ].filter(Boolean);
}
