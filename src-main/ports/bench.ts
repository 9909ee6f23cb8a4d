import type { BenchPrompt, RunProgress } from '../../src-shared/bench/bench.ts';
import { coded, stored, type Sentence } from '../../src-shared/messages/index.ts';
import type { Camera, Preview } from './camera.ts';
import type { Clock } from './clock.ts';
import type { Fixture } from './fixture.ts';

/** What the hands did with a unit on its way to the socket. */
export interface Handling {
  /** Counts the times that it has been seated before. No two placings give the same pictures. */
  placing?: number;
  wiped?: boolean;
  /** Slid sideways on purpose. */
  moved?: boolean;
}

/** Stands in for the inspector's hands on a simulated bench. */
export interface Handler {
  /** Called with the power off: before each run, and again to reseat. The same serial is the same unit. */
  seatUnit(serial: string, handling?: Handling): void | Promise<void>;
  seatKnownGood(handling?: Handling): void | Promise<void>;
}

export interface Bench {
  /** Null in guided mode, where the inspector steps the vendor's own jig through the patterns. */
  fixture: Fixture | null;
  camera: Camera;
  clock: Clock;
  simulated: boolean;
  /** Goes on record with each unit: "Virtual bench, seed 7". */
  description: string;
  descriptionCoded?: Sentence;
  handler?: Handler;
}

export interface RunOptions {
  /** The person at the bench. */
  who?: string;
  onProgress?: (progress: RunProgress) => void;
  /** Every picture that settling looks at. */
  onPreview?: (preview: Preview) => void;
  /** Resolves when the inspector has done it (`done`), or cannot (`skip`). A bench with a handler needs none. */
  ask?: (prompt: BenchPrompt) => Promise<'done' | 'skip'>;
  /** The run then rejects with the signal's reason, powered down and with no unit stored. */
  signal?: AbortSignal;
}

export const descriptionOf = (bench: Bench) => coded('description', stored(bench, 'description'));

export async function closeBench({ fixture, camera }: Bench): Promise<void> {
  await Promise.allSettled([fixture?.close(), camera.close()]);
}
