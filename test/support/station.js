import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openStation } from '../../src-main/station/station.ts';
import { GUEST } from '../../src-shared/people/people.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lcd-iqc-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A scratch folder holding `files`, given as contents by relative path. */
export function folderOf(files) {
  const folder = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

const spot = (sizeMm) => ({ kind: 'spot', xMm: 5, yMm: 3, lengthMm: sizeMm, widthMm: sizeMm, polarity: 'dark' });
const fault = (kind, place) => ({ kind, xMm: 0.25, yMm: 0.3, lengthMm: 0, widthMm: 0, column: 0, ...place });
const SCENES = {
  clean: {},
  blurred: { retake: ['The picture is blurred.'] },
  dead: { observations: [fault('dead-dot', { row: 0 })] },
  shorted: { observations: [fault('short')] },
  spotted: { observations: [{ ...spot(1), xMm: 20 }] },
  doubtful: { observations: [{ ...spot(0.2), lengthUncertaintyMm: 0.02, widthUncertaintyMm: 0.02 }] },
  partial: { missingPatterns: ['off'] },
};

/**
 * For tests of the records, where a "picture" names scenes, as in "dead+spotted". The command line's tests use real
 * vision.
 */
export const scriptedVision = {
  async examine(_, pictures) {
    const frames = [{ pattern: 'on', widthPx: 4, heightPx: 3 }];
    const nothing = { retake: [], missingPatterns: [], unchecked: [], limits: [], dotsLocated: 440, frames };
    const [names] = Buffer.from(pictures.on).toString().split(' ');
    const shown = names.split('+').map((name) => SCENES[name] ?? {});
    return Object.assign(nothing, ...shown, { observations: shown.flatMap(({ observations = [] }) => observations) });
  },
  async close() {},
};

/** No two are the same file, as no two photographs are. */
export const scene = (name) => ({ on: Buffer.from(`${name} ${randomUUID()}`) });

export const RECEIPT = { module: 'TM81ABCWVBYA', supplier: 'Acme', lot: 'L1', lotSize: 3 };

export async function scriptedStation(dataFolder = scratchFolder()) {
  const station = await openStation({ dataFolder, vision: scriptedVision });
  onTestFinished(() => station.close());
  return station;
}

export const [MANAGER, ENGINEER, INSPECTOR] = ['Manager', 'Engineer', 'Inspector'].map((role) => ({
  who: `${role} 1`,
  why: 'Looked again',
}));

/** Gives a station the three users above. Without users, every name may do everything. */
export async function hire({ people }) {
  const add = ({ who }, role, by) => people.add({ name: who, role, pin: '2468' }, by);
  const manager = await add(MANAGER, 'manager', GUEST);
  await add(ENGINEER, 'engineer', manager);
  await add(INSPECTOR, 'inspector', manager);
}
