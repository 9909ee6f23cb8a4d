import type { JobOptions } from '../../../src-shared/lot/capture-run.ts';
import type { ManualOutcomeEntry } from '../../../src-shared/lot/requests.ts';
import type { Bench, RunOptions } from '../../ports/bench.ts';
import type { Pictures } from '../../ports/vision.ts';
import { addCaptures } from './add-captures.ts';
import { glanceAtUpload } from './examine.ts';
import { recordManualChecks } from './manual-checks.ts';
import type { BenchNeeds } from './needs.ts';
import { addUnit, runUnit } from './unit-path.ts';

/** Adding units to a lot. A simulated bench serves only a simulated lot, and a real bench only a real one. */
export const benchService = (needs: BenchNeeds) => ({
  outbox: needs.outbox,
  addUnit: (lotId: string, serial: string, pictures: Pictures) => addUnit(needs, lotId, serial, pictures),
  runUnit: (lotId: string, serial: string, bench: Bench | (() => Promise<Bench>), options?: RunOptions) =>
    runUnit(needs, lotId, serial, bench, options),
  /** Each path is a unit's capture folder, or a folder of them. Serials already in the sample are skipped. */
  addCaptures: (lotId: string, folders: string | string[], options?: JobOptions) =>
    addCaptures(needs, lotId, [folders].flat(), options),
  wipeAndRetake: async (lotId: string, unitId: string, bench: Bench, options?: RunOptions) =>
    (await import('./wipe.ts')).wipeAndRetake(needs, lotId, unitId, bench, options),
  glance: (lotId: string, picture: Uint8Array) => glanceAtUpload(needs, lotId, picture),
  recordManualChecks: (unitId: string, entry: ManualOutcomeEntry) => recordManualChecks(needs, unitId, entry),
  /** Makes the simulated example lot, or finishes or returns the one that is there. */
  createExampleLot: async (options?: JobOptions) => (await import('./example-lot.ts')).createExampleLot(needs, options),
});

export type BenchService = ReturnType<typeof benchService>;
