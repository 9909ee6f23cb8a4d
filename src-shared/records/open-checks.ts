import type { SamplingPlan } from '../sampling/plan.ts';
import { couldCount } from './class-counts.ts';
import type { ClassCount, OpenCheck } from './lot.ts';
import { nameKey } from './name-key.ts';
import type { UnitStanding } from './unit-standing.ts';
import type { Unit } from './unit.ts';
import { counted, named } from './wording.ts';

/** Serials that were tried, and are not in the sample yet. */
function awaitingRetake(sample: UnitStanding[], retakes: Unit[]): string[] {
  const waiting = new Map(retakes.map(({ serial }) => [nameKey(serial), serial]));
  for (const { unit } of sample) waiting.delete(nameKey(unit.serial));
  return [...waiting.values()];
}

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
    const blocking = open.some((each) => canReachRe.some((count) => couldCount(plan, count, each, each[by])));
    checks.push({ kind, text: `${what} for ${counted(open.length, 'unit')}: ${named(serials)}.`, serials, blocking });
  }
  const inReview = sample.filter(({ unit }) => unit.reviewOpen);
  const unchecked = sample.filter(({ unit }) => unit.manualChecksOpen);
  addOpen('review', 'Review open', inReview, 'byReview');
  addOpen('manual', 'Manual checks open', unchecked, 'byManualCheck');
  return checks;
}
