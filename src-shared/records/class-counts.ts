import type { ClassPlan, SamplingPlan } from '../sampling/plan.ts';
import type { ClassCount } from './lot.ts';
import { gravity, type UnitStanding } from './unit-standing.ts';

/** Where a defective is counted. A class with no AQL of its own joins the next milder one, or else the mildest. */
export function countedUnder(plan: SamplingPlan, defectClass: string): ClassPlan | undefined {
  return plan.classes.find(({ name }) => gravity(name) >= gravity(defectClass)) ?? plan.classes.at(-1);
}

/** Whether any of these outcomes would add a unit to a class's count. */
export function couldCount(plan: SamplingPlan, limits: ClassPlan, { unit }: UnitStanding, outcomes: string[]): boolean {
  const isHere = (defectClass: string | null) =>
    defectClass !== null && countedUnder(plan, defectClass)?.name === limits.name;
  return (unit.position ?? Infinity) <= limits.sampleSize && !isHere(unit.defectClass) && outcomes.some(isHere);
}

function countClass(plan: SamplingPlan, limits: ClassPlan, sample: UnitStanding[]): ClassCount {
  const own = sample.slice(0, limits.sampleSize);
  const defectives = own.filter(({ unit }) => unit.defectClass && countedUnder(plan, unit.defectClass) === limits);
  const undecided = own.filter((each) => couldCount(plan, limits, each, [...each.byReview, ...each.byManualCheck]));
  const count = { ...limits, inspected: own.length, defectives: defectives.length, undecided: undecided.length };
  if (count.defectives >= limits.reject) return { ...count, verdict: 'reject' };
  const settled = own.length === limits.sampleSize && count.defectives + count.undecided < limits.reject;
  return { ...count, verdict: settled ? 'accept' : 'pending' };
}

/** Each class on its own first n units. A unit counts once, in its gravest class. */
export const classCounts = (plan: SamplingPlan, sample: UnitStanding[]): ClassCount[] =>
  plan.classes.map((limits) => countClass(plan, limits, sample));
