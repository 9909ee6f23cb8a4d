// Usage: npm run bench fuzz [RUNS] [SEED] [TARGET...]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fuzz, TARGETS } from './fuzz/targets.js';

const [runs = 2000, seed = 1, ...chosen] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'lcd-iqc-fuzz-'));
for (const name of chosen.length > 0 ? chosen : Object.keys(TARGETS)) {
  try {
    const { read, refused, slowestMs } = await fuzz(name, { runs: Number(runs), seed: Number(seed), folder });
    console.log(`${name}: ${read} read, ${refused} refused, slowest ${slowestMs} ms`);
  } catch (error) {
    console.error(`${name}: ${error.message}\n${error.cause?.stack ?? error.stack}`);
    process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
