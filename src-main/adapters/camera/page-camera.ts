import type { CameraRequest } from '../../../src-shared/bench/bench.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Camera, Frame, Preview } from '../../ports/camera.ts';
import { realClock as clock } from '../../ports/clock.ts';
import { previewOf } from './preview.ts';

/** Packing 20 megapixels as PNG takes a slow computer several seconds. */
const DEADLINE_MS = 15_000;
/** The page's question is answered with nothing after this long, so that one from a closed page does not linger. */
const HOLD_MS = 1000;
const MEND = "Keep the app's bench screen in view, check the camera's cable, and run the unit again.";

interface Pending {
  request: CameraRequest;
  settle: (answer: Uint8Array | string) => void;
}

/** A USB camera. The app's page holds its stream, asks here what is wanted, and answers with PNG. */
export class PageCamera implements Camera {
  description = 'USB camera';
  readonly #deadlineMs: number;
  readonly #waiting = new Set<(_: undefined) => void>();
  #pending: Pending | undefined;
  #lastId = 0;

  constructor(deadlineMs = DEADLINE_MS) {
    this.#deadlineMs = deadlineMs;
  }

  async nextRequest(): Promise<CameraRequest | null> {
    if (!this.#pending) {
      const { promise, resolve } = Promise.withResolvers<undefined>();
      const timer = setTimeout(resolve, HOLD_MS, undefined);
      this.#waiting.add(resolve);
      await promise;
      this.#waiting.delete(resolve);
      clearTimeout(timer);
    }
    return this.#pending?.request ?? null;
  }

  /** A picture, or why there is none. A late answer to an earlier request is dropped. */
  answer(id: number, answer: Uint8Array | string): void {
    if (this.#pending?.request.id === id) this.#pending.settle(answer);
  }

  async preview(): Promise<Preview> {
    return previewOf(await this.#ask('preview')).catch((cause: unknown) => {
      throw new BenchError('camera-lost', `The USB camera's picture cannot be read. ${MEND}`, { cause });
    });
  }

  capture(): Promise<Frame> {
    return this.#ask('frame');
  }

  close(): Promise<void> {
    this.#pending?.settle('it was closed');
    return Promise.resolve();
  }

  #ask(kind: CameraRequest['kind']): Promise<Frame> {
    const atMs = clock.nowMs();
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => settle('no picture came in time'), this.#deadlineMs);
      const settle: Pending['settle'] = (answer) => {
        clearTimeout(timer);
        this.#pending = undefined;
        if (typeof answer !== 'string') resolve({ bytes: answer, atMs });
        else reject(new BenchError('camera-lost', `The USB camera is lost: ${answer}. ${MEND}`));
      };
      this.#pending = { request: { id: ++this.#lastId, kind }, settle };
      for (const wake of this.#waiting) wake(undefined);
    });
  }
}
