import type { JudgedFinding, MeasuredObservation, UnitResult } from '../criteria/result.ts';
import type { Signed } from '../people/signature.ts';
import type { LotVerdict } from './lot.ts';
import type { ReviewDecision, Unit, UnitRecord } from './unit.ts';

export type ChangeAction = 'confirm' | 'dismiss' | 'resize' | 'relabel' | 'add';

export interface Standing extends Pick<Unit, 'verdict' | 'defectClass'> {
  lotVerdict: LotVerdict;
}

/** A person's change to one finding, and what the criteria then made of the unit. */
export interface Amendment extends Signed {
  action: ChangeAction;
  why: string;
  /** Null for an added finding. */
  before: JudgedFinding | null;
  /** Null for a dismissed one. */
  after: MeasuredObservation | null;
  result: UnitResult;
  from: Standing;
  to: Standing;
  /** Decisions that rested on the earlier findings, and so no longer hold. */
  lapsed: ReviewDecision[];
}

export function withAmendment(unit: UnitRecord, amendment: Amendment): UnitRecord {
  return {
    ...unit,
    result: { ...unit.result, ...amendment.result },
    machineResult: unit.machineResult ?? unit.result,
    amendments: [...(unit.amendments ?? []), amendment],
    decisions: unit.decisions.slice(amendment.lapsed.length),
  };
}
