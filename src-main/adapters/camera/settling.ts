import { msg } from '../../../src-shared/messages/index.ts';
import { BenchError } from '../../ports/bench-error.ts';
import type { Camera, Frame, Preview } from '../../ports/camera.ts';
import type { Clock } from '../../ports/clock.ts';
import { freshPictures, type Look } from './fresh-pictures.ts';
import { difference } from './preview.ts';

/** What a new pattern is expected to do to the picture. */
export interface Change {
  responseMs: number;
  /** The share of the whole change by which the two frames may still differ. */
  tolerance: number;
  /** How long an unchanged picture is watched before it is believed. */
  patienceMs: number;
}

/** Neighbouring frames of a fast camera agree even in mid-change, so the two lie this share of the response apart. */
const GAP_OF_RESPONSE = 0.25;
const MOST_GAPS = 2;
/** Mean squares, in grey levels: rounding alone, and more than any usable camera shows in a preview. */
const NOISE = { least: 0.2, most: 50 };
/** A difference of this many times the noise is real. */
const ABOVE_NOISE = 2;
/** Shake or a passing hand moves the picture sideways to the pattern's change. This share of it is let pass. */
const STRAY_SHARE = 0.2;
/** Cold glass is several times slower than its datasheet says, and a slow camera needs a few shots in any case. */
const GIVE_UP = { responses: 10, atLeastMs: 4000, looks: 6 };

interface Watched {
  look: Look;
  /** The mean square difference from the last pattern's picture. */
  moved: number;
}

interface SettlingOptions {
  signal?: AbortSignal;
  onPreview?: (preview: Preview) => void;
}

/** Takes the frames of one unit, each when the picture has left the last pattern and come to rest. */
export class Settling {
  readonly #clock: Clock;
  readonly #pictures: ReturnType<typeof freshPictures>;
  readonly #onPreview: SettlingOptions['onPreview'];
  readonly #steps: number[] = [];
  #last: Look | undefined;

  constructor(camera: Camera, clock: Clock, { signal, onPreview }: SettlingOptions = {}) {
    this.#clock = clock;
    this.#pictures = freshPictures(camera, clock, signal);
    this.#onPreview = onPreview;
  }

  /** Call it once the pattern has been commanded. */
  async take(change: Change): Promise<Frame> {
    const startMs = this.#clock.nowMs();
    const giveUpMs = Math.max(GIVE_UP.atLeastMs, GIVE_UP.responses * change.responseMs);
    const before = this.#last ?? (await this.#look());
    const watched: Watched[] = before.atMs >= startMs ? [{ look: before, moved: 0 }] : [];
    for (let looks = 1; ; looks++) {
      const look = await this.#look();
      const latest = { look, moved: difference(look, before) };
      const at = watched.findLastIndex((each) => look.atMs - each.look.atMs >= GAP_OF_RESPONSE * change.responseMs);
      const earlier = watched[at];
      if (earlier && this.#settled(earlier, latest, change, look.atMs - startMs)) {
        return look.frame ?? this.#pictures.frame();
      }
      watched.splice(0, Math.max(0, at));
      if (look.atMs >= startMs) watched.push(latest);
      if (looks >= GIVE_UP.looks && this.#clock.nowMs() - startMs > giveUpMs) {
        throw new BenchError('camera-unsteady', msg('camera.unsteady'));
      }
    }
  }

  async #look(): Promise<Look> {
    const look = await this.#pictures.look();
    if (this.#last) this.#steps.push(difference(look, this.#last));
    this.#last = look;
    this.#onPreview?.(look);
    return look;
  }

  /** The lower quartile of the steps from frame to frame, which leaves out those in which the glass moved. */
  #noise(): number {
    const quartile = this.#steps.toSorted((a, b) => a - b)[Math.floor(this.#steps.length / 4)] ?? 0;
    return Math.min(NOISE.most, Math.max(NOISE.least, quartile));
  }

  #settled(
    earlier: Watched,
    latest: Watched,
    { responseMs, tolerance, patienceMs }: Change,
    elapsedMs: number,
  ): boolean {
    const noise = this.#noise();
    const travel = ({ moved }: Watched) => Math.sqrt(Math.max(0, moved - noise));
    const apart = difference(latest.look, earlier.look);
    if (apart > ABOVE_NOISE * noise + (STRAY_SHARE * travel(latest)) ** 2) return false;
    const changed = latest.moved > ABOVE_NOISE * noise;
    // Frames further apart differ by more for the same remnant.
    const gaps = Math.min(MOST_GAPS, (latest.look.atMs - earlier.look.atMs) / (GAP_OF_RESPONSE * responseMs));
    if (changed && Math.abs(travel(latest) - travel(earlier)) <= gaps * tolerance * travel(latest)) return true;
    return elapsedMs >= patienceMs && apart <= ABOVE_NOISE * noise;
  }
}
