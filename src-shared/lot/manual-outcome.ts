import { InputError, msg } from '../messages/index.ts';
import type { ManualOutcome, Unit } from './unit.ts';

const fails = ({ failed }: ManualOutcome, checkId: string) => failed.some(({ id }) => id === checkId);

const stampOf = ({ at, who, failed }: ManualOutcome) => [at, who, ...failed.map(({ id }) => id)].join(' ');

/** Names a unit's outcomes, so that a correction can say which ones its author knew of. */
export const checksStamps = ({ manualOutcomes }: Unit): string[] => manualOutcomes.map(stampOf);

/** A correction needs a note, and may not clear a failure that its author never saw. */
export function refuseIfStale(
  { serial, manualOutcomes }: Unit,
  { outcome, checksSeen = [] }: { outcome: ManualOutcome; checksSeen?: string[] },
): void {
  const inForce = manualOutcomes.at(-1);
  if (!inForce) return;
  const unseen = manualOutcomes.filter((each) => !checksSeen.includes(stampOf(each)));
  const cleared = inForce.failed.filter(({ id }) => !fails(outcome, id));
  const crossed = unseen.find((each) => cleared.some(({ id }) => fails(each, id)));
  if (crossed) {
    throw new InputError(msg('reading.crossed', { who: crossed.who, serial }));
  }
  // A failure that crossed somebody's pass corrects nothing that its author knew of.
  const isNews = unseen.includes(inForce) && outcome.failed.some(({ id }) => !fails(inForce, id));
  if (outcome.note === '' && !isNews) {
    throw new InputError(msg('reading.needsNote', { serial }));
  }
}
