// Times a 315-unit lot report, and a year's scorecard over a million units: node test/benchmarks/reports.js

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { loadModule } from '../../src-main/catalog/load.ts';
import { openStation } from '../../src-main/inspection/station.ts';
import { buildLotReport } from '../../src-main/reports/lot-report.ts';
import { lotOf, storedFrames } from '../main/reports/lots.js';

const folder = mkdtempSync(join(tmpdir(), 'reports-benchmark-'));
const station = await openStation({ dataFolder: folder });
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
  const sources = { imagePath: (hash) => join(folder, hash), crop: station.crop };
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

/** Fills only the tables that a scorecard reads: 20,000 lots of 50 units, a tenth of the units defective. */
async function scorecard() {
  const { lot } = await station.receiveLot({ module: module.part, supplier: 'Acme', lot: 'L', lotSize: 8 });
  const db = new Database(join(folder, 'records.sqlite'));
  db.exec(`
    create temp table made as with recursive counter (n) as (select 1 union all select n + 1 from counter where n < 20000)
      select n, hex(randomblob(18)) as id, date('2025-01-01', (n * 364 / 20000) || ' days') as day from counter;
    insert into lots (id, lot, lot_key, supplier, supplier_key, part, lot_size, sample_size, received_on, simulated,
        created_at, plan_json, module_json)
      select made.id, n, n, supplier, supplier_key, part, 500, 50, day, 0, day, '{}', '{}' from made, lots where lots.id = '${lot.id}';
    insert into lot_terms (lot_id, terms_json) select id, '{}' from made;
    insert into lot_index (lot_id, place, lot_key, supplier_key, part, simulated, revision, verdict)
      select id, day || day || id, lot_key, supplier_key, part, 0, 50, 'reject' from made join lots using (id);
    create temp table fifty as select n as position from made where n <= 50;
    insert into lot_revisions select id, position, 'reject', position, day from made, fifty order by id;
    insert into review_queue (lot_id, unit_id, kind, state, supplier_key, part, sort_key, serial, at, verdict, kinds, simulated, reviews)
      select id, id || position, kind, 'reject', 'acme', 'part', day || id, position, day, 'reject', 'spot', 0, 0
      from made, fifty, (select '' as kind union select 'spot') where position <= 5;`);
  db.close();
  const reports = await station.reports();
  for (const turn of ['first', 'again']) {
    await timed(`Scorecard, ${turn}`, async () => {
      const { inspected, defectives } = await reports.scorecard({
        supplier: 'Acme',
        from: '2025-01-01',
        to: '2025-12-31',
      });
      return `${defectives} of ${inspected} units`;
    });
  }
}

try {
  await lotReports();
  await scorecard();
} finally {
  await station.close();
  rmSync(folder, { recursive: true });
}
