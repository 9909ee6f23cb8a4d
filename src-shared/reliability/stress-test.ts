import type { Module } from '../catalog/module.ts';
import type { UnitRecord } from '../lot/unit.ts';
import type { Signed } from '../people/signature.ts';

export type Sheet = NonNullable<Module['reliability']>;
export type Stress = Sheet['tests'][number];

export const STAGES = ['before', 'after'] as const;
export type Stage = (typeof STAGES)[number];

export interface Inspection extends Pick<UnitRecord, 'result' | 'images'> {
  /** When the pictures were taken, which may be earlier than they were put on record. */
  takenAt: string;
  current: { valueMa: number; by: 'bench' | 'meter' } | null;
}

/** The steps of one test, in their order. It may be abandoned at any of them. */
export type Step =
  | { kind: 'start'; serial: string; name: string }
  | ({ kind: Stage } & Inspection)
  | { kind: 'stress'; from: string; to: string; cycles?: number; note: string }
  | { kind: 'conclusion'; passed: boolean; why: string }
  | { kind: 'abandon'; why: string };

export type TestEntry = Step & Signed & { testNumber: number };

export type Recorded<Kind extends Step['kind']> = TestEntry & { kind: Kind };

export interface TestCheck {
  check: 'recovery' | 'criteria' | 'new-defects' | 'contrast' | 'current';
  /** `doubtful` is left to the engineer who concludes. */
  outcome: 'met' | 'doubtful' | 'failed';
  /** Hours, a count, or a multiple of the initial value. Absent if it was not measured. */
  value?: number;
  limit?: number;
}

export interface StressTest {
  /** Counts from 1 within the lot. */
  number: number;
  serial: string;
  /** The sheet's entry, with the recovery time that applies to it. */
  required: Stress & { recoveryHours: number };
  start: Recorded<'start'>;
  before?: Recorded<Stage>;
  stress?: Recorded<'stress'>;
  after?: Recorded<Stage>;
  conclusion?: Recorded<'conclusion'>;
  abandon?: Recorded<'abandon'>;
  /** The end of the recovery time. */
  readyAt?: string;
  checks: TestCheck[];
  newFindings: UnitRecord['result']['findings'];
  next: Stage | 'stress' | 'conclusion' | null;
  verdict: 'pass' | 'fail' | 'pending' | 'abandoned';
}

export const HOUR_MS = 3_600_000;

export const hoursBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / HOUR_MS;
