import { MODULE_FAULTS, type FailedAttemptCode } from '../bench/bench.ts';
import type { SamplingPlan } from '../sampling/plan.ts';
import { nameKey } from '../text/name-key.ts';
import { isInSampleOf } from './class-counts.ts';
import { eventsOfKind, type LotEvent } from './lot-events.ts';
import type { Unit } from './unit.ts';

/** Something against the lot that no count holds. The lot is not accepted until a manager has ruled on it. */
export interface Evidence {
  id: string;
  serial: string;
  cause: 'beyond-sample' | 'all-defective' | 'untested' | 'undelivered';
}

/** A shorted module can take the bridge down, and a bad one can be cancelled. Once is chance. */
const SUSPECT_IF_REPEATED: FailedAttemptCode[] = ['bridge-lost', 'bridge-silent', 'bridge-reset', 'cancelled'];

function isSuspect(codes: FailedAttemptCode[]): boolean {
  // A known good unit that fails too clears the module of what went before.
  const since = codes.slice(codes.lastIndexOf('fixture-faulty') + 1);
  const repeated = since.filter((code) => SUSPECT_IF_REPEATED.includes(code)).length > 1;
  return repeated || MODULE_FAULTS.some((fault) => since.includes(fault));
}

/** Units that were put down after failing to start, so that a lot cannot pass on its survivors. */
function untested(events: LotEvent[], judged: Unit[]): Evidence[] {
  const attempts = eventsOfKind(events, 'failed-attempt').filter(({ sorted }) => !sorted);
  return [...Map.groupBy(attempts, ({ serial }) => nameKey(serial))].flatMap(([key, tries]): Evidence[] => {
    const isJudged = judged.some(({ serial }) => nameKey(serial) === key);
    if (isJudged || !isSuspect(tries.map(({ code }) => code))) return [];
    return [{ id: `${key} ${tries.length}`, serial: tries[0]?.serial ?? key, cause: 'untested' }];
  });
}

function undelivered(events: LotEvent[], sample: Unit[]): Evidence[] {
  const isOnRecord = (given: string, classes: string[]) =>
    sample.some(
      ({ serial, failedClasses }) =>
        nameKey(serial) === nameKey(given) && classes.every((each) => failedClasses.includes(each)),
    );
  return eventsOfKind(events, 'undelivered')
    .filter(({ serial, classes }) => !isOnRecord(serial, classes))
    .map(({ serial, at }) => ({ id: `${serial} ${at}`, serial, cause: 'undelivered' }));
}

/** What no manager has ruled on yet. */
export function openEvidence(plan: SamplingPlan, sample: Unit[], voided: Unit[], events: LotEvent[]): Evidence[] {
  const of = (cause: Evidence['cause']) => (unit: Unit) => ({ id: unit.id, serial: unit.serial, cause });
  const beyond = sample.filter((unit) => unit.failedClasses.includes('major') && !isInSampleOf(plan, unit, 'major'));
  // A plan whose Re is above its sample size could not reject even this.
  const allDefective = sample.length >= plan.sampleSize && sample.every(({ verdict }) => verdict === 'reject');
  const ruled = eventsOfKind(events, 'ruling').flatMap(({ evidence }) => evidence);
  return [
    ...(allDefective ? sample.map(of('all-defective')) : beyond.map(of('beyond-sample'))),
    ...untested(events, [...sample, ...voided]),
    ...undelivered(events, sample),
  ].filter(({ id }) => !ruled.includes(id));
}
