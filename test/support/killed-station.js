// The process that kills.js kills: node killed-station.js DATA_FOLDER. It resumes its lots, and prints each unit once stored.
import { writeSync } from 'node:fs';
import { openStation } from '../../src-main/station/station.ts';
import { picturesOf } from './kills.js';

const NOTHING = { observations: [], retake: [], missingPatterns: [], unchecked: [], limits: [], dotsLocated: 440 };
const vision = { examine: async () => ({ ...NOTHING, frames: [] }), close: async () => undefined };
const say = (line) => writeSync(1, `${line}\n`);

const [dataFolder, lotSize, end] = process.argv.slice(2);
say('opening');
const station = await openStation({ dataFolder, vision, holdFolder: true });
for (let number = Math.max(1, (await station.lots.list()).length); ; number++) {
  const receipt = { module: 'TM81ABCWVBYA', supplier: 'Acme', lot: `L${number}`, lotSize: Number(lotSize) };
  const { lot, plan, inspected } = await station.lots.receiveOrResume(receipt);
  for (let at = inspected + 1; at <= plan.sampleSize; at++) {
    const serial = `${lot.lot}-${at}`;
    await station.bench.addUnit(lot.id, serial, picturesOf(serial));
    say(serial);
  }
  if (end === 'finish') break;
}
await station.close();
