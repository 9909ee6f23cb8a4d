// Usage: node test/benchmarks/real-photos.js FOLDER [PART] [EDITS] [X,Y ...]
// FOLDER holds real checker.jpg and checker-inverse.jpg of a working negative module. They are not in this repository.
// KINDS=particle in the environment paints only that kind.
// Each X,Y is the place in mm of a real mark that the unedited pictures do not yield, such as a faint fibre.
import { join } from 'node:path';
import sharp from 'sharp';
import { loadModule } from '../../src-main/features/catalog/load.ts';
import { seededRandom } from '../../src-main/adapters/virtual-bench/glass/random.ts';
import { createVision } from '../../src-main/adapters/vision/pool.ts';
import { activeArea, dotCentreMm, dotColumns, dotRows, shrunk, viewingArea } from '../../src-shared/panel/geometry.ts';
import { english } from '../../src-shared/messages/index.ts';
import { judge } from '../../src-shared/criteria/judge.ts';
import { isFunctional } from '../../src-shared/panel/finding.ts';
import { paintFault } from './paint-faults.js';

const [folder, part = 'GENERIC-1602', edits = '70', ...places] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder that holds checker.jpg and checker-inverse.jpg.');
const alsoReal = places.map((place) => place.split(',').map(Number)).map(([xMm, yMm]) => ({ xMm, yMm, lengthMm: 0 }));
const module = loadModule(part);
const { geometry } = module;
const KINDS = ['dead-dot', 'open-segment', 'open-common', 'pinhole', 'spot', 'line', 'stuck-dot', 'particle'];
const kinds = process.env.KINDS?.split(',') ?? KINDS;
const paths = Object.fromEntries(['checker', 'checker-inverse'].map((name) => [name, join(folder, `${name}.jpg`)]));
const vision = createVision();
const original = await vision.examine(module, paths);
const sizeOf = ({ lengthMm, widthMm }) => (lengthMm + widthMm) / 2;
const apartMm = (a, b) => Math.hypot(a.xMm - b.xMm, a.yMm - b.yMm);

function drawFault(kind, random) {
  const [column, row] = [dotColumns(geometry), dotRows(geometry)].map((count) => Math.floor(random() * count));
  const border = (count) => (random() < 0.5 ? 0 : count - 1);
  const place = { xMm: random() * activeArea(geometry).widthMm, yMm: random() * activeArea(geometry).heightMm };
  const sizeMm = 0.14 + 0.2 * random();
  const particleMm = 0.3 + 1.2 * random();
  const view = shrunk(viewingArea(geometry), particleMm / 2);
  if (kind === 'particle') {
    const anywhere = { xMm: view.xMm + random() * view.widthMm, yMm: view.yMm + random() * view.heightMm };
    return { kind: 'spot', polarity: 'dark', ...anywhere, lengthMm: particleMm, widthMm: particleMm };
  }
  const fault = {
    'open-segment': { column: border(dotColumns(geometry)) },
    'open-common': { row: border(dotRows(geometry)) },
    pinhole: { column, row, ...dotCentreMm(geometry, column, row), lengthMm: sizeMm, widthMm: sizeMm },
    spot: { ...place, lengthMm: sizeMm, widthMm: sizeMm },
    line: {
      ...place,
      yMm: 1 + 0.8 * place.yMm,
      lengthMm: 1 + 2.5 * random(),
      widthMm: 0.05 + 0.05 * random(),
      angle: Math.PI * random(),
    },
  }[kind] ?? { column, row };
  return { kind, ...fault };
}

async function edited(facts, fault, random, grey) {
  const { data, info } = await sharp(paths[facts.pattern], { autoOrient: true, ignoreIcc: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  paintFault({ ...facts, data, width: info.width }, geometry, fault);
  const raw = { width: info.width, height: info.height, channels: 3 };
  const turned = await sharp(data, { raw })
    .rotate(8 * random() - 4, { background: '#222' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const scaled = sharp(turned.data, { raw: turned.info }).resize(
    Math.round(turned.info.width * (0.72 + 0.5 * random())),
  );
  return (grey ? scaled.toColourspace('b-w') : scaled).jpeg({ quality: Math.round(72 + 23 * random()) }).toBuffer();
}

const counts = { edits: 0, retakes: 0, missed: 0, wrongKind: 0, missized: 0, inventedFaults: 0, inventedMarks: 0 };
const sizeErrors = [];
for (let seed = 0; seed < Number(edits); seed++) {
  const random = seededRandom(seed, 'painted');
  const fault = drawFault(kinds[seed % kinds.length], random);
  const note = (key, detail) => {
    counts[key]++;
    console.log(`${seed} ${fault.kind}: ${key}: ${JSON.stringify(detail)}`);
  };
  const pictures = {};
  // To a grey camera, blue glass is nearly as black as a particle.
  const grey = seed % 5 === 4 && fault.polarity !== 'dark';
  for (const facts of original.frames) pictures[facts.pattern] = await edited(facts, fault, random, grey);
  const { observations, retake } = await vision.examine(module, pictures);
  counts.edits++;
  if (retake.length > 0) note('retakes', retake.map(english));
  const [found] = observations
    .filter((seen) =>
      isFunctional(fault.kind)
        ? seen.kind === fault.kind && seen.column === fault.column && seen.row === fault.row
        : apartMm(seen, fault) <= 0.25 + fault.lengthMm / 4,
    )
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  if (!found) note('missed', fault);
  else if (found.kind !== fault.kind) note('wrongKind', { fault, found });
  else if (fault.kind === 'spot' || fault.kind === 'pinhole') sizeErrors.push(Math.abs(sizeOf(found) - sizeOf(fault)));
  if (found && fault.polarity === 'dark' && Math.abs(sizeOf(found) - sizeOf(fault)) > 0.1 * sizeOf(fault))
    note('missized', { fault, found });
  for (const seen of observations.filter((other) => other !== found)) {
    // The glass has real dust and a smudge, which the unedited photographs show too.
    const real = [...original.observations, ...alsoReal].some((known) => apartMm(known, seen) < 0.3 + known.lengthMm);
    if (isFunctional(seen.kind)) note('inventedFaults', seen);
    else if (!real && sizeOf(seen) >= 0.11 && judge(module, [seen]).findings[0].zone === 'A')
      note('inventedMarks', seen);
  }
}
await vision.close();
console.log(
  Object.entries(counts)
    .map(([key, count]) => `${count} ${key}`)
    .join(', '),
);
const p95 = sizeErrors.sort((a, b) => a - b)[Math.ceil(0.95 * sizeErrors.length) - 1];
console.log(`spot and pinhole size error, 95th percentile: ${p95?.toFixed(3)} mm of ${sizeErrors.length}`);
