// Usage: node test/benchmarks/plain-faults.js [FIRST_SEED] [UNITS]
// Seeds under 10000 are for tuning. Those from 10000 on are for the manual's figures: do not tune to them.
import { join } from 'node:path';
import { createVision } from '../../src-main/adapters/vision/pool.ts';
import { judgeExamination } from '../../src-shared/criteria/judge.ts';
import { PATTERNS } from '../../src-shared/panel/patterns.ts';
import { RIGHT, spoiledUnit } from '../support/spoiled-units.js';
import { renderedFolder } from './rendered.js';

const [first = 10000, count = 300] = process.argv.slice(2).map(Number);
const vision = createVision();
const rows = {};
for (let seed = first; seed < first + count; seed++) {
  const { name, module, spoil, group, render } = spoiledUnit(seed);
  const folder = await renderedFolder([name, module.geometry, module.look], render);
  const pictures = Object.fromEntries(PATTERNS.map((pattern) => [pattern, join(folder, `${pattern}.jpg`)]));
  const { verdict, reasons } = judgeExamination(module, await vision.examine(module, pictures));
  for (const row of [spoil, `all: ${group}`]) (rows[row] ??= { accept: 0, review: 0, reject: 0, retake: 0 })[verdict]++;
  if (!RIGHT[group].includes(verdict)) console.log(`${name}: ${verdict}: ${reasons[0]}`);
}
await vision.close();
console.table(rows);
