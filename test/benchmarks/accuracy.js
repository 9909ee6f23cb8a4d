// Usage: node test/benchmarks/accuracy.js [FIRST_SEED] [UNITS]
// Seeds under 10000 are for tuning. Those from 10000 on are for the manual's figures: do not tune to them.
import { join } from 'node:path';
import { createVision } from '../../src-main/adapters/vision/pool.ts';
import { judgeExamination } from '../../src-shared/criteria/judge.ts';
import { PATTERNS } from '../../src-shared/panel/patterns.ts';
import { GaugeScore } from '../support/gauge-score.js';
import { seededUnit } from '../support/seeded-units.js';
import { renderedFolder } from './rendered.js';

const [first = 10000, count = 504] = process.argv.slice(2).map(Number);
const vision = createVision();
const score = new GaugeScore();
let examining = Promise.resolve();
for (let seed = first; seed < first + count; seed++) {
  const { name, module, rig, defects, truth, render } = seededUnit(seed);
  const folder = await renderedFolder([seed, module.geometry, module.look, rig, defects], render);
  await examining;
  const pictures = Object.fromEntries(PATTERNS.map((pattern) => [pattern, join(folder, `${pattern}.jpg`)]));
  examining = vision.examine(module, pictures).then((examination) => {
    score.add(name, module, truth, judgeExamination(module, examination));
    for (const note of score.notes.splice(0)) console.log(note);
  });
}
await examining;
await vision.close();
console.log(score.summary());
