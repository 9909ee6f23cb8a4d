import { coded, msg, type Stored } from '../messages/index.ts';
import { PATTERNS, type Pattern } from '../panel/patterns.ts';
import { nameKey } from '../text/name-key.ts';
import { doubtfulClasses, failedByPictures, gravestFirst } from './unit-standing.ts';
import type { Carried, Unit, UnitRecord } from './unit.ts';

export const missingPatterns = ({ result }: UnitRecord): Pattern[] =>
  PATTERNS.filter((pattern) => result.unchecked.includes(pattern));

/** A defective keeps its place: new pictures must not be a way to lose one. */
export const mayBePhotographedAgain = (unit: Unit): boolean =>
  unit.verdict !== 'reject' && missingPatterns(unit).length > 0;

/** Whether pictures hold every pattern that the unit had, and one that it lacked. */
export const fillsGap = (unit: Unit | undefined, patterns: string[]): boolean =>
  unit !== undefined &&
  mayBePhotographedAgain(unit) &&
  Object.keys(unit.images).every((pattern) => patterns.includes(pattern)) &&
  missingPatterns(unit).some((pattern) => patterns.includes(pattern));

/** Reasons that tell only of what was not looked at. */
const GAPS = ['missing-patterns', 'unchecked'];

/** What a unit's pictures showed against it, and new ones no longer do. Nothing proves that they are of the same unit. */
export function carriedOver({ result, decisions }: Unit, fresh: UnitRecord['result']): Carried | undefined {
  if (decisions.length > 0 || fresh.wipe?.confirmedBy) return undefined;
  const sawSomething = result.carried ?? result.explanations.some(({ code }) => !GAPS.includes(code));
  const stillFailed = failedByPictures(fresh);
  const isGone = (name: string) => !stillFailed.includes(name);
  const failed = gravestFirst([...failedByPictures(result), ...(result.carried?.failed ?? [])]).filter(isGone);
  const doubted = sawSomething ? doubtfulClasses(result).filter(isGone) : [];
  return failed.length + doubted.length > 0 ? { failed, doubted } : undefined;
}

/** Goes on record with a person's acceptance, so that it can never pass for a test. */
export function withUntestedNote(unit: UnitRecord, why: string): Stored<'why'> {
  const patterns = missingPatterns(unit);
  if (patterns.length === 0) return { why };
  return coded('why', msg('remark.untested', { patterns, why }));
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
