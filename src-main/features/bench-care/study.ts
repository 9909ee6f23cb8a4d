import { hash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { z } from 'zod';
import type { Reading, StudiedUnit, Study } from '../../../src-shared/bench/bench-setup.ts';
import { summariseStudy } from '../../../src-shared/bench/study.ts';
import type { Module } from '../../../src-shared/catalog/module.ts';
import { judgeExamination } from '../../../src-shared/criteria/judge.ts';
import { InputError, msg } from '../../../src-shared/messages/index.ts';
import { rule } from '../../../src-shared/messages/schemas.ts';
import { serialSchema } from '../../../src-shared/text/entries.ts';
import { nameKey } from '../../../src-shared/text/name-key.ts';
import { findCaptures } from '../bench-run/capture-folder.ts';
import { examine } from '../bench-run/examine.ts';
import type { Job } from '../bench-run/prompts.ts';
import { inspectAgain } from './job.ts';
import type { CareNeeds } from './needs.ts';

const serials = z.array(serialSchema).max(100, rule(msg('study.tooManyUnits')));
const trialsRule = rule(msg('study.trials'));

export const studyPlanSchema = z.object({
  good: serials,
  bad: serials,
  trials: z.int(trialsRule).min(2, trialsRule).max(10, trialsRule),
});
export type StudyPlan = z.infer<typeof studyPlanSchema>;

function unitsOf({ good, bad }: Pick<StudyPlan, 'good' | 'bad'>): StudiedUnit[] {
  const units = [
    ...good.map((serial): StudiedUnit => ({ serial, truth: 'good', trials: [] })),
    ...bad.map((serial): StudiedUnit => ({ serial, truth: 'bad', trials: [] })),
  ];
  if (units.length === 0) throw new InputError(msg('study.noUnits'));
  const twice = [...Map.groupBy(units, ({ serial }) => nameKey(serial)).values()].find((same) => same.length > 1);
  if (twice) throw new InputError(msg('study.twice', { serial: twice[0]?.serial ?? '' }));
  return units;
}

const readingOf = ({ verdict, findings }: Reading): Reading => ({ verdict, findings });

/** Round after round, so that every trial includes seating the unit. */
export async function studyOnBench(needs: CareNeeds, job: Job, plan: StudyPlan, who: string): Promise<Study> {
  const units = unitsOf(plan);
  for (let placing = 0; placing < plan.trials; placing++) {
    for (const { serial, trials } of units) {
      trials.push(readingOf((await inspectAgain(needs, job, serial, { placing })).result));
    }
  }
  const [body, at, { simulated }] = [summariseStudy(units), needs.now().toISOString(), job.bench];
  await needs.store.add({ kind: 'study', subject: job.module.part, simulated, who, at, body });
  return body;
}

/** Each folder is one unit, and holds a capture folder a trial. */
export async function studyCaptures(needs: CareNeeds, module: Module, folders: Pick<StudyPlan, 'good' | 'bad'>) {
  const units = unitsOf(folders);
  const judging = await needs.judging.inForce({ part: module.part, simulated: false });
  const seenIn = new Map<string, string>();
  for (const unit of units) {
    const captures = await findCaptures([unit.serial]);
    if (captures.length < 2) throw new InputError(msg('study.tooFewFolders', { serial: unit.serial }));
    for (const { folder, pictures } of captures) {
      const seen = await examine(needs, module, pictures);
      const fingerprint = Object.values(seen.pictures)
        .map((picture) => hash('sha1', picture))
        .join();
      const twin = seenIn.get(fingerprint);
      if (twin) throw new InputError(msg('study.samePictures', { folder, twin }));
      seenIn.set(fingerprint, folder);
      unit.trials.push(readingOf(judgeExamination(module, seen.examination, judging)));
    }
  }
  return summariseStudy(units.map((unit) => ({ ...unit, serial: basename(resolve(unit.serial)) })));
}
