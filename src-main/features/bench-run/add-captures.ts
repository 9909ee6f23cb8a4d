import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { otherGoods, runCaptures, type CaptureRun, type JobOptions } from '../../../src-shared/lot/capture-run.ts';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import { attemptsOf } from '../../../src-shared/lot/sort.ts';
import { wantsUnits } from '../../../src-shared/lot/working-sample.ts';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { issueMessage } from '../../../src-shared/messages/schemas.ts';
import { serialSchema } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { findCaptures, type Capture } from './capture-folder.ts';
import { inspectPictures, type Inspected } from './examine.ts';
import type { BenchNeeds } from './needs.ts';
import { storeUnit } from './unit-path.ts';

/** Checks every folder and its name, so that a bad one is found before the first unit is stored. */
export async function checkedCaptures(folders: string[]): Promise<Capture[]> {
  const captures = await findCaptures(folders);
  for (const { serial, folder } of captures) {
    const problem = serialSchema.safeParse(serial).error?.issues[0];
    if (problem) throw new InputError(msg('folder.badName', { folder, cause: issueMessage(problem) }));
  }
  return captures;
}

/**
 * A finished lot's verdict must not answer for a new delivery, whose folders may be numbered alike, or lie beside a
 * leftover of the old one. So most of the folders, or of the sample, must be the very files on record.
 */
async function refuseOtherGoods(detail: LotDetail, captures: Capture[]): Promise<void> {
  const attempts = Map.groupBy(attemptsOf(detail), ({ serial }) => nameKey(serial));
  let recognised = 0;
  for (const { serial, pictures } of captures) {
    const own = attempts.get(nameKey(serial));
    if (!own) continue;
    const hashes = await Promise.all(Object.values(pictures).map(async (path) => hash('sha256', await readFile(path))));
    if (!own.some(({ images }) => Object.values(images).some((each) => hashes.includes(each))))
      throw otherGoods(detail);
    recognised++;
  }
  if (2 * recognised <= Math.min(captures.length, detail.inspected)) throw otherGoods(detail);
}

export async function addCaptures(
  needs: BenchNeeds,
  lotId: string,
  folders: string[],
  options?: JobOptions,
): Promise<CaptureRun> {
  const detail = await needs.outbox.lot(lotId);
  const captures = await checkedCaptures(folders);
  if (!wantsUnits(detail)) await refuseOtherGoods(detail, captures);
  const steps = {
    examine: ({ pictures }: Capture) => inspectPictures(needs, detail, pictures),
    store: ({ serial }: Capture, inspected: Inspected) => storeUnit(needs, detail, serial, inspected),
  };
  return runCaptures(detail, captures, steps, options);
}
