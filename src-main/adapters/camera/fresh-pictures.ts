import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { msg } from '../../../src-shared/messages/index.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Camera, Frame, Preview } from '../../ports/camera.ts';
import type { Clock } from '../../ports/clock.ts';
import { previewOf } from './preview.ts';

/** A stream may repeat a picture when the computer is busy, but not for this long. */
const FROZEN_AFTER_MS = 1000;
const FROZEN_AFTER_REPEATS = 3;

/** A source of stills has its full frame at hand. */
export interface Look extends Preview {
  frame?: Frame;
}

/**
 * Passes on only pictures that have not been seen before. A live picture of a dead module still differs by its
 * noise, which is how it is told from a frozen camera.
 */
export function freshPictures(camera: Camera, clock: Clock, signal?: AbortSignal) {
  const seen = new Set<string>();

  async function unseen<T>(take: () => Promise<T>, contentOf: (picture: T) => Uint8Array): Promise<T> {
    const startMs = clock.nowMs();
    for (let repeats = 1; ; repeats++) {
      // An emulated camera never waits, and would keep the station from hearing a cancel.
      await setImmediate();
      signal?.throwIfAborted();
      const picture = await take();
      const fingerprint = hash('sha1', contentOf(picture));
      if (!seen.has(fingerprint)) {
        seen.add(fingerprint);
        return picture;
      }
      if (repeats >= FROZEN_AFTER_REPEATS && clock.nowMs() - startMs >= FROZEN_AFTER_MS) {
        throw new BenchError('camera-frozen', msg('camera.frozen'));
      }
    }
  }

  async function still(): Promise<Look> {
    const frame = await camera.capture();
    return { ...(await previewOf(frame)), frame };
  }

  return {
    look: (): Promise<Look> => unseen<Look>(camera.preview?.bind(camera) ?? still, ({ pixels }) => pixels),
    frame: (): Promise<Frame> => unseen(camera.capture.bind(camera), ({ bytes }) => bytes),
  };
}
