import { AQLS, type Standard } from '../sampling/names.ts';
import { lookUpPlan } from '../sampling/tables.ts';
import type { ClassResult } from './history.ts';
import { limitNumber } from './limit-numbers.ts';

/** GB/T 2828.1, 9.3.3. */
export const SCORE_TO_REDUCE = 30;
/** MIL-STD-105E, 4.7.3. */
export const LOTS_TO_REDUCE = 10;

/** Samples of 2 reach a limit number at AQL 0.65 within this many lots. */
export const MOST_LOTS_SUMMED = 200;

/** How far a stretch on normal has come towards reduced inspection. */
export type Reduction = { earned: boolean } & (
  | { by: 'score'; score: number }
  /** `limit` is absent while the lots, or their units, are too few. */
  | { by: 'limit'; lots: number; units: number; defectives: number; limit?: number }
);

/** Nothing, for a lot that resets the score. */
function pointsFor({ verdict, accept, defectives, standard, severity, letter, aql }: ClassResult): number {
  if (verdict === 'reject') return 0;
  if (accept < 2) return 2;
  const tighter = AQLS[AQLS.indexOf(aql) - 1] ?? aql;
  return defectives <= lookUpPlan(standard, severity, letter, tighter).accept ? 3 : 0;
}

export function scoreAfter(score: number, lot: ClassResult): number {
  const points = pointsFor(lot);
  return points > 0 ? score + points : 0;
}

function byLimit(stretch: ClassResult[]): Reduction {
  const counted = { by: 'limit' as const, lots: 0, units: 0, defectives: 0 };
  const aql = stretch.at(-1)?.aql;
  for (const lot of stretch.toReversed()) {
    if (lot.verdict === 'reject') break;
    counted.lots++;
    counted.units += lot.inspected;
    counted.defectives += lot.defectives;
    const limit = aql && counted.lots >= LOTS_TO_REDUCE ? limitNumber(counted.units, aql) : undefined;
    if (limit !== undefined) return { ...counted, limit, earned: counted.defectives <= limit };
  }
  return { ...counted, earned: false };
}

/** By the standard of the latest lot, or by `standard` before there is one. */
export const reductionOf = (
  { stretch, score }: { stretch: ClassResult[]; score: number },
  standard: Standard,
): Reduction =>
  (stretch.at(-1)?.standard ?? standard) === 'gb2828'
    ? { by: 'score', score, earned: score >= SCORE_TO_REDUCE }
    : byLimit(stretch);
