import { coded, firstFew, msg } from '../messages/index.ts';
import type { SamplingPlan } from '../sampling/plan.ts';
import { nameKey } from '../text/name-key.ts';
import { couldCount, isGrave, type ClassCount } from './class-counts.ts';
import type { Evidence } from './lot-events.ts';
import type { OpenCheck } from './lot.ts';
import type { UnitStanding } from './unit-standing.ts';
import type { Unit } from './unit.ts';

/** Serials that were tried, and are not in the sample yet. */
function awaitingRetake(sample: UnitStanding[], retakes: Unit[]): string[] {
  const waiting = new Map(retakes.map(({ serial }) => [nameKey(serial), serial]));
  for (const { unit } of sample) waiting.delete(nameKey(unit.serial));
  return [...waiting.values()];
}

export const rulingsNeeded = (evidence: Evidence[]): OpenCheck[] =>
  [...Map.groupBy(evidence, ({ cause }) => cause)].map(([cause, some]) => {
    const serials = some.map(({ serial }) => serial);
    return {
      kind: 'ruling',
      ...coded('text', msg(`openCheck.${cause}`, { serials: firstFew(serials) })),
      serials,
      blocking: true,
    };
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
    const text = msg('openCheck.sample', { count: missing, sampleSize: plan.sampleSize });
    checks.push({ kind: 'sample', ...coded('text', text), serials: [], blocking: !rejected });
    const serials = awaitingRetake(sample, retakes);
    const again = msg('openCheck.retake', { count: serials.length, serials: firstFew(serials) });
    if (serials.length > 0) checks.push({ kind: 'retake', ...coded('text', again), serials, blocking: false });
  }

  function addOpen(kind: 'review' | 'manual', open: UnitStanding[], by: 'byReview' | 'byManualCheck') {
    if (open.length === 0) return;
    const serials = open.map(({ unit }) => unit.serial);
    const couldDecide = (each: UnitStanding) =>
      isGrave(plan, each.unit, each[by]) || canReachRe.some(({ name }) => couldCount(plan, name, each, each[by]));
    const blocking = !rejected && open.some(couldDecide);
    const text = msg(`openCheck.${kind}`, { count: open.length, serials: firstFew(serials) });
    checks.push({ kind, ...coded('text', text), serials, blocking });
  }
  const inReview = sample.filter(({ unit }) => unit.reviewOpen);
  const unchecked = sample.filter(({ unit }) => unit.manualChecksOpen);
  addOpen('review', inReview, 'byReview');
  addOpen('manual', unchecked, 'byManualCheck');
  return checks;
}
