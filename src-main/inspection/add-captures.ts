import { inHand, isSorting } from '../../src-shared/closing/sort.ts';
import { InputError } from '../../src-shared/errors.ts';
import type { CaptureProgress, CaptureRun } from '../../src-shared/records/capture-run.ts';
import { nameKey } from '../../src-shared/records/name-key.ts';
import { serialSchema } from '../../src-shared/records/requests.ts';
import { counted, named } from '../../src-shared/records/wording.ts';
import { fillsGap } from '../../src-shared/records/untested.ts';
import { examine, storeUnit } from './add-unit.ts';
import { findCaptures, type Capture } from './capture-folder.ts';
import type { Context } from './context.ts';
import { inOrder } from './in-order.ts';
import { benchDesk } from './outbox/desk.ts';

export interface JobOptions {
  /** Stops after the unit in hand. What is stored stays, and the job can be run again. */
  signal?: AbortSignal;
  onProgress?: (progress: CaptureProgress) => void;
}

/** Checks every folder and its name, so that a bad one is found before the first unit is stored. */
export async function checkedCaptures(folders: string[]): Promise<Capture[]> {
  const captures = await findCaptures(folders);
  for (const { serial, folder } of captures) {
    const problem = serialSchema.safeParse(serial).error?.issues[0];
    if (problem) throw new InputError(`The name of ${folder} cannot be a serial. ${problem.message}`);
  }
  return captures;
}

function notesOn(run: Omit<CaptureRun, 'notes'>, sampleSize: number, job: 'sample' | 'sort'): string[] {
  const { alreadyInspected, retakes, surplus, stillNeeded, cancelled } = run;
  const notes = [];
  if (alreadyInspected.length > 0) {
    notes.push(`${counted(alreadyInspected.length, 'unit')} already on record, and not inspected again.`);
  }
  if (retakes.length > 0) notes.push(`Not counted, as their pictures could not be judged: ${named(retakes)}.`);
  if (surplus.length > 0) {
    const folders = counted(surplus.length, 'surplus folder');
    notes.push(`The ${job} is complete at ${sampleSize}. ${folders} not inspected: ${named(surplus)}.`);
  }
  if (stillNeeded > 0) {
    const cause = cancelled ? 'Stopped' : 'Too few usable capture folders';
    notes.push(`${cause}: the ${job} of ${sampleSize} lacks ${counted(stillNeeded, 'unit')}. Add them to go on.`);
  }
  return notes;
}

/** Goes on to the end of the sample after Re is reached: stopping there is a manager's choice. */
export async function addCaptures(
  context: Context,
  lotId: string,
  folders: string[],
  { signal, onProgress }: JobOptions = {},
): Promise<CaptureRun> {
  const detail = inHand(await benchDesk(context).lot(lotId));
  const captures = await checkedCaptures(folders);
  const inSample = new Map(detail.units.map((unit) => [nameKey(unit.serial), unit]));
  const known = captures.filter(({ serial }) => inSample.has(nameKey(serial)));
  const again = known.filter(({ serial, pictures }) => fillsGap(inSample.get(nameKey(serial)), Object.keys(pictures)));
  const alreadyInspected = known.filter((capture) => !again.includes(capture)).map(({ serial }) => serial);
  const fresh = [...again, ...captures.filter((capture) => !known.includes(capture))];
  const isNew = (serial: string) => !inSample.has(nameKey(serial));
  const added: string[] = [];
  const retakes: string[] = [];
  const needed = detail.plan.sampleSize - detail.inspected;
  const done = () => added.length + retakes.length;
  const total = () => Math.min(fresh.length, again.length + needed + retakes.filter(isNew).length);

  onProgress?.({ done: 0, total: total() });
  // Each further round takes spare folders in place of the last round's retakes.
  while (done() < total() && !signal?.aborted) {
    const round = inOrder(fresh.slice(done(), total()), ({ pictures }) => examine(context, detail.module, pictures));
    for await (const [{ serial }, seen] of round) {
      const unit = await storeUnit(context, detail, serial, seen);
      (unit.position === null ? retakes : added).push(serial);
      onProgress?.({ done: done(), total: total(), unit });
      if (signal?.aborted) break;
    }
  }

  const stillNeeded = needed - added.filter(isNew).length;
  const surplus = stillNeeded > 0 ? [] : fresh.slice(done()).map(({ serial }) => serial);
  const run = { added, retakes, alreadyInspected, surplus, stillNeeded, cancelled: done() < total() };
  return { ...run, notes: notesOn(run, detail.plan.sampleSize, isSorting(detail) ? 'sort' : 'sample') };
}
