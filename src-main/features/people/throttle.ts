import type { PeopleStore, PinAttempt } from './queries.ts';

/** Room for slips with gloves on. */
const FAILURES_BEFORE_A_WAIT = 5;
const FIRST_WAIT_SECONDS = 30;
/** Leaves a guesser 96 tries a day, and nobody locked out for a shift. */
const LONGEST_WAIT_SECONDS = 900;

export function waitSeconds(last: PinAttempt | undefined, now: Date): number {
  if (!last || last.failures < FAILURES_BEFORE_A_WAIT) return 0;
  const wait = Math.min(LONGEST_WAIT_SECONDS, FIRST_WAIT_SECONDS * 2 ** (last.failures - FAILURES_BEFORE_A_WAIT));
  // Absolute, so that a clock set back by a year does not lock the account for a year.
  const passedSeconds = Math.abs(now.getTime() - Date.parse(last.at)) / 1000;
  return Math.max(0, Math.ceil(wait - passedSeconds));
}

/** A try counts as wrong before its PIN is looked at, so neither parallel tries nor a restart gain a guess. */
export async function claimAttempt(
  store: PeopleStore,
  userId: string,
  now: () => Date,
): Promise<{ granted: boolean; waitSeconds: number }> {
  for (;;) {
    const last = await store.lastAttempt(userId);
    const wait = waitSeconds(last, now());
    if (wait > 0) return { granted: false, waitSeconds: wait };
    const attempt = { number: (last?.number ?? 0) + 1, failures: (last?.failures ?? 0) + 1, at: now().toISOString() };
    if (await store.addAttempt(userId, attempt)) return { granted: true, waitSeconds: waitSeconds(attempt, now()) };
  }
}

export async function clearFailures(store: PeopleStore, userId: string, now: () => Date): Promise<void> {
  for (;;) {
    const last = await store.lastAttempt(userId);
    if (!last?.failures) return;
    if (await store.addAttempt(userId, { number: last.number + 1, failures: 0, at: now().toISOString() })) return;
  }
}
