import type { Severity, Standard } from '../sampling/names.ts';
import type { ClassResult, Ruling, Step } from './history.ts';
import { MOST_LOTS_SUMMED, reductionOf, scoreAfter } from './reduction.ts';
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
  /** How many lots count in it, and their switching score. */
  lots: number;
  score: number;
  /** The latest of them, oldest first. */
  stretch: ClassResult[];
}

const begin = (state: SwitchingState, cause: Cause): Position => ({ state, cause, lots: 0, score: 0, stretch: [] });

const START = begin('normal', { code: 'start' });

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

function afterLot(before: Position, result: ClassResult): Position {
  const { state } = before;
  const { verdict, lot } = result;
  if (state === 'discontinued') return before;
  // Passing an easier plan than was due earns nothing. Failing one always counts.
  if (
    verdict === 'accept' &&
    ((result.eased && state !== 'reduced') || STRICTNESS[result.severity] < STRICTNESS[state])
  )
    return before;
  const stretch = [...before.stretch.slice(1 - MOST_LOTS_SUMMED), result];
  const position = { ...before, stretch, lots: before.lots + 1, score: scoreAfter(before.score, result) };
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
  if (kind === 'reduce' && state === 'normal' && steady && latest && reductionOf(position, latest.standard).earned) {
    return begin('reduced', { code: kind, who });
  }
  return position;
}

/** Where a supplier's part stands after some of its history. It is plain JSON, so a replay can go on from it. */
export interface Switching {
  steady: boolean;
  /** The latest lot's. */
  standard?: Standard;
  /** By class. */
  positions: Record<string, Position>;
}

export const positionOf = ({ positions }: Switching, className: string): Position => positions[className] ?? START;

/** The state follows from the history alone, so a corrected lot corrects all that follows it. */
export function replay(history: readonly Step[], from: Switching = { steady: false, positions: {} }): Switching {
  const now = { ...from, positions: { ...from.positions } };
  for (const step of history) {
    if (step.kind === 'lot') {
      now.positions[step.className] = afterLot(positionOf(now, step.className), step);
      now.standard = step.standard;
      continue;
    }
    if (step.kind === 'steady' || step.kind === 'irregular') now.steady = step.kind === 'steady';
    for (const [name, position] of Object.entries(now.positions)) {
      now.positions[name] = afterRuling(position, step, now.steady);
    }
  }
  return now;
}
