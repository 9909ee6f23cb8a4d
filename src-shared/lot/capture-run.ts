import { coded, firstFew, InputError, msg, type CodedList, type Message } from '../messages/index.ts';
import { inOrder } from '../text/in-order.ts';
import { nameKey } from '../text/name-key.ts';
import type { LotDetail } from './lot.ts';
import type { Unit } from './unit.ts';
import { fillsGap } from './untested.ts';
import { workingSample } from './working-sample.ts';

export interface CaptureProgress {
  /** Folders dealt with, out of those now expected. A retake raises `total` if a spare folder can stand in. */
  done: number;
  total: number;
  /** The unit that has just been stored safely. Absent in the first report, which only gives the total. */
  unit?: Unit;
}

/** What became of a set of capture folders. Lists hold serials, and `notes` tell of them in sentences. */
export interface CaptureRun extends CodedList<'notes'> {
  added: string[];
  retakes: string[];
  /** In the sample already, and left as they were. */
  alreadyInspected: string[];
  /** Not inspected, because the sample was complete. */
  surplus: string[];
  /** Units that the sample still lacks. */
  stillNeeded: number;
  cancelled: boolean;
}

export interface JobOptions {
  /** Stops after the unit in hand. What is stored stays, and the job can be run again. */
  signal?: AbortSignal;
  onProgress?: (progress: CaptureProgress) => void;
}

interface Capture {
  serial: string;
  /** By pattern. */
  pictures: object;
}

/** `examine` may run a few units ahead of `store`, which takes them in order. */
interface Steps<Given, Seen> {
  examine: (capture: Given) => Promise<Seen>;
  store: (capture: Given, seen: Seen) => Promise<Unit>;
}

function notesOn(run: Omit<CaptureRun, 'notes' | 'notesCoded'>, sampleSize: number, job: 'sample' | 'sort'): Message[] {
  const { alreadyInspected, retakes, surplus, stillNeeded, cancelled } = run;
  const notes = [];
  if (alreadyInspected.length > 0) {
    notes.push(msg('captureRun.known', { count: alreadyInspected.length }));
  }
  if (retakes.length > 0) notes.push(msg('captureRun.retakes', { serials: firstFew(retakes) }));
  if (surplus.length > 0)
    notes.push(msg('captureRun.surplus', { job, size: sampleSize, count: surplus.length, serials: firstFew(surplus) }));
  if (stillNeeded > 0)
    notes.push(
      msg('captureRun.lacking', {
        cause: cancelled ? 'cancelled' : 'exhausted',
        job,
        size: sampleSize,
        count: stillNeeded,
      }),
    );
  return notes;
}

export const otherGoods = ({ lot }: Pick<LotDetail, 'lot'>) =>
  new InputError(msg('placing.otherGoods', { lot: lot.lot }));

/** The loop of the station and of the page. It goes on after Re is reached: stopping there is a manager's choice. */
export async function runCaptures<Given extends Capture, Seen>(
  lot: LotDetail,
  captures: Given[],
  { examine, store }: Steps<Given, Seen>,
  { signal, onProgress }: JobOptions = {},
): Promise<CaptureRun> {
  const detail = workingSample(lot);
  const inSample = new Map(detail.units.map((unit) => [nameKey(unit.serial), unit]));
  const isNew = (serial: string) => !inSample.has(nameKey(serial));
  const known = captures.filter(({ serial }) => !isNew(serial));
  const again = known.filter(({ serial, pictures }) => fillsGap(inSample.get(nameKey(serial)), Object.keys(pictures)));
  const alreadyInspected = known.filter((capture) => !again.includes(capture)).map(({ serial }) => serial);
  const fresh = [...again, ...captures.filter(({ serial }) => isNew(serial))];
  const added: string[] = [];
  const retakes: string[] = [];
  const needed = detail.size - detail.units.length;
  const done = () => added.length + retakes.length;
  const total = () => Math.min(fresh.length, again.length + needed + retakes.filter(isNew).length);

  onProgress?.({ done: 0, total: total() });
  // Each further round takes spare folders in place of the last round's retakes.
  while (done() < total() && !signal?.aborted) {
    for await (const [capture, seen] of inOrder(fresh.slice(done(), total()), examine)) {
      const unit = await store(capture, seen);
      (unit.position === null ? retakes : added).push(capture.serial);
      onProgress?.({ done: done(), total: total(), unit });
      if (signal?.aborted) break;
    }
  }

  const stillNeeded = needed - added.filter(isNew).length;
  const surplus = stillNeeded > 0 ? [] : fresh.slice(done()).map(({ serial }) => serial);
  const run = { added, retakes, alreadyInspected, surplus, stillNeeded, cancelled: done() < total() };
  return { ...run, ...coded('notes', notesOn(run, detail.size, detail.sorting ? 'sort' : 'sample')) };
}
