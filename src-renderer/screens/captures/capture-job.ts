import { useSyncExternalStore } from 'react';
import { runCaptures, type CaptureProgress, type CaptureRun } from '../../../src-shared/lot/capture-run.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { CodedError, messageOf, msg } from '../../../src-shared/messages/index.ts';
import { causeOf, client, refreshLots, uploadUnit } from '../../api/api.ts';
import { findCaptures, type Capture } from './capture-folders.ts';
import type { ChosenFile } from './chosen-files.ts';
import { asCapture, proposeUnits, type ProposedUnit } from './grouping.ts';

export interface CaptureJob {
  running: boolean;
  abort: AbortController;
  /** The unit in hand. */
  serial?: string;
  done: number;
  total: number;
  /** While unnamed pictures wait for the inspector's glance. */
  grouping?: { units: ProposedUnit[]; onDecided: (units?: ProposedUnit[]) => void };
  run?: CaptureRun;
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

function update(lotId: string, change: Partial<CaptureJob>): void {
  const job = jobs.get(lotId);
  if (job) publish(lotId, { ...job, ...change });
}

function watch(notify: () => void) {
  watchers.add(notify);
  return () => watchers.delete(notify);
}

async function upload(lotId: string, { serial, pictures }: Capture): Promise<Unit> {
  update(lotId, { serial });
  const unit = await uploadUnit(lotId, serial, pictures).catch((cause: unknown) => {
    throw new CodedError(msg('captures.failed', { serial, cause: causeOf(cause) }), { cause });
  });
  await refreshLots();
  return unit;
}

/** Nothing, if the inspector cancels. */
async function withUnnamed(lotId: string, found: Capture[], signal: AbortSignal): Promise<Capture[] | undefined> {
  const folders = found.filter(({ unnamed }) => unnamed);
  if (folders.length === 0) return found;
  let done = 0;
  update(lotId, { total: folders.flatMap(({ unnamed = [] }) => unnamed).length });
  const proposed = [];
  for (const folder of folders) {
    const glancing = proposeUnits(lotId, folder, signal, () => update(lotId, { done: ++done }));
    proposed.push(await glancing.catch((error: unknown) => (signal.aborted ? [] : Promise.reject(error as Error))));
  }
  if (signal.aborted) return undefined;
  const units = proposed.flat();
  const agreed = await new Promise<ProposedUnit[] | undefined>((onDecided) =>
    update(lotId, { grouping: { units, onDecided } }),
  );
  update(lotId, { grouping: undefined });
  return agreed && [...found.filter(({ unnamed }) => !unnamed), ...agreed.map(asCapture)];
}

export async function startCaptureJob(lotId: string, files: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
  if (jobs.get(lotId)?.running) return;
  const abort = new AbortController();
  publish(lotId, { running: true, abort, done: 0, total: 0 });
  try {
    const captures = await withUnnamed(lotId, findCaptures(await files), abort.signal);
    if (!captures) {
      publish(lotId, undefined);
      return;
    }
    // The station examines a unit as it takes it.
    const steps = { examine: () => Promise.resolve(), store: (capture: Capture) => upload(lotId, capture) };
    const onProgress = ({ done, total }: CaptureProgress) => update(lotId, { done, total });
    const lot = await client.lots.show.query({ lotId });
    update(lotId, { run: await runCaptures(lot, captures, steps, { signal: abort.signal, onProgress }) });
  } catch (error) {
    update(lotId, { failure: messageOf(error) });
  }
  update(lotId, { running: false });
}

/** The unit in hand is finished and stored first. */
export function cancelCaptureJob(lotId: string): void {
  jobs.get(lotId)?.abort.abort();
  update(lotId, {});
}

export const dismissCaptureJob = (lotId: string): void => publish(lotId, undefined);

export function useCaptureJob(lotId: string): CaptureJob | undefined {
  return useSyncExternalStore(watch, () => jobs.get(lotId));
}
