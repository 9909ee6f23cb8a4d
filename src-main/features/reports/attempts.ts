import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';

/** Every attempt on a lot's record. The sample comes first, then the sort, so a serial finds the one in force. */
export const attemptsOf = ({ units, retakes, course, sort }: LotDetail): Unit[] => [
  ...units,
  ...(sort?.units ?? []),
  ...[...retakes, ...(sort?.retakes ?? [])].toReversed(),
  ...[...course.voided, ...(sort?.voided ?? [])].map(({ unit }) => unit),
];
