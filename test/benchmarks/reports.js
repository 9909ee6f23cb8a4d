// Times a 315-unit lot report: node test/benchmarks/reports.js

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadModule } from '../../src-main/features/catalog/load.ts';
import { createVision } from '../../src-main/adapters/vision/pool.ts';
import { buildLotReport } from '../../src-main/features/reports/lot-report.ts';
import { lotOf, storedFrames } from '../main/features/reports/lots.js';

const folder = mkdtempSync(join(tmpdir(), 'reports-benchmark-'));
const vision = createVision();
const module = loadModule('TM81ABCWVBYA');

async function timed(name, work) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const outcome = await work();
  const { user, system } = process.cpuUsage(cpu);
  console.log(
    `${name}: ${Math.round(performance.now() - start)} ms (CPU ${Math.round((user + system) / 1000)} ms), ${outcome}`,
  );
}

/** The units share their pictures, but each defect has a place of its own, so no two crops are alike. */
async function lotReports() {
  const frames = await storedFrames(folder, module, []);
  const sources = { imagePath: (hash) => join(folder, hash), crop: vision.crop };
  const spot = (at) => ({ kind: 'spot', xMm: 2 + at / 15, yMm: 2, lengthMm: 0.6, widthMm: 0.5, polarity: 'dark' });
  for (const defectives of [15, 315]) {
    const units = Array.from({ length: 315 }, (_, at) => ({ frames, defects: at < defectives ? [spot(at)] : [] }));
    const detail = lotOf(module, units, { lotSize: 20_000 });
    for (const language of ['en', 'zh']) {
      await timed(`Report, ${defectives} of 315 defective, ${language}`, async () => {
        return `${Math.round((await buildLotReport(detail, sources, language)).length / 1000)} kB`;
      });
    }
  }
}

try {
  await lotReports();
} finally {
  await vision.close();
  rmSync(folder, { recursive: true });
}
