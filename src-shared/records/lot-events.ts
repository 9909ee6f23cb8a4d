import type { LotVerdict } from './lot.ts';
import type { Signed, Unit, UnitRecord } from './unit.ts';

/** What people do to the course of an inspection. `stop` and `go-on` are a manager's choice once Re is reached. */
export type LotAction =
  | { kind: 'void'; unitId: string; why: string }
  | { kind: 'pause' | 'resume' | 'stop' | 'go-on'; why: string }
  | { kind: 'packing'; unitsPerCarton: number };

export type LotEvent = LotAction & Signed;

/** A unit taken out of the sample. It keeps the verdict that it had. */
export interface VoidedUnit extends Signed {
  unit: Unit;
  why: string;
}

export interface LotCourse {
  /** Oldest first. */
  events: LotEvent[];
  voided: VoidedUnit[];
  paused: (Signed & { why: string }) | null;
  /** The manager's choice. It lapses if the lot is no longer rejected. */
  atRe: (Signed & { stopped: boolean; why: string }) | null;
  unitsPerCarton: number | null;
}

export const voidOf = (events: LotEvent[], unitId: string) =>
  events.filter((event) => event.kind === 'void').find((event) => event.unitId === unitId);

/** Later units move up, so that each class still counts its first n. */
export function withoutVoided(attempts: UnitRecord[], events: LotEvent[]): UnitRecord[] {
  let position = 0;
  return attempts
    .filter(({ id }) => !voidOf(events, id))
    .map((attempt) => (attempt.position === null ? attempt : { ...attempt, position: ++position }));
}

export function courseOf(events: LotEvent[], voided: VoidedUnit[], verdict: LotVerdict): LotCourse {
  const course: LotCourse = { events, voided, paused: null, atRe: null, unitsPerCarton: null };
  for (const event of events) {
    if (event.kind === 'packing') course.unitsPerCarton = event.unitsPerCarton;
    else {
      const { kind, who, at, why } = event;
      if (kind === 'pause' || kind === 'resume') course.paused = kind === 'pause' ? { who, at, why } : null;
      else if (kind !== 'void' && verdict === 'reject') course.atRe = { who, at, why, stopped: kind === 'stop' };
    }
  }
  return course;
}
