import { GUEST, type SignInOutcome, type User } from '../../../src-shared/people/people.ts';
import type { People } from './people.ts';

/** Who is at this station: one person at a time, for every page that holds the launch's secret. */
export class Seat {
  readonly #people: People;
  #userId: string | undefined;

  constructor(people: People) {
    this.#people = people;
  }

  /** Read afresh each time, so that a changed role or a closed account counts at once. */
  async user(): Promise<User | null> {
    const users = await this.#people.list();
    if (users.length === 0) return GUEST;
    return users.find(({ id, active }) => active && id === this.#userId) ?? null;
  }

  async signIn(userId: string, pin: string): Promise<SignInOutcome> {
    const outcome = await this.#people.checkPin(userId, pin);
    if (outcome.kind === 'signed-in') this.#userId = userId;
    return outcome;
  }

  signOut(): void {
    this.#userId = undefined;
  }
}
