import type { ClassPlan } from './plan.ts';

type Limits = Pick<ClassPlan, 'aql' | 'sampleSize' | 'reject'>;

export type CountModel = 'binomial' | 'poisson';

export interface OcPoint {
  /** Percent defective; defects per hundred units above AQL 10. */
  percent: number;
  /** Probability of acceptance, 0 to 1. */
  acceptance: number;
  /** Average outgoing quality in percent, if rejected lots are sorted. */
  outgoingPercent: number;
}

export interface PlanRisks {
  /** The probability that a lot exactly at the AQL is rejected. */
  producerRisk: number;
  /** The probability that a lot at `limitingPercent` is accepted. */
  consumerRisk: number;
  limitingPercent: number;
  /** The worst average outgoing quality (AOQL). */
  outgoingLimitPercent: number;
}

/** The consumer's risk at which both standards tabulate limiting quality. */
const CONSUMER_RISK = 0.1;

/** Above AQL 10 the standards count defects per hundred units, which may exceed 100. */
const modelOf = (plan: Limits): CountModel => (Number(plan.aql) > 10 ? 'poisson' : 'binomial');

/** The probability of finding fewer than Re, for lots from a process of the given quality. */
export function acceptanceProbability(plan: Limits, percent: number, model = modelOf(plan)): number {
  const { sampleSize: n, reject } = plan;
  const p = percent / 100;
  if (p <= 0 || (model === 'binomial' && reject > n)) return 1;
  if (model === 'binomial' && p >= 1) return 0;
  let logTerm = model === 'binomial' ? n * Math.log1p(-p) : -n * p;
  let sum = 0;
  for (let count = 0; count < reject; count++) {
    sum += Math.exp(logTerm);
    logTerm += Math.log((model === 'binomial' ? ((n - count) * p) / (1 - p) : n * p) / (count + 1));
  }
  return Math.min(1, sum);
}

export function outgoingPercent(plan: Limits, lotSize: number, percent: number): number {
  return (percent * acceptanceProbability(plan, percent) * (lotSize - plan.sampleSize)) / lotSize;
}

/** The quality that is accepted with a given probability; 100% where a lot is too small ever to reach Re. */
function percentAcceptedAt(plan: Limits, probability: number): number {
  let low = 0;
  let high = modelOf(plan) === 'binomial' ? 100 : (100 * (2 * plan.reject + 10)) / plan.sampleSize;
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (acceptanceProbability(plan, middle) > probability) low = middle;
    else high = middle;
  }
  return high;
}

/** The operating characteristic, from perfect lots to those accepted once in a hundred. */
export function ocCurve(plan: Limits, lotSize: number, points = 61): OcPoint[] {
  const lastPercent = percentAcceptedAt(plan, 0.01);
  return Array.from({ length: points }, (_, index) => {
    const percent = (lastPercent * index) / (points - 1);
    const acceptance = acceptanceProbability(plan, percent);
    return { percent, acceptance, outgoingPercent: outgoingPercent(plan, lotSize, percent) };
  });
}

export function planRisks(plan: Limits, lotSize: number): PlanRisks {
  const limitingPercent = percentAcceptedAt(plan, CONSUMER_RISK);
  return {
    producerRisk: 1 - acceptanceProbability(plan, Number(plan.aql)),
    consumerRisk: acceptanceProbability(plan, limitingPercent),
    limitingPercent,
    outgoingLimitPercent: Math.max(...ocCurve(plan, lotSize, 501).map((point) => point.outgoingPercent)),
  };
}
