// Run in a mount namespace of its own: node failing-disk.js EMPTY_FOLDER. It prints what a station did on a small tmpfs.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStation } from '../../src-main/station/station.ts';

const [dataFolder] = process.argv.slice(2);
const NOTHING = { observations: [], retake: [], missingPatterns: [], unchecked: [], limits: [], dotsLocated: 440 };
const vision = { examine: async () => ({ ...NOTHING, frames: [] }), close: async () => undefined };
const open = () => openStation({ dataFolder, vision, holdFolder: true });
const failureOf = (work) => work.then(() => 'none').catch((error) => error.message);
const mount = (...args) => execFileSync('mount', [...args, dataFolder]);
const filler = join(dataFolder, 'filler');
const fill = () => failureOf((async () => writeFileSync(filler, Buffer.alloc(2 ** 23)))());

mount('-t', 'tmpfs', '-o', 'size=8m', 'tmpfs');
let station = await open();
const { lot } = await station.lots.receive({ module: 'TM81ABCWVBYA', supplier: 'Acme', lot: 'L1', lotSize: 100 });
const add = (serial, picture) => station.bench.addUnit(lot.id, serial, { on: Buffer.from(picture) });
await add('A', 'first');
await fill();
// The second has a picture that is already stored, so it is the database that meets the full disk.
const full = [await failureOf(add('B', 'second')), await failureOf(add('B', 'first'))];
rmSync(filler);
await add('B', 'second');
await station.close();

mount('-o', 'remount,ro');
const readOnly = [await failureOf(open()), await failureOf(openStation({ dataFolder }))];
mount('-o', 'remount,rw');
await fill();
full.push(await failureOf(open()));
rmSync(filler);

station = await open();
await add('C', 'third');
const { units } = await station.lots.show(lot.id);
const stored = units.map(({ serial, images }) => `${serial} ${readFileSync(station.images.pathOf(images.on), 'utf8')}`);
await station.close();
console.log(JSON.stringify({ full, readOnly, stored }));
