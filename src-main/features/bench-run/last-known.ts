import { DatabaseUnreachable } from '../../adapters/store/unreachable.ts';

/** The database's last answers to what a bench must know to go on without it. */
export class LastKnown {
  /** While set, nothing that is known is asked again: each try could cost the inspector a timeout. */
  outage: DatabaseUnreachable | undefined;
  readonly #answers = new Map<string, unknown>();
  readonly #goesOn: boolean;

  /** Only the station that holds the data folder can keep work through an outage. To any other, it is an error. */
  constructor(goesOn: boolean) {
    this.#goesOn = goesOn;
  }

  /** Notes an outage, and throws any other error on. */
  noteOutage(error: unknown): void {
    if (!(this.#goesOn && error instanceof DatabaseUnreachable)) throw error;
    this.outage = error;
  }

  async ask<T>(ask: () => Promise<T>, known: { answer: T } | undefined): Promise<T> {
    if (this.outage && known) return known.answer;
    try {
      return await ask();
    } catch (error) {
      this.noteOutage(error);
      if (!known) throw error;
      return known.answer;
    }
  }

  async recall<T>(key: string, ask: () => Promise<T>): Promise<T> {
    const answer = await this.ask(ask, this.#answers.get(key) as { answer: T } | undefined);
    this.#answers.set(key, { answer });
    return answer;
  }
}
