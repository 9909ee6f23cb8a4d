import type { GeometryReading, Guidance } from '../../../src-shared/bench/bench-setup.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { whoSchema, type Signature } from '../../../src-shared/people/signature.ts';
import { checked, serialSchema } from '../../../src-shared/text/entries.ts';
import type { Picture } from '../../ports/vision.ts';
import type { Job } from '../bench-run/prompts.ts';
import { withChecker } from './checker-view.ts';
import { makeDustMap } from './dust-map.ts';
import { confirmGeometry, measureGeometry, refuseOddWidth } from './geometry.ts';
import { adviseOn } from './guidance.ts';
import { knownUnitStanding, runKnownUnit } from './known-unit.ts';
import { approveSample, type SampleSource } from './limit-samples.ts';
import type { CareNeeds } from './needs.ts';
import { studyCaptures, studyOnBench, studyPlanSchema, type StudyPlan } from './study.ts';

/** A screen that was left open must not keep a module powered all night. */
const GUIDE_FOR_MS = 10 * 60 * 1000;

const signed = (who: string) => checked(whoSchema, who);

/** The use cases that keep a bench fit to judge. `setUp` is any text that changes with the bench's settings. */
export const benchCare = (needs: CareNeeds) => ({
  advise: (module: Module, checker: Picture) => adviseOn(needs, module, checker),
  /** Advises on picture after picture until the job is cancelled or its time is up. */
  guide: ({ module, bench, options }: Job, onGuidance: (guidance: Guidance) => void) =>
    withChecker(module, bench, options, async (take) => {
      const endMs = needs.now().getTime() + GUIDE_FOR_MS;
      while (needs.now().getTime() < endMs) onGuidance(await adviseOn(needs, module, await take()));
      return null;
    }),
  mapDust: (job: Job, who: string) => makeDustMap(needs, job, signed(who)),
  approveSample: (from: SampleSource, approval: Signature) => approveSample(needs, from, approval),
  registerKnownUnit: (job: Job, serial: string, who: string, setUp: string) =>
    runKnownUnit(needs, job, { who: signed(who), setUp, register: checked(serialSchema, serial) }),
  checkKnownUnit: (job: Job, who: string, setUp: string) => runKnownUnit(needs, job, { who: signed(who), setUp }),
  knownUnit: (module: Module, simulated: boolean, setUp: string) => knownUnitStanding(needs, module, simulated, setUp),
  study: (job: Job, plan: StudyPlan, who: string) =>
    studyOnBench(needs, job, checked(studyPlanSchema, plan), signed(who)),
  studyCaptures: (module: Module, folders: Pick<StudyPlan, 'good' | 'bad'>) => studyCaptures(needs, module, folders),
  measurePicture: (module: Module, checker: Uint8Array, activeWidthMm: number) =>
    measureGeometry(needs, module, checker, activeWidthMm, false),
  async measureOnBench({ module, bench, options }: Job, activeWidthMm: number) {
    refuseOddWidth(module, activeWidthMm);
    const checker = await withChecker(module, bench, options, (take) => take());
    return measureGeometry(needs, module, checker, activeWidthMm, bench.simulated);
  },
  confirmGeometry: (reading: GeometryReading, who: string) => confirmGeometry(needs, reading, signed(who)),
  /** Newest first. */
  log: () => needs.store.list(['dust-map', 'known-unit', 'known-unit-check', 'study', 'geometry']),
});

export type BenchCare = ReturnType<typeof benchCare>;
