// Usage: npm run bench scale [sqlite | postgres] [SMALL] [LARGE]. It needs about 5 GB in the temporary folder.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { query, startPostgres } from '../support/postgres.js';
import { filledStation, sortUnderWay, TASKS, timeInTurns, writeAtOnce } from './scale/measure.js';

const RUNS = 41;
const SORTED = 5000;
const BENCHES = 8;
const UNITS_A_BENCH = 20;
const [chosen, small = 100_000, large = 1_000_000] = process.argv.slice(2);

async function bytesOf({ dataFolder, databaseUrl }) {
  if (databaseUrl) return (await query(databaseUrl, 'select pg_database_size(current_database()) as size'))[0].size;
  const files = readdirSync(dataFolder).filter((name) => /\.(sqlite3?|db)$/.test(name));
  return files.reduce((sum, name) => sum + statSync(join(dataFolder, name)).size, 0);
}

function report(name, [few, many]) {
  const pair = (key) => `${few[key].toFixed(1)} -> ${many[key].toFixed(1)} ms (x${(many[key] / few[key]).toFixed(2)})`;
  console.log(`${name}: median ${pair('medianMs')}, best ${pair('bestMs')}, load ${loadavg()[0].toFixed(1)}`);
}

async function measure(engine, newPlace) {
  const [stores, places] = [[], []];
  for (const units of [small, large]) {
    const place = await newPlace();
    places.push(place);
    stores.push(await filledStation(place, Number(units)));
    console.log(`${engine}: ${units} units, ${Math.round((await bytesOf(place)) / units)} bytes each`);
  }
  for (const [name, task] of Object.entries(TASKS)) {
    report(name, await timeInTurns(task, stores, /scorecard/.test(name) ? 7 : RUNS));
  }
  const sorts = [
    await sortUnderWay(stores[0].station, 'BEGUN', 0),
    await sortUnderWay(stores[0].station, 'LONG', SORTED),
  ];
  report(
    `Saving a unit of a sort, from its first to its ${SORTED}th`,
    await timeInTurns(TASKS['Saving a unit'], sorts, RUNS),
  );
  for (const { station } of stores) await station.close();
  return places[1];
}

for (const engine of chosen ? [chosen] : ['sqlite', 'postgres']) {
  const root = mkdtempSync(join(tmpdir(), 'lcd-iqc-scale-'));
  const newFolder = () => mkdtempSync(join(root, 'bench-'));
  const server =
    engine === 'postgres' ? await startPostgres({ durable: true, settings: { max_wal_size: '4GB' } }) : null;
  try {
    const place = await measure(engine, async () => ({
      dataFolder: newFolder(),
      databaseUrl: await server?.newDatabase(),
    }));
    if (!server) continue;
    const benches = Array.from({ length: BENCHES }, () => ({ ...place, dataFolder: newFolder() }));
    const { acknowledged, stored } = await writeAtOnce(benches, UNITS_A_BENCH);
    assert.deepEqual(stored, acknowledged);
    console.log(`${BENCHES} benches: ${acknowledged.length} units acknowledged, ${stored.length} stored`);
  } finally {
    await server?.close();
    rmSync(root, { recursive: true, force: true });
  }
}
