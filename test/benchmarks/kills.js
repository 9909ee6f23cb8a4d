// Usage: npm run bench kills [KILLS] [SEED]. Kills a station at random moments, and checks that nothing is lost.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { killAndResume } from '../support/kills.js';

const LOT_SIZE = 200_000;
const [count = 200, seed = 1] = process.argv.slice(2).map(Number);
// Line 1 comes before the folder is opened, so those kills fall in locking, migration, recovery and resuming.
const moment = fc.record({ line: fc.integer({ min: 1, max: 3 }), delayMs: fc.integer({ min: 0, max: 80 }) });
const folder = mkdtempSync(join(tmpdir(), 'lcd-iqc-kills-'));
console.log(await killAndResume(folder, LOT_SIZE, await fc.sample(moment, { numRuns: count, seed, unbiased: true })));
rmSync(folder, { recursive: true });
