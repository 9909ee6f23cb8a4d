import type { Unit } from './unit.ts';

export interface CaptureProgress {
  /** Folders dealt with, out of those now expected. A retake raises `total` if a spare folder can stand in. */
  done: number;
  total: number;
  /** The unit that has just been stored safely. Absent in the first report, which only gives the total. */
  unit?: Unit;
}

/** What became of a set of capture folders. Lists hold serials. */
export interface CaptureRun {
  added: string[];
  retakes: string[];
  /** In the sample already, and left as they were. */
  alreadyInspected: string[];
  /** Not inspected, because the sample was complete. */
  surplus: string[];
  /** Units that the sample still lacks. */
  stillNeeded: number;
  cancelled: boolean;
  /** The above in sentences, where there is something to tell. */
  notes: string[];
}
