import type { Module } from '../catalog/module.ts';
import { explain } from '../criteria/explain.ts';
import { InputError, inRow, msg } from '../messages/index.ts';
import { PATTERNS } from '../panel/patterns.ts';
import { nameKey } from '../text/name-key.ts';
import { hoursBetween, type Inspection, type Sheet, type Stage, type Step, type StressTest } from './stress-test.ts';

export function sheetOf({ part, reliability }: Module): Sheet {
  if (reliability?.tests.length) return reliability;
  throw new InputError(msg('stress.noTests', { part }));
}

export function refuseOutOfTurn({ next }: StressTest, kind: Step['kind']): void {
  if (next === null) throw new InputError(msg('stress.ended'));
  if (kind !== next && kind !== 'abandon') throw new InputError(msg(`stress.next.${next}`));
}

/** A test abandoned after its first inspection may have stressed the unit, so it counts. */
export function refuseUsedUnit(sheet: Sheet, tests: StressTest[], serial: string): void {
  const own = tests.filter((test) => nameKey(test.serial) === nameKey(serial));
  const open = own.find(({ next }) => next !== null);
  if (open) throw new InputError(msg('stress.stillInTest', { serial, number: open.number }));
  const used = sheet.oneTestPerUnit && own.find(({ before }) => before);
  if (used) {
    throw new InputError(msg('stress.used', { serial, number: used.number }));
  }
}

function refuseFuture(time: string, now: string): void {
  if (time > now) throw new InputError(msg('stress.future'));
}

export function refuseShortStress({ required, before }: StressTest, stress: Step & { kind: 'stress' }, now: string) {
  const { from, to, cycles = 0 } = stress;
  refuseFuture(to, now);
  if (to < from) throw new InputError(msg('stress.backwards'));
  // Times are typed to the minute, while an inspection's is exact.
  if (before && hoursBetween(from, before.takenAt) >= 1 / 60) {
    throw new InputError(msg('stress.tooEarly'));
  }
  if (required.hours && hoursBetween(from, to) < required.hours) {
    throw new InputError(msg('stress.tooShort', { hours: required.hours }));
  }
  if (required.cycles && cycles < required.cycles) {
    throw new InputError(msg('stress.tooFewCycles', { cycles: required.cycles }));
  }
}

export function refuseWrongTime({ readyAt, required }: StressTest, takenAt: string, now: string): void {
  refuseFuture(takenAt, now);
  if (readyAt === undefined || takenAt >= readyAt) return;
  const minutes = Math.ceil(hoursBetween(takenAt, readyAt) * 60);
  throw new InputError(msg('stress.recovering', { recoveryHours: required.recoveryHours, minutes }));
}

/** An inspection is final, so one that could not be compared is not taken. */
export function refuseUnfit(sheet: Sheet, test: StressTest, stage: Stage, { result, current, images }: Inspection) {
  if (result.verdict === 'retake') throw new InputError(inRow(result.explanations.map(explain), 'list.lines'));
  if (result.verdict === 'reject') {
    if (stage === 'after') return;
    throw new InputError(msg('stress.defective'));
  }
  const missing = PATTERNS.filter((pattern) => result.unchecked.includes(pattern));
  if (missing.length > 0) throw new InputError(msg('stress.patterns', { patterns: missing }));
  if (!result.bench && images.on !== undefined && images.on === test.before?.images.on) {
    throw new InputError(msg('stress.samePictures'));
  }
  if (sheet.currentAtMostInitial && !current) {
    throw new InputError(msg('stress.needsCurrent'));
  }
}

export function refuseUnexplained({ checks }: StressTest, { passed, why }: Step & { kind: 'conclusion' }): void {
  const has = (outcome: string) => checks.some((check) => check.outcome === outcome);
  if (passed && has('failed')) throw new InputError(msg('stress.exceeded'));
  if (why === '' && (passed ? has('doubtful') : !has('failed'))) throw new InputError(msg('entry.reason'));
}
