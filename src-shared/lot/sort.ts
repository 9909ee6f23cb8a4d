import type { LotDetail } from './lot.ts';
import type { Unit } from './unit.ts';
import { mayBePhotographedAgain } from './untested.ts';
import type { Sort } from './closing.ts';

export const isSorting = ({ closing }: LotDetail): boolean => closing.signed?.disposition === 'sort';

export const isUndecided = (unit: Unit): boolean =>
  unit.verdict !== 'reject' && (unit.verdict !== 'accept' || unit.manualChecksOpen);

export function sortOf(lotSize: number, sample: Unit[], sorted: Pick<Sort, 'units' | 'retakes' | 'voided'>): Sort {
  const all = [...sample, ...sorted.units];
  const defective = all.filter(({ verdict }) => verdict === 'reject').length;
  const undecided = all.filter(isUndecided).length;
  return {
    ...sorted,
    units: sorted.units.map((unit, index) => ({ ...unit, position: sample.length + index + 1 })),
    good: all.length - defective - undecided,
    defective,
    undecided,
    remaining: Math.max(0, lotSize - all.length),
  };
}

/**
 * The lot as those who add and check units see it. During a sort the whole lot is to be inspected, so the bench and
 * the folders carry on as they did with the sample. The verdict and the counts stay the sample's.
 */
export function inHand(detail: LotDetail): LotDetail {
  const { sort, lot, plan, course } = detail;
  if (!sort || !isSorting(detail)) return detail;
  // The sample is signed, so nobody is to be asked for its checks.
  const sample = detail.units.filter(({ sorted }) => !sorted).map((unit) => ({ ...unit, manualChecksOpen: false }));
  const units = [...sample, ...sort.units];
  const voided = [...course.voided.filter(({ unit }) => !unit.sorted), ...sort.voided];
  return {
    ...detail,
    units,
    inspected: units.length,
    retakes: sort.retakes,
    plan: { ...plan, sampleSize: lot.lotSize },
    course: { ...course, voided, atRe: null, unitsPerCarton: null },
  };
}

export const sortedAttempts = ({ sort }: LotDetail): Unit[] =>
  sort ? [...sort.units, ...sort.retakes, ...sort.voided.map(({ unit }) => unit)] : [];

/** Whether the bench or a capture folder could still add to the sample or the sort. */
export function wantsUnits(detail: LotDetail): boolean {
  const { inspected, plan, units, closing } = inHand(detail);
  const open = closing.signed ? isSorting(detail) && units.filter(({ sorted }) => sorted) : units;
  return open !== false && (inspected < plan.sampleSize || open.some(mayBePhotographedAgain));
}

/** Whether people may still record something about this unit. */
export const isOpenToEntries = (detail: LotDetail, { sorted }: Unit): boolean =>
  sorted ? isSorting(detail) : !detail.closing.signed;
