import { setTimeout as delay } from 'node:timers/promises';

/** The bench's time. On the virtual bench it is emulated, and passes only in `sleep` and while a device works. */
export interface Clock {
  /** Monotonic, from any origin. */
  nowMs(): number;
  sleep(ms: number): Promise<void>;
}

export const realClock: Clock = {
  nowMs: () => performance.now(),
  sleep: (ms) => delay(ms),
};
