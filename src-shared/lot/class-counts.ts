import { withCriticalLimits, type ClassPlan, type LotVerdict, type SamplingPlan } from '../sampling/plan.ts';
import { gravity, type UnitStanding } from './unit-standing.ts';
import type { UnitRecord } from './unit.ts';

type Placed = Pick<UnitRecord, 'position'>;

/** Where a defective is counted. A class with no AQL of its own joins the next milder one, or else the mildest. */
export function countedUnder(plan: SamplingPlan, defectClass: string): ClassPlan | undefined {
  return plan.classes.find(({ name }) => gravity(name) >= gravity(defectClass)) ?? plan.classes.at(-1);
}

export const isInSampleOf = (plan: SamplingPlan, { position }: Placed, defectClass: string): boolean =>
  (position ?? Infinity) <= (countedUnder(plan, defectClass)?.sampleSize ?? 0);

/** A unit counts once: in the gravest of its failed classes whose sample holds it. */
export function countedAs(plan: SamplingPlan, unit: Placed, failed: readonly string[]): string | undefined {
  const held = failed.filter((each) => isInSampleOf(plan, unit, each)).map((each) => countedUnder(plan, each));
  return plan.classes.find((each) => held.includes(each))?.name;
}

/** Whether any of these outcomes would add a unit to a class's count. */
export function couldCount(plan: SamplingPlan, name: string, standing: UnitStanding, outcomes: string[]): boolean {
  const { unit, certain } = standing;
  if (outcomes.length === 0 || countedAs(plan, unit, unit.failedClasses) === name) return false;
  return [[], ...outcomes].some((outcome) => countedAs(plan, unit, certain.concat(outcome)) === name);
}

/** Whether failing in any of these classes would reject or hold the lot, whatever the counts. */
export const isGrave = (plan: SamplingPlan, unit: Placed, classes: readonly string[]): boolean =>
  classes.includes('critical') || (classes.includes('major') && !isInSampleOf(plan, unit, 'major'));

function countClass(plan: SamplingPlan, limits: ClassPlan, sample: UnitStanding[]): ClassCount {
  const { name, sampleSize, reject } = limits;
  const own = sample.slice(0, sampleSize);
  const defectives = own.filter(({ unit }) => countedAs(plan, unit, unit.failedClasses) === name).length;
  const undecided = own.filter((each) => couldCount(plan, name, each, [...each.byReview, ...each.byManualCheck]));
  const count = { ...limits, inspected: own.length, defectives, undecided: undecided.length };
  if (defectives >= reject) return { ...count, verdict: 'reject' };
  const settled = own.length === sampleSize && defectives + count.undecided < reject;
  return { ...count, verdict: settled ? 'accept' : 'pending' };
}

/** Each class on its own first n units. A stored plan may still give its critical class an Ac above 0. */
export const classCounts = (plan: SamplingPlan, sample: UnitStanding[]): ClassCount[] =>
  plan.classes.map((limits) => countClass(plan, withCriticalLimits(limits), sample));

export interface ClassCount extends ClassPlan {
  /** Of this class's own first `sampleSize` units. */
  inspected: number;
  defectives: number;
  /** Further inspected units that an open review or manual check could still put in this class. */
  undecided: number;
  verdict: LotVerdict;
}
