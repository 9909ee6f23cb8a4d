import { cpSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { packagePath } from '../../src-main/io/paths.ts';
import { scratchFolder } from './station.js';

/** The committed data folder, which `recordEverything` made. Opening it in place would change it. */
export function copyOfFixture() {
  const folder = scratchFolder();
  cpSync(packagePath('test/fixtures/first-release'), folder, { recursive: true });
  return folder;
}

/** Changes the records behind the station's back. */
export function tamper(dataFolder, statements) {
  new Database(join(dataFolder, 'records.sqlite')).exec(`pragma foreign_keys = off; ${statements}`).close();
}

export async function frameOf(station, lot, serial) {
  const { units } = await station.lots.show((await station.lots.find(lot)).id);
  return units.find((unit) => unit.serial === serial).images.on;
}

export const kindsOf = ({ damage }) => damage.map(({ kind }) => kind);
