import type { CameraRequest } from '../../../src-shared/bench/bench.ts';
import { english, msg, type Sentence } from '../../../src-shared/messages/index.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Camera, Frame, Preview } from '../../ports/camera.ts';
import { realClock as clock } from '../../ports/clock.ts';
import { previewOf } from './preview.ts';

/** Packing 20 megapixels as PNG takes a slow computer several seconds. */
const DEADLINE_MS = 15_000;
/** The page's question is answered with nothing after this long, so that one from a closed page does not linger. */
const HOLD_MS = 1000;

interface Pending {
  request: CameraRequest;
  settle: (answer: Uint8Array | Sentence) => void;
}

/** A USB camera. The app's page holds its stream, asks here what is wanted, and answers with PNG. */
export class PageCamera implements Camera {
  descriptionCoded: Sentence = msg('camera.usb');
  readonly #deadlineMs: number;
  readonly #waiting = new Set<(_: undefined) => void>();
  #pending: Pending | undefined;
  #lastId = 0;

  constructor(deadlineMs = DEADLINE_MS) {
    this.#deadlineMs = deadlineMs;
  }

  get description(): string {
    return english(this.descriptionCoded);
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
  answer(id: number, answer: Uint8Array | Sentence): void {
    if (this.#pending?.request.id === id) this.#pending.settle(answer);
  }

  async preview(): Promise<Preview> {
    return previewOf(await this.#ask('preview')).catch((cause: unknown) => {
      throw new BenchError('camera-lost', msg('camera.unreadable'), { cause });
    });
  }

  capture(): Promise<Frame> {
    return this.#ask('frame');
  }

  close(): Promise<void> {
    this.#pending?.settle(msg('camera.closed'));
    return Promise.resolve();
  }

  #ask(kind: CameraRequest['kind']): Promise<Frame> {
    const atMs = clock.nowMs();
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => settle(msg('camera.late')), this.#deadlineMs);
      const settle: Pending['settle'] = (answer) => {
        clearTimeout(timer);
        this.#pending = undefined;
        if (answer instanceof Uint8Array) resolve({ bytes: answer, atMs });
        else reject(new BenchError('camera-lost', msg('camera.usbLost', { cause: answer })));
      };
      this.#pending = { request: { id: ++this.#lastId, kind }, settle };
      for (const wake of this.#waiting) wake(undefined);
    });
  }
}
