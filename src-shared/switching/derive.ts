import type { Severity } from '../sampling/names.ts';
import type { ClassResult, Ruling, Step } from './history.ts';
import { reductionOf } from './reduction.ts';
import type { SwitchingState } from './terms.ts';

// The same in MIL-STD-105E (4.7, 4.8) and GB/T 2828.1 (9.3, 9.4).
export const TIGHTENING_WINDOW = 5;
export const REJECTIONS_TO_TIGHTEN = 2;
export const ACCEPTANCES_TO_RELAX = 5;
export const REJECTIONS_TO_DISCONTINUE = 5;

export const STRICTNESS: Record<Severity, number> = { reduced: 0, normal: 1, tightened: 2 };

export type Cause =
  | { code: 'start' | 'relaxed' | 'discontinued' | 'irregular' }
  | { code: 'tightened'; among: number }
  | { code: 'rejected' | 'gap'; lot: string }
  | { code: 'reduce' | 'withdraw' | 'resume'; who: string };

export interface Position {
  state: SwitchingState;
  /** What began the present stretch. */
  cause: Cause;
  /** The lots that count in it, oldest first. */
  stretch: ClassResult[];
}

const begin = (state: SwitchingState, cause: Cause): Position => ({ state, cause, stretch: [] });

export const rejectionsIn = (lots: ClassResult[]): number => lots.filter(({ verdict }) => verdict === 'reject').length;

export const acceptedInARow = (lots: ClassResult[]): number =>
  lots.length - 1 - lots.findLastIndex(({ verdict }) => verdict === 'reject');

function moveFromNormal(stretch: ClassResult[]): Position | undefined {
  const recent = stretch.slice(-TIGHTENING_WINDOW);
  if (rejectionsIn(recent) < REJECTIONS_TO_TIGHTEN) return undefined;
  const among = recent.length - recent.findIndex(({ verdict }) => verdict === 'reject');
  return begin('tightened', { code: 'tightened', among });
}

function moveFromTightened(stretch: ClassResult[]): Position | undefined {
  if (rejectionsIn(stretch) >= REJECTIONS_TO_DISCONTINUE) return begin('discontinued', { code: 'discontinued' });
  return acceptedInARow(stretch) >= ACCEPTANCES_TO_RELAX ? begin('normal', { code: 'relaxed' }) : undefined;
}

function afterLot(position: Position, result: ClassResult): Position {
  const { state, stretch } = position;
  const { verdict, lot } = result;
  if (state === 'discontinued') return position;
  // Passing an easier plan than was due earns nothing. Failing one always counts.
  if (verdict === 'accept' && (result.eased || STRICTNESS[result.severity] < STRICTNESS[state])) return position;
  stretch.push(result);
  if (state === 'normal') return moveFromNormal(stretch) ?? position;
  if (state === 'tightened') return moveFromTightened(stretch) ?? position;
  if (verdict === 'reject') return begin('normal', { code: 'rejected', lot });
  return result.defectives > result.accept ? begin('normal', { code: 'gap', lot }) : position;
}

function afterRuling(position: Position, { kind, who }: Ruling, steady: boolean): Position {
  const { state, stretch } = position;
  const latest = stretch.at(-1);
  if (kind === 'resume' && state === 'discontinued') return begin('tightened', { code: kind, who });
  if (kind === 'withdraw' && state === 'reduced') return begin('normal', { code: kind, who });
  if (kind === 'irregular' && state === 'reduced') return begin('normal', { code: kind });
  if (kind === 'reduce' && state === 'normal' && steady && latest && reductionOf(stretch, latest.standard).earned) {
    return begin('reduced', { code: kind, who });
  }
  return position;
}

/** Replays a history for one class. No state is stored, so a corrected lot corrects all that follows it. */
export function derive(history: readonly Step[], className: string): Position & { steady: boolean } {
  let position = begin('normal', { code: 'start' });
  let steady = false;
  for (const step of history) {
    if (step.kind === 'steady' || step.kind === 'irregular') steady = step.kind === 'steady';
    if (step.kind !== 'lot') position = afterRuling(position, step, steady);
    else if (step.className === className) position = afterLot(position, step);
  }
  return { ...position, steady };
}
