import { DatabaseUnreachable } from '../../adapters/store/unreachable.ts';

/** A bench works on a few lots at a time, and a lot's record can run to megabytes. */
const MOST_KEPT = 32;

/** The database's last answers to what a bench must know to go on without it. */
export class LastKnown {
  /** While set, nothing that is known is asked again: each try could cost the inspector a timeout. */
  outage: DatabaseUnreachable | undefined;
  readonly #answers = new Map<string, unknown>();

  /** Notes an outage, and throws any other error on. */
  noteOutage(error: unknown): void {
    if (!(error instanceof DatabaseUnreachable)) throw error;
    this.outage = error;
  }

  keep(key: string, answer: unknown): void {
    this.#answers.delete(key);
    this.#answers.set(key, answer);
    const [oldest = ''] = this.#answers.keys();
    if (this.#answers.size > MOST_KEPT) this.#answers.delete(oldest);
  }

  kept(): unknown[] {
    return [...this.#answers.values()];
  }

  async recall<T>(key: string, ask: () => Promise<T>): Promise<T> {
    if (!this.outage || !this.#answers.has(key)) {
      try {
        const answer = await ask();
        this.keep(key, answer);
        return answer;
      } catch (error) {
        this.noteOutage(error);
        if (!this.#answers.has(key)) throw error;
      }
    }
    return this.#answers.get(key) as T;
  }
}
