import { coded, msg, type Coded, type CodedList, type Message } from '../messages/index.ts';
import type { Standard } from '../sampling/names.ts';
import type { SamplingPlan } from '../sampling/plan.ts';
import {
  ACCEPTANCES_TO_RELAX,
  acceptedInARow,
  positionOf,
  REJECTIONS_TO_DISCONTINUE,
  REJECTIONS_TO_TIGHTEN,
  rejectionsIn,
  STRICTNESS,
  TIGHTENING_WINDOW,
  type Cause,
  type Position,
  type Switching,
} from './derive.ts';
import type { ClassResult, Ruling, Source } from './history.ts';
import { LOTS_TO_REDUCE, reductionOf, SCORE_TO_REDUCE, type Reduction } from './reduction.ts';
import type { Agreement, SwitchingState } from './terms.ts';

/** `why` tells why the state holds, and `next` what would change it. */
export interface ClassStanding extends Coded<'why'>, CodedList<'next'> {
  name: string;
  state: SwitchingState;
  /** The lots have earned reduced inspection, which now waits for a manager. */
  reducible: boolean;
}

/** A lot that awaits its verdict on an easier plan than the state now calls for. */
export interface OutdatedLot {
  id: string;
  lot: string;
}

export interface SourceStanding extends Source {
  classes: ClassStanding[];
  steady: boolean;
  agreement: Agreement | null;
}

export interface SourceDetail extends SourceStanding {
  /** All newest first. */
  results: ClassResult[];
  rulings: Ruling[];
  outdated: OutdatedLot[];
}

function causeMessage(cause: Cause, lots: number): Message {
  switch (cause.code) {
    case 'start':
      return lots === 0 ? msg('switching.start') : msg('switching.noSwitch', { count: lots });
    case 'tightened':
      return msg('switching.tightened', { rejections: REJECTIONS_TO_TIGHTEN, among: cause.among });
    case 'relaxed':
      return msg('switching.relaxed', { lots: ACCEPTANCES_TO_RELAX });
    case 'discontinued':
      return msg('switching.discontinued', { lots: REJECTIONS_TO_DISCONTINUE });
    case 'rejected':
      return msg('switching.rejected', { lot: cause.lot });
    case 'gap':
      return msg('switching.gap', { lot: cause.lot });
    case 'irregular':
      return msg('switching.irregular');
    case 'reduce':
      return msg('switching.reduce', { who: cause.who });
    case 'withdraw':
      return msg('switching.withdraw', { who: cause.who });
    case 'resume':
      return msg('switching.resume', { who: cause.who });
  }
}

function tighteningMessage(stretch: ClassResult[]): Message {
  const since = acceptedInARow(stretch);
  const exposed = since < stretch.length ? TIGHTENING_WINDOW - 1 - since : 0;
  return exposed > 0
    ? msg('switching.exposed', { count: exposed })
    : msg('switching.toTightened', { rejections: REJECTIONS_TO_TIGHTEN, lots: TIGHTENING_WINDOW });
}

function reductionMessage(reduction: Reduction): Message {
  if (reduction.by === 'score') {
    return msg('switching.score', { needed: SCORE_TO_REDUCE, score: reduction.score });
  }
  const { lots, units, defectives, limit } = reduction;
  if (lots < LOTS_TO_REDUCE) return msg('switching.inARow', { needed: LOTS_TO_REDUCE, lots });
  if (limit === undefined) return msg('switching.noLimitNumber', { units });
  return msg('switching.limitNumber', { count: limit, lots, defectives });
}

function nextMessage({ state, stretch }: Position, reduction: Reduction, steady: boolean): Message[] {
  if (state === 'discontinued') return [msg('switching.toResume')];
  if (state === 'reduced') {
    const gap = reduction.by === 'limit' ? [msg('switching.gapEndsReduced')] : [];
    return [msg('switching.endsReduced'), ...gap];
  }
  if (state === 'tightened') {
    return [
      msg('switching.toNormal', { count: ACCEPTANCES_TO_RELAX - acceptedInARow(stretch) }),
      msg('switching.toDiscontinued', { count: REJECTIONS_TO_DISCONTINUE - rejectionsIn(stretch) }),
    ];
  }
  const waiting = steady ? msg('switching.needsConsent') : msg('switching.needsSteady');
  return [tighteningMessage(stretch), reductionMessage(reduction), ...(reduction.earned ? [waiting] : [])];
}

/** `standard` is the datasheet's. It serves until the present stretch has a lot. */
export function classStanding(switching: Switching, name: string, standard: Standard): ClassStanding {
  const [{ steady }, position] = [switching, positionOf(switching, name)];
  const { state, cause, lots } = position;
  const reduction = reductionOf(position, standard);
  const why = coded('why', causeMessage(cause, lots));
  const next = coded('next', nextMessage(position, reduction, steady));
  return { name, state, ...why, ...next, reducible: state === 'normal' && reduction.earned };
}

/** Whether a plan is easier, in any class, than the state now calls for. */
export const isOutdated = (plan: SamplingPlan, { classes }: SourceStanding) =>
  plan.classes.some(({ name, severity = plan.severity }) => {
    const state = classes.find((each) => each.name === name)?.state ?? severity;
    return state === 'discontinued' || STRICTNESS[severity] < STRICTNESS[state];
  });
