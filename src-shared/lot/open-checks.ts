import type { SamplingPlan } from '../sampling/plan.ts';
import { counted, named } from '../text/lists.ts';
import { nameKey } from '../text/name-key.ts';
import { couldCount, isGrave, type ClassCount } from './class-counts.ts';
import type { Evidence } from './evidence.ts';
import type { OpenCheck } from './lot.ts';
import type { UnitStanding } from './unit-standing.ts';
import type { Unit } from './unit.ts';

/** Serials that were tried, and are not in the sample yet. */
function awaitingRetake(sample: UnitStanding[], retakes: Unit[]): string[] {
  const waiting = new Map(retakes.map(({ serial }) => [nameKey(serial), serial]));
  for (const { unit } of sample) waiting.delete(nameKey(unit.serial));
  return [...waiting.values()];
}

const RULING_NEEDED: Record<Evidence['cause'], (serials: string) => string> = {
  'beyond-sample': (serials) => `A manager must rule on major defectives beyond the major sample: ${serials}.`,
  'all-defective': (serials) => `A manager must rule on a sample in which every unit is defective: ${serials}.`,
  untested: (serials) => `Run these again, or have a manager rule. They failed to start and were put down: ${serials}.`,
  undelivered: (serials) => `A manager must rule on failures that a bench found and could not deliver: ${serials}.`,
};

export const rulingsNeeded = (evidence: Evidence[]): OpenCheck[] =>
  [...Map.groupBy(evidence, ({ cause }) => cause)].map(([cause, some]) => {
    const serials = some.map(({ serial }) => serial);
    return { kind: 'ruling', text: RULING_NEEDED[cause](named(serials)), serials, blocking: true };
  });

export function openChecks(
  plan: SamplingPlan,
  counts: ClassCount[],
  sample: UnitStanding[],
  retakes: Unit[],
): OpenCheck[] {
  const rejected = counts.some((count) => count.verdict === 'reject');
  const canReachRe = counts.filter(
    (count) => !rejected && count.defectives + count.undecided + count.sampleSize - count.inspected >= count.reject,
  );
  const checks: OpenCheck[] = [];

  const missing = plan.sampleSize - sample.length;
  if (missing > 0) {
    const text = `${counted(missing, 'unit')} of the sample of ${plan.sampleSize} not yet inspected.`;
    checks.push({ kind: 'sample', text, serials: [], blocking: !rejected });
    const serials = awaitingRetake(sample, retakes);
    const again = `New pictures needed for ${counted(serials.length, 'unit')}: ${named(serials)}.`;
    if (serials.length > 0) checks.push({ kind: 'retake', text: again, serials, blocking: false });
  }

  function addOpen(kind: OpenCheck['kind'], what: string, open: UnitStanding[], by: 'byReview' | 'byManualCheck') {
    if (open.length === 0) return;
    const serials = open.map(({ unit }) => unit.serial);
    const couldDecide = (each: UnitStanding) =>
      isGrave(plan, each.unit, each[by]) || canReachRe.some(({ name }) => couldCount(plan, name, each, each[by]));
    const blocking = !rejected && open.some(couldDecide);
    checks.push({ kind, text: `${what} for ${counted(open.length, 'unit')}: ${named(serials)}.`, serials, blocking });
  }
  const inReview = sample.filter(({ unit }) => unit.reviewOpen);
  const unchecked = sample.filter(({ unit }) => unit.manualChecksOpen);
  addOpen('review', 'Review open', inReview, 'byReview');
  addOpen('manual', 'Manual checks open', unchecked, 'byManualCheck');
  return checks;
}
