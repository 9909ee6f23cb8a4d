import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openStation } from '../../src-main/inspection/station.ts';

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
const SCENES = {
  clean: {},
  blurred: { retake: ['The picture is blurred.'] },
  dead: { observations: [{ kind: 'dead-dot', xMm: 0.25, yMm: 0.3, lengthMm: 0, widthMm: 0, column: 0, row: 0 }] },
  doubtful: { observations: [{ ...spot(0.2), lengthUncertaintyMm: 0.02, widthUncertaintyMm: 0.02 }] },
};

/** For tests of the records, where a "picture" is the name of a scene. The command line's tests use real vision. */
export const scriptedVision = {
  async examine(_, pictures) {
    const frames = [{ pattern: 'on', widthPx: 4, heightPx: 3 }];
    const nothing = { observations: [], retake: [], missingPatterns: [], unchecked: [], limits: [], dotsLocated: 440 };
    return { ...nothing, frames, ...SCENES[Buffer.from(pictures.on).toString()] };
  },
  async close() {},
};

export const scene = (name) => ({ on: Buffer.from(name) });

export const RECEIPT = { module: 'TM81ABCWVBYA', supplier: 'Acme', lot: 'L1', lotSize: 3 };

export async function scriptedStation(dataFolder = scratchFolder()) {
  const station = await openStation({ dataFolder, vision: scriptedVision });
  onTestFinished(() => station.close());
  return station;
}
