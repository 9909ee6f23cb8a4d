import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import Database from 'better-sqlite3';
import { openStation } from '../../src-main/station/station.ts';
import { PATTERNS } from '../../src-shared/panel/patterns.ts';

export const picturesOf = (serial) =>
  Object.fromEntries(PATTERNS.map((pattern) => [pattern, Buffer.alloc(40_000, `${serial} ${pattern} `)]));

/** Runs the station, killed `delayMs` after it prints its line number `line`, and gives the units it acknowledged. */
async function runStation(dataFolder, lotSize, kill) {
  const args = [join(import.meta.dirname, 'killed-station.js'), dataFolder, lotSize, kill ? 'go-on' : 'finish'];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const lines = [];
  createInterface(child.stdout).on('line', (line) => {
    if (lines.push(line) === kill?.line) setTimeout(() => child.kill('SIGKILL'), kill.delayMs);
  });
  assert.deepEqual(await once(child, 'close'), kill ? [null, 'SIGKILL'] : [0, null]);
  return lines.slice(1);
}

async function checkRecords(dataFolder, acknowledged) {
  const station = await openStation({ dataFolder });
  try {
    const lots = await Promise.all((await station.lots.list()).map(({ id }) => station.lots.show(id)));
    const units = lots.flatMap((lot) => lot.units);
    const stored = new Set(units.map(({ serial }) => serial));
    assert.equal(stored.size, units.length, 'A unit is stored twice.');
    assert.equal(new Set(acknowledged).size, acknowledged.length, 'An acknowledged unit had to be inspected again.');
    for (const serial of acknowledged) assert.ok(stored.has(serial), `${serial} was acknowledged, and is lost.`);
    for (const { serial, images, position } of units) {
      assert.equal(position, Number(serial.split('-')[1]));
      for (const [pattern, bytes] of Object.entries(picturesOf(serial))) {
        assert.ok(
          readFileSync(station.images.pathOf(images[pattern])).equals(bytes),
          `A picture of ${serial} is damaged.`,
        );
      }
    }
    for (const { inspected, plan } of lots) assert.equal(inspected, plan.sampleSize, 'A lot did not resume.');
    return { lots: lots.length, stored: units.length };
  } finally {
    await station.close();
  }
}

/** Kills a station at each moment in turn, lets the last run finish its lot, and throws if anything is amiss. */
export async function killAndResume(dataFolder, lotSize, kills) {
  const acknowledged = [];
  for (const kill of [...kills, undefined]) acknowledged.push(...(await runStation(dataFolder, lotSize, kill)));
  const found = await checkRecords(dataFolder, acknowledged);
  for (const file of globSync('images/*/*', { cwd: dataFolder })) {
    assert.equal(hash('sha256', readFileSync(join(dataFolder, file))), basename(file));
  }
  const database = new Database(join(dataFolder, 'records.sqlite'));
  assert.equal(database.pragma('integrity_check', { simple: true }), 'ok');
  database.close();
  const cutPictures = globSync('images/*/.*.part', { cwd: dataFolder }).length;
  return { kills: kills.length, acknowledged: acknowledged.length, ...found, cutPictures };
}
