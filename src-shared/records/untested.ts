import { PATTERNS, type Pattern } from '../patterns/patterns.ts';
import { nameKey } from './name-key.ts';
import type { Unit, UnitRecord } from './unit.ts';

export const missingPatterns = ({ result }: UnitRecord): Pattern[] =>
  PATTERNS.filter((pattern) => result.unchecked.includes(pattern));

/** A defective keeps its place: new pictures must not be a way to lose one. */
export const mayBePhotographedAgain = (unit: Unit): boolean =>
  unit.verdict !== 'reject' && missingPatterns(unit).length > 0;

/** Whether a capture folder holds a pattern that the unit lacked. The same folder given again does not. */
export const fillsGap = (unit: Unit | undefined, patterns: string[]): boolean =>
  unit !== undefined &&
  mayBePhotographedAgain(unit) &&
  missingPatterns(unit).some((pattern) => patterns.includes(pattern));

/** Goes on record with a person's acceptance, so that it can never pass for a test. */
export function untestedNote(unit: UnitRecord): string {
  const missing = missingPatterns(unit);
  return missing.length > 0 ? `Accepted untested, with no picture of ${missing.join(', ')}. ` : '';
}

/**
 * A later attempt that could be judged, stored without a place, takes the place and the manual checks of the unit
 * of its serial. That one stays on record as a retake.
 */
export function withReplacements(attempts: UnitRecord[]): UnitRecord[] {
  const standing: UnitRecord[] = [];
  for (const attempt of attempts) {
    const replaces = attempt.position === null && attempt.result.verdict !== 'retake';
    const isTwin = ({ serial, position }: UnitRecord) =>
      position !== null && nameKey(serial) === nameKey(attempt.serial);
    const earlier = replaces ? standing.findLast(isTwin) : undefined;
    if (earlier) {
      const manualOutcomes = [...earlier.manualOutcomes, ...attempt.manualOutcomes];
      standing[standing.indexOf(earlier)] = { ...attempt, position: earlier.position, manualOutcomes };
    }
    standing.push(earlier ? { ...earlier, position: null } : attempt);
  }
  return standing;
}
