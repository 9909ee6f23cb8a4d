import { DEFECT_CLASSES } from '../catalog/defect-class.ts';
import type { UnitResult } from '../criteria/result.ts';
import type { Unit, UnitRecord } from './unit.ts';

export interface UnitStanding {
  unit: Unit;
  /** Classes, graver than its present one, into which its open review or its open manual checks could put it. */
  byReview: string[];
  byManualCheck: string[];
}

/** Lower is graver; a unit with no defect ranks last. */
export function gravity(defectClass: string | null): number {
  const rank = DEFECT_CLASSES.findIndex((each) => each === defectClass);
  return rank < 0 ? DEFECT_CLASSES.length : rank;
}

/** The classes in which the camera left a unit in doubt. A `review` that names none could end in any. */
export function doubtfulClasses({ verdict, defectClass, possibleClasses }: UnitResult): readonly string[] {
  if (verdict === 'review') return possibleClasses.length > 0 ? possibleClasses : DEFECT_CLASSES;
  return verdict === 'reject' ? possibleClasses.filter((each) => gravity(each) < gravity(defectClass)) : [];
}

/** A decision settles only what was in doubt: it never clears a defect that was found beyond doubt. */
export function unitStanding(record: UnitRecord, manualClasses: readonly string[]): UnitStanding {
  const { result } = record;
  const decision = record.decisions.at(-1);
  const manual = record.manualOutcomes.at(-1);
  const found = [result.defectClass, decision?.defectClass, ...(manual?.failed.map((each) => each.defectClass) ?? [])];
  const defectClass = DEFECT_CLASSES.find((each) => found.includes(each)) ?? null;
  const graver = (each: string) => gravity(each) < gravity(defectClass);
  const byReview = decision ? [] : doubtfulClasses(result).filter(graver);
  const manualChecksOpen = result.verdict !== 'retake' && !manual && manualClasses.length > 0;
  const verdict = defectClass ? 'reject' : (decision?.verdict ?? result.verdict);
  return {
    unit: { ...record, verdict, defectClass, reviewOpen: byReview.length > 0, manualChecksOpen },
    byReview,
    byManualCheck: manualChecksOpen ? manualClasses.filter(graver) : [],
  };
}
