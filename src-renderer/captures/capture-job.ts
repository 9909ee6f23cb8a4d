import { t } from 'i18next';
import { useSyncExternalStore } from 'react';
import { inHand } from '../../src-shared/closing/sort.ts';
import { messageOf } from '../../src-shared/errors.ts';
import { nameKey } from '../../src-shared/records/name-key.ts';
import { fillsGap } from '../../src-shared/records/untested.ts';
import { wordingFor } from '../../src-shared/wording/wording.ts';
import { client, refreshLots, uploadUnit } from '../api.ts';
import { currentLanguage } from '../i18n/language.ts';
import { findCaptures, type Capture } from './capture-folders.ts';
import type { ChosenFile } from './chosen-files.ts';

export interface CaptureJob {
  running: boolean;
  cancelled: boolean;
  /** The unit in hand. */
  serial?: string;
  total: number;
  added: string[];
  retakes: string[];
  alreadyInspected: string[];
  surplus: string[];
  failure?: string;
}

// Kept outside React, so that a lot's job goes on while the inspector looks at its units.
const jobs = new Map<string, CaptureJob>();
const watchers = new Set<() => void>();

function publish(lotId: string, job: CaptureJob | undefined): void {
  if (job) jobs.set(lotId, job);
  else jobs.delete(lotId);
  for (const notify of watchers) notify();
}

function update(lotId: string, change: (job: CaptureJob) => Partial<CaptureJob>): void {
  const job = jobs.get(lotId);
  if (job) publish(lotId, { ...job, ...change(job) });
}

function watch(notify: () => void) {
  watchers.add(notify);
  return () => watchers.delete(notify);
}

async function inspect(lotId: string, { serial, pictures }: Capture): Promise<'added' | 'retakes'> {
  try {
    return (await uploadUnit(lotId, serial, pictures)).verdict === 'retake' ? 'retakes' : 'added';
  } catch (cause) {
    throw new Error(t('captures.failed', { serial, cause: wordingFor(currentLanguage()).message(messageOf(cause)) }), {
      cause,
    });
  }
}

async function inspectAll(lotId: string, captures: Capture[]): Promise<void> {
  const { units, plan } = inHand(await client.lots.show.query({ lotId }));
  const inSample = new Map(units.map((unit) => [nameKey(unit.serial), unit]));
  const known = captures.filter(({ serial }) => inSample.has(nameKey(serial)));
  const again = known.filter(({ serial, pictures }) =>
    fillsGap(
      inSample.get(nameKey(serial)),
      pictures.map(([pattern]) => pattern),
    ),
  );
  const waiting = [...again, ...captures.filter((capture) => !known.includes(capture))];
  let needed = again.length + plan.sampleSize - units.length;
  update(lotId, () => ({
    alreadyInspected: known.filter((each) => !again.includes(each)).map(({ serial }) => serial),
  }));
  for (const [done, capture] of waiting.entries()) {
    if (needed === 0) update(lotId, () => ({ surplus: waiting.slice(done).map(({ serial }) => serial) }));
    if (needed === 0 || jobs.get(lotId)?.cancelled) return;
    update(lotId, () => ({ serial: capture.serial, total: Math.min(waiting.length, done + needed) }));
    const list = await inspect(lotId, capture);
    if (list === 'added' || again.includes(capture)) needed--;
    update(lotId, (job) => ({ [list]: [...job[list], capture.serial] }));
    await refreshLots();
  }
}

export async function startCaptureJob(lotId: string, files: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
  if (jobs.get(lotId)?.running) return;
  publish(lotId, {
    running: true,
    cancelled: false,
    total: 0,
    added: [],
    retakes: [],
    alreadyInspected: [],
    surplus: [],
  });
  try {
    await inspectAll(lotId, findCaptures(await files));
  } catch (error) {
    update(lotId, () => ({ failure: messageOf(error) }));
  }
  update(lotId, () => ({ running: false }));
}

/** The unit in hand is finished and stored first. */
export const cancelCaptureJob = (lotId: string): void => update(lotId, () => ({ cancelled: true }));

export const dismissCaptureJob = (lotId: string): void => publish(lotId, undefined);

export function useCaptureJob(lotId: string): CaptureJob | undefined {
  return useSyncExternalStore(watch, () => jobs.get(lotId));
}
