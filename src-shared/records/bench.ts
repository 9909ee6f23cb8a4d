import type { Pattern } from '../patterns/patterns.ts';

export const BENCH_ERROR_CODES = [
  'port-missing',
  'port-busy',
  'port-forbidden',
  'bridge-lost',
  'bridge-silent',
  'bridge-reset',
  'bridge-garbled',
  'wrong-firmware',
  'wrong-supply',
  'over-current',
  'module-absent',
  'module-busy',
  'fixture-faulty',
  'camera-lost',
  'camera-frozen',
  'camera-unsteady',
  'needs-inspector',
] as const;

export type BenchErrorCode = (typeof BENCH_ERROR_CODES)[number];

/** What the bench needs of a person before it can go on. `fault` says what went wrong. */
export type BenchPrompt =
  | { kind: 'reseat'; fault: string }
  | { kind: 'seat-known-good'; fault: string }
  | { kind: 'seat-unit-again' }
  | { kind: 'show-pattern'; pattern: Pattern };

export interface RunProgress {
  step: 'power-up' | 'bus-test' | 'pattern' | 'analysis';
  /** The pattern that is settling. */
  pattern?: Pattern;
  /** Patterns photographed so far. */
  taken: Pattern[];
}

/** Gives two or more pixels to a dot of the finest module, so that one checker can be told from the other. */
export const PREVIEW_WIDTH_PX = 640;

/** What the station wants of the page that holds a USB camera. */
export interface CameraRequest {
  id: number;
  kind: 'preview' | 'frame';
}

/** What the bench measured of a unit besides its pictures. */
export interface BenchFacts {
  /** Which bench made the record. */
  description: string;
  bus: 'passed' | 'failed' | 'untested';
  /** The lines that a failed bus test named. */
  busFault?: string;
  /** Null without a current sensor. */
  supplyCurrentMa: number | null;
  /** From the first pattern's command to the last frame, by the bench's clock. */
  patternsMs: number;
}
