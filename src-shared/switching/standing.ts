import type { Standard } from '../sampling/names.ts';
import type { SamplingPlan } from '../sampling/plan.ts';
import { counted } from '../text/lists.ts';
import {
  ACCEPTANCES_TO_RELAX,
  acceptedInARow,
  derive,
  REJECTIONS_TO_DISCONTINUE,
  REJECTIONS_TO_TIGHTEN,
  rejectionsIn,
  STRICTNESS,
  TIGHTENING_WINDOW,
  type Cause,
  type Position,
} from './derive.ts';
import type { ClassResult, Ruling, Source, Step } from './history.ts';
import { LOTS_TO_REDUCE, reductionOf, SCORE_TO_REDUCE, type Reduction } from './reduction.ts';
import type { Agreement, SwitchingState } from './terms.ts';

export interface ClassStanding {
  name: string;
  state: SwitchingState;
  /** `why` and `next` are sentences that `Wording.message` translates. */
  why: string;
  /** What would change the state. */
  next: string[];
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

function causeInWords(cause: Cause, lots: number): string {
  switch (cause.code) {
    case 'start':
      return lots === 0 ? 'Inspection starts on normal.' : `No switch after ${counted(lots, 'lot')} on normal.`;
    case 'tightened':
      return `${REJECTIONS_TO_TIGHTEN} of ${cause.among} consecutive lots were rejected on normal.`;
    case 'relaxed':
      return `${ACCEPTANCES_TO_RELAX} lots in a row were accepted on tightened.`;
    case 'discontinued':
      return `${REJECTIONS_TO_DISCONTINUE} lots were rejected during one stretch on tightened.`;
    case 'rejected':
      return `Lot "${cause.lot}" was rejected on reduced.`;
    case 'gap':
      return `Lot "${cause.lot}" passed on reduced with a count between Ac and Re.`;
    case 'irregular':
      return 'Production became irregular.';
    case 'reduce':
      return `${cause.who} consented to reduced inspection.`;
    case 'withdraw':
      return `${cause.who} withdrew consent to reduced inspection.`;
    case 'resume':
      return `${cause.who} resumed inspection after corrective action.`;
  }
}

function tighteningInWords(stretch: ClassResult[]): string {
  const since = acceptedInARow(stretch);
  const exposed = since < stretch.length ? TIGHTENING_WINDOW - 1 - since : 0;
  return exposed > 0
    ? `To tightened: another rejection within the next ${counted(exposed, 'lot')}.`
    : `To tightened: ${REJECTIONS_TO_TIGHTEN} rejections within ${TIGHTENING_WINDOW} consecutive lots.`;
}

function reductionInWords(reduction: Reduction): string {
  if (reduction.by === 'score') {
    return `To reduced: a switching score of ${SCORE_TO_REDUCE} (now ${reduction.score}).`;
  }
  const { lots, units, defectives, limit } = reduction;
  if (lots < LOTS_TO_REDUCE) return `To reduced: ${LOTS_TO_REDUCE} lots accepted in a row (now ${lots}).`;
  if (limit === undefined) return `To reduced: more accepted lots, as ${units} sample units give no limit number.`;
  return `To reduced: at most ${counted(limit, 'defective')} in the last ${lots} lots (now ${defectives}).`;
}

function nextInWords({ state, stretch }: Position, reduction: Reduction, steady: boolean): string[] {
  if (state === 'discontinued') return ["To tightened: the supplier's corrective action, and a manager's consent."];
  if (state === 'reduced') {
    const gap = reduction.by === 'limit' ? ['So does a count between Ac and Re.'] : [];
    return ['A rejection or irregular production brings back normal inspection.', ...gap];
  }
  if (state === 'tightened') {
    return [
      `To normal: ${counted(ACCEPTANCES_TO_RELAX - acceptedInARow(stretch), 'more lot')} accepted in a row.`,
      `To discontinued: ${counted(REJECTIONS_TO_DISCONTINUE - rejectionsIn(stretch), 'more rejection')}.`,
    ];
  }
  const waiting = steady
    ? "That is met. It now needs a manager's consent."
    : "That is met. It now needs steady production and a manager's consent.";
  return [tighteningInWords(stretch), reductionInWords(reduction), ...(reduction.earned ? [waiting] : [])];
}

/** `standard` is the datasheet's. It serves until the present stretch has a lot. */
export function classStanding(history: readonly Step[], name: string, standard: Standard): ClassStanding {
  const { steady, ...position } = derive(history, name);
  const { state, cause, stretch } = position;
  const reduction = reductionOf(stretch, standard);
  const [why, next] = [causeInWords(cause, stretch.length), nextInWords(position, reduction, steady)];
  return { name, state, why, next, reducible: state === 'normal' && reduction.earned };
}

/** Whether a plan is easier, in any class, than the state now calls for. */
export const isOutdated = (plan: SamplingPlan, { classes }: SourceStanding) =>
  plan.classes.some(({ name, severity = plan.severity }) => {
    const state = classes.find((each) => each.name === name)?.state ?? severity;
    return state === 'discontinued' || STRICTNESS[severity] < STRICTNESS[state];
  });
