import { expect, test } from 'vitest';
import { createVision } from '../../../../src-main/adapters/vision/pool.ts';
import { judgeExamination } from '../../../../src-shared/criteria/judge.ts';
import { GaugeScore } from '../../../support/gauge-score.js';
import { seededUnit } from '../../../support/seeded-units.js';

/** Tuning seeds on harsh rigs, every module among them. Most once gave a false or missed finding. */
const SEEDS = [7, 9, 13, 28, 48, 97, 190, 204, 205, 206, 214, 227, 10184];

test('the accuracy targets hold on a seeded subset', async () => {
  const vision = createVision();
  const score = new GaugeScore();
  for (const { name, module, truth, render } of SEEDS.map(seededUnit)) {
    score.add(name, module, truth, judgeExamination(module, await vision.examine(module, await render())));
  }
  await vision.close();
  expect(score.counts.defects).toBeGreaterThan(12);
  expect(score.notes.filter((note) => !note.includes('outside'))).toEqual([]);
  expect(score.sizeErrorP95).toBeLessThanOrEqual(0.02);
});
