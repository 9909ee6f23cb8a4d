import pLimit from 'p-limit';
import { PATTERNS, type Pattern } from '../../../src-shared/panel/patterns.ts';
import { patternsOf, unitsOf } from '../../../src-shared/panel/recognise.ts';
import { glanceAt } from '../../api/api.ts';
import type { Capture } from './capture-folders.ts';

export interface ProposedUnit {
  serial: string;
  shots: { pattern: Pattern; file: File; thumbnail: string | null }[];
}

/** Enough to keep the station's workers busy. */
const GLANCES_AT_ONCE = 3;

/** A folder of up to six pictures is one unit, named by the folder. A larger one's units are named by their first files. */
export async function proposeUnits(
  lotId: string,
  { serial, unnamed = [] }: Capture,
  signal: AbortSignal,
  onGlance: () => void,
): Promise<ProposedUnit[]> {
  const seen = await pLimit(GLANCES_AT_ONCE).map(unnamed, async (file) => {
    signal.throwIfAborted();
    return { file, ...(await glanceAt(lotId, file).finally(onGlance)) };
  });
  const isOne = seen.length <= PATTERNS.length;
  return (isOne ? [patternsOf(seen)] : unitsOf(seen)).map((patterns) => {
    const shots = seen.splice(0, patterns.length).map((shot, at) => ({ ...shot, pattern: patterns[at] ?? 'on' }));
    return { serial: isOne ? serial : (shots[0]?.file.name.replace(/\.\w+$/, '') ?? serial), shots };
  });
}

export const asCapture = ({ serial, shots }: ProposedUnit): Capture => ({
  serial: serial.trim(),
  pictures: Object.fromEntries(shots.map(({ pattern, file }) => [pattern, file])),
});
