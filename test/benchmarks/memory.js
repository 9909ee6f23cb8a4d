// Usage: node test/benchmarks/memory.js
// Memory and time against the size of the frames and the number of units. Each case runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { loadModule } from '../../src-main/features/catalog/load.ts';
import { renderCapture } from '../../src-main/adapters/virtual-bench/glass/capture.ts';
import { createVision } from '../../src-main/adapters/vision/pool.ts';
import { english } from '../../src-shared/messages/index.ts';
import { PATTERNS } from '../../src-shared/panel/patterns.ts';
import { renderedFolder } from './rendered.js';

const megabytes = (bytes) => Math.round(bytes / 2 ** 20);

async function measure(part, folder, units) {
  const [vision, module] = [createVision(), loadModule(part)];
  const pictures = Object.fromEntries(PATTERNS.map((pattern) => [pattern, join(folder, `${pattern}.jpg`)]));
  const row = {};
  const times = [];
  for (let unit = 1; unit <= units; unit++) {
    const start = performance.now();
    const { frames, observations, retake } = await vision.examine(module, pictures);
    if (retake.length > 0) throw new Error(english(retake[0]));
    times.push(performance.now() - start);
    Object.assign(row, {
      megapixels: Math.round((frames[0].widthPx * frames[0].heightPx) / 1e5) / 10,
      findings: observations.length,
    });
    if (unit === 100 || unit === 300 || unit === 500) row[`MB at ${unit}`] = megabytes(process.memoryUsage.rss());
  }
  await vision.close();
  return {
    ...row,
    'ms a unit': Math.round(times.sort((a, b) => a - b)[units >> 1]),
    'peak MB': megabytes(process.resourceUsage().maxRSS * 1024),
  };
}

const spots = Array.from({ length: 2000 }, (_, i) => ({
  kind: 'spot',
  xMm: 1.3 * (i % 50),
  yMm: 0.83 * Math.floor(i / 50),
  lengthMm: 0.3,
  widthMm: 0.25,
  polarity: 'dark',
}));
const CASES = {
  '5 MP': ['TM12864A8CCWGWA', 0.028, 5],
  '10 MP': ['TM12864A8CCWGWA', 0.0198, 5],
  '20 MP': ['TM12864A8CCWGWA', 0.014, 5],
  '2000 spots': ['TM12864A8CCWGWA', 0.028, 5, spots],
  '500 units': ['C81BXBSYSY6WT55XAA', 0.025, 500],
};

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2], process.argv[3], Number(process.argv[4]))));
} else {
  const rows = {};
  for (const [name, [part, mmPerPixel, units, defects]] of Object.entries(CASES)) {
    const options = { seed: 1, rig: { mmPerPixel }, defects };
    const folder = await renderedFolder([part, options], () => renderCapture(loadModule(part), options));
    rows[name] = JSON.parse(execFileSync(process.execPath, [import.meta.filename, part, folder, String(units)]));
  }
  console.table(rows);
}
