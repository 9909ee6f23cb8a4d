import type { Module } from '../catalog/module.ts';
import { InputError } from '../messages/errors.ts';
import { PATTERNS } from '../panel/patterns.ts';
import { nameKey } from '../text/name-key.ts';
import { hoursBetween, type Inspection, type Sheet, type Stage, type Step, type StressTest } from './stress-test.ts';

const NEXT_STEP = {
  before: 'Inspect the unit before the stress first.',
  stress: 'Record the stress first.',
  after: 'Inspect the unit after its recovery first.',
  conclusion: 'Only the conclusion of this test is left.',
};

export function sheetOf({ part, reliability }: Module): Sheet {
  if (reliability?.tests.length) return reliability;
  throw new InputError(`This lot was received with no reliability tests in the catalog entry of ${part}.`);
}

export function refuseOutOfTurn({ next }: StressTest, kind: Step['kind']): void {
  if (next === null) throw new InputError('This test has ended. Start another.');
  if (kind !== next && kind !== 'abandon') throw new InputError(NEXT_STEP[next]);
}

/** A test abandoned after its first inspection may have stressed the unit, so it counts. */
export function refuseUsedUnit(sheet: Sheet, tests: StressTest[], serial: string): void {
  const own = tests.filter((test) => nameKey(test.serial) === nameKey(serial));
  const open = own.find(({ next }) => next !== null);
  if (open) throw new InputError(`"${serial}" is still in test ${open.number}. Finish or abandon that first.`);
  const used = sheet.oneTestPerUnit && own.find(({ before }) => before);
  if (used) {
    throw new InputError(
      `"${serial}" was used in test ${used.number}, and the sheet allows one test a unit. Take another.`,
    );
  }
}

function refuseFuture(time: string, now: string): void {
  if (time > now) throw new InputError('That time is in the future. Record a step once it is done.');
}

export function refuseShortStress({ required, before }: StressTest, stress: Step & { kind: 'stress' }, now: string) {
  const { from, to, cycles = 0 } = stress;
  refuseFuture(to, now);
  if (to < from) throw new InputError('The stress ends before it begins. Check both times.');
  // Times are typed to the minute, while an inspection's is exact.
  if (before && hoursBetween(from, before.takenAt) >= 1 / 60) {
    throw new InputError('The stress begins before the first inspection. Check the time.');
  }
  if (required.hours && hoursBetween(from, to) < required.hours) {
    throw new InputError(`The sheet asks for ${required.hours} h of stress. Go on with it, or abandon the test.`);
  }
  if (required.cycles && cycles < required.cycles) {
    throw new InputError(`The sheet asks for ${required.cycles} cycles. Give how many were run, or abandon the test.`);
  }
}

export function refuseWrongTime({ readyAt, required }: StressTest, takenAt: string, now: string): void {
  refuseFuture(takenAt, now);
  if (readyAt === undefined || takenAt >= readyAt) return;
  const minutes = Math.ceil(hoursBetween(takenAt, readyAt) * 60);
  throw new InputError(`The unit must recover for ${required.recoveryHours} h. Inspect it ${minutes} min later.`);
}

/** An inspection is final, so one that could not be compared is not taken. */
export function refuseUnfit(sheet: Sheet, test: StressTest, stage: Stage, { result, current, images }: Inspection) {
  if (result.verdict === 'retake') throw new InputError(result.reasons.join('\n'));
  if (result.verdict === 'reject') {
    if (stage === 'after') return;
    throw new InputError('This unit is defective before any stress. Abandon the test and take a conforming unit.');
  }
  const missing = PATTERNS.filter((pattern) => result.unchecked.includes(pattern));
  if (missing.length > 0) throw new InputError(`A reliability test needs every pattern. Add ${missing.join(', ')}.`);
  if (!result.bench && images.on !== undefined && images.on === test.before?.images.on) {
    throw new InputError('These are the pictures from before the stress. Photograph the unit again.');
  }
  if (sheet.currentAtMostInitial && !current) {
    throw new InputError('The sheet limits the supply current. Measure it, and give it in mA.');
  }
}

export function refuseUnexplained({ checks }: StressTest, { passed, why }: Step & { kind: 'conclusion' }): void {
  const has = (outcome: string) => checks.some((check) => check.outcome === outcome);
  if (passed && has('failed')) throw new InputError('A limit of the sheet is exceeded, so this test cannot pass.');
  if (why === '' && (passed ? has('doubtful') : !has('failed'))) throw new InputError('Give a reason.');
}
