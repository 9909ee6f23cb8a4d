import { lookalikes } from '../../../src-shared/lot/lookalikes.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { InputError } from '../../../src-shared/messages/errors.ts';
import { whoSchema } from '../../../src-shared/people/signature.ts';
import { isOutdated } from '../../../src-shared/switching/standing.ts';
import { overridesSeverity } from '../../../src-shared/switching/terms.ts';
import { checked } from '../../../src-shared/text/entries.ts';
import type { Context } from '../../station/context.ts';
import { standingOf } from '../suppliers/source-standing.ts';
import { amendLot, showLot } from './lot-records.ts';
import { planUnder } from './lot-terms.ts';

// Lots are often received days before they are inspected, and the supplier's state may change in between.

const STRICTER = "The supplier's state has become stricter since this lot was received.";
const sourceOf = ({ lot }: LotDetail) => ({ supplier: lot.supplier, part: lot.module, simulated: lot.simulated });
/** Only a unit that counts begins a lot. */
const isUntouched = ({ units }: LotDetail) => units.length === 0;

/** The present standing, if the lot's plan is easier than it calls for. A manager's override stands. */
async function stricterState(context: Context, detail: LotDetail) {
  const { terms, plan, module, verdict } = detail;
  if (!terms || verdict !== 'pending') return undefined;
  const { standing } = await standingOf(context, sourceOf(detail), module);
  const discontinued = standing.classes.some(({ state }) => state === 'discontinued');
  return discontinued || (!overridesSeverity(terms) && isOutdated(plan, standing)) ? standing : undefined;
}

/** The lot keeps its module and agreement: only the severities are taken afresh. */
async function presentPlan(context: Context, detail: LotDetail) {
  const standing = isUntouched(detail) && (await stricterState(context, detail));
  if (!standing || !detail.terms) return undefined;
  const { lotSize, standard, level, commonLetter } = detail.plan;
  const sampled = standing.classes.filter(({ name }) => detail.plan.classes.some((each) => each.name === name));
  const choice = { lotSize, standard, level, commonLetter };
  const { plan, classes } = planUnder(
    detail.module,
    { ...standing, classes: sampled },
    choice,
    detail.terms.resubmissionOf !== null,
  );
  return { plan, terms: { ...detail.terms, classes } };
}

/** Guards a lot's first unit. */
export async function refuseIfOutdated(context: Context, detail: LotDetail): Promise<void> {
  if (await presentPlan(context, detail)) throw new InputError(`${STRICTER} Take the present plan on the lot's page.`);
}

/** Brings an untouched lot's plan up to a stricter state. Any other lot stays as it is. */
export async function replanLot(context: Context, lotId: string, name: string): Promise<LotDetail> {
  const who = checked(whoSchema, name);
  const present = await presentPlan(context, await showLot(context, lotId));
  return amendLot(context, lotId, (detail, at) =>
    present && isUntouched(detail)
      ? { kind: 'replan', plan: present.plan, terms: { ...present.terms, replanned: { who, at } } }
      : undefined,
  );
}

/** What to know before going on with a lot: that it may be a duplicate, or that the state has outrun its plan. */
export async function lotWarnings(context: Context, lotId: string) {
  const detail = await showLot(context, lotId);
  const { lot, terms, verdict } = detail;
  const isNew = verdict === 'pending' && !terms?.resubmissionOf;
  const known = isNew ? await context.store.switching.neighbours(sourceOf(detail), lot.lot) : [];
  const warnings = lookalikes(
    known.filter(({ id }) => id !== lot.id),
    lot,
  );
  if (!(await stricterState(context, detail))) return { warnings, replannable: false };
  const replannable = isUntouched(detail);
  return { warnings: [...warnings, replannable ? STRICTER : `${STRICTER} The lot keeps its plan.`], replannable };
}
