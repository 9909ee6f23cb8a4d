import type { Module } from '../catalog/module.ts';
import type { SamplingPlan } from '../sampling/plan.ts';
import type { Judging } from './judging.ts';
import type { Lot, Waiver } from './lot.ts';
import type { ManualOutcome, ReviewDecision, UnitRecord } from './unit.ts';

/** All that is on record of a lot. Counts and verdicts are derived from it. */
export interface LotRecord {
  lot: Lot;
  module: Module;
  plan: SamplingPlan;
  judging: Judging;
  waiver: Waiver | null;
  /** Every attempt, retakes too, oldest first. */
  attempts: UnitRecord[];
}

/** The ways in which a lot's record grows. */
export type LotEntry =
  | { kind: 'unit'; unit: UnitRecord }
  | { kind: 'manual-outcome'; unitId: string; outcome: ManualOutcome }
  | { kind: 'decision'; unitId: string; decision: ReviewDecision }
  | { kind: 'waiver'; waiver: Waiver };

export function withEntry(record: LotRecord, entry: LotEntry): LotRecord {
  if (entry.kind === 'waiver') return { ...record, waiver: entry.waiver };
  if (entry.kind === 'unit') return { ...record, attempts: [...record.attempts, entry.unit] };
  const amend = (unit: UnitRecord): UnitRecord =>
    entry.kind === 'decision'
      ? { ...unit, decisions: [...unit.decisions, entry.decision] }
      : { ...unit, manualOutcomes: [...unit.manualOutcomes, entry.outcome] };
  return { ...record, attempts: record.attempts.map((unit) => (unit.id === entry.unitId ? amend(unit) : unit)) };
}
