import { afterAll, describe, expect, test } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { renderCapture, truthOf } from '../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { createVision } from '../../../../src-main/adapters/vision/pool.ts';
import { english } from '../../../../src-shared/messages/index.ts';

const vision = createVision();
afterAll(() => vision.close());

const positive = loadModule('C81BXBSYSY6WT55XAA');
const negative = loadModule('GENERIC-1602');
const graphic = loadModule('TM12864A8CCWGWA');
const RIG = { mmPerPixel: 0.03, marginMm: 2, rotationDeg: -3, tiltX: 0.02, distortion: 0.015 };

async function examine(module, defects, options = {}) {
  const examination = await vision.examine(
    module,
    await renderCapture(module, { seed: 7, rig: RIG, defects, ...options }),
  );
  expect(examination.retake).toEqual([]);
  return examination;
}

const places = (observations) => observations.map(({ kind, column, row }) => [kind, column, row].join(' ')).sort();

function expectMeasured(observations, module, defects) {
  expect(observations).toHaveLength(defects.length);
  for (const known of truthOf(module, defects)) {
    const near = observations.filter(({ xMm, yMm }) => Math.hypot(xMm - known.xMm, yMm - known.yMm) < 0.15);
    const found = near.toSorted(
      (a, b) => Math.abs(a.lengthMm - known.lengthMm) - Math.abs(b.lengthMm - known.lengthMm),
    )[0];
    expect([found?.kind, found?.polarity, found?.poweredOnly]).toEqual([known.kind, known.polarity, known.poweredOnly]);
    expect(Math.abs(found.lengthMm - known.lengthMm)).toBeLessThan(0.02 + 0.04 * known.lengthMm);
    expect(Math.abs(found.widthMm - known.widthMm)).toBeLessThan(0.02 + 0.04 * known.widthMm);
  }
}

describe.each([
  ['positive', positive, 'dark'],
  ['negative', negative, 'bright'],
])('on a %s module', (_, module, polarity) => {
  test('clean glass has no findings, and every dot is located', async () => {
    const examination = await examine(module, []);
    expect(examination).toMatchObject({ observations: [], unchecked: [], missingPatterns: [] });
    expect(examination.dotsLocated).toBe(module === positive ? 320 : 1280);
    expect(examination.frames[0].mmPerPixel).toBeCloseTo(0.03, 3);
  });

  test('each kind of mark is named and measured', async () => {
    const defects = [
      { kind: 'spot', xMm: 4.4, yMm: -0.6, lengthMm: 0.16, widthMm: 0.12, polarity },
      { kind: 'spot', xMm: 24, yMm: 3, lengthMm: 0.3, widthMm: 0.25, polarity, poweredOnly: true },
      { kind: 'line', xMm: 12, yMm: 3, lengthMm: 2.4, widthMm: 0.06, angleDeg: 40, bendDeg: 70, polarity },
      { kind: 'pinhole', xMm: 0.28, yMm: 0.32, lengthMm: 0.18, widthMm: 0.16 },
      { kind: 'deformation', form: 'bite', column: 22, row: 4, edge: 'left', lengthMm: 0.3, widthMm: 0.2 },
      { kind: 'deformation', form: 'bulge', column: 26, row: 0, edge: 'top', lengthMm: 0.3, widthMm: 0.18 },
      { kind: 'contrast-variation', xMm: 0.29, yMm: module === positive ? 4.1 : 3.6, lengthMm: 0.4, widthMm: 0.35 },
    ];
    expectMeasured((await examine(module, defects)).observations, module, defects);
  });

  test('each functional fault is one finding at its own column or row', async () => {
    const defects = [
      { kind: 'open-segment', column: 12 },
      { kind: 'short', column: 21 },
      { kind: 'dead-dot', column: 31, row: 2 },
      { kind: 'stuck-dot', column: 36, row: 6 },
    ];
    expect(places((await examine(module, defects)).observations)).toEqual(places(defects));
  });

  test('a blank glass is no display', async () => {
    expect(places((await examine(module, [{ kind: 'no-display' }])).observations)).toEqual(['no-display  ']);
  });
});

test.each([
  [
    'first lines of a character module',
    positive,
    [
      { kind: 'open-segment', column: 0 },
      { kind: 'open-common', row: 0 },
    ],
  ],
  [
    'last lines of a graphic module',
    graphic,
    [
      { kind: 'open-segment', column: 127 },
      { kind: 'open-common', row: 63 },
    ],
  ],
])('the dots keep their numbers without the %s', async (_, module, defects) => {
  const { observations } = await examine(module, defects, { patterns: ['checker', 'checker-inverse'] });
  expect(places(observations)).toEqual(places(defects));
});

test('shorted rows are named by the upper one', async () => {
  expect(places((await examine(positive, [{ kind: 'short', row: 3 }])).observations)).toEqual(['short  3']);
});

test('crossing lines are two findings', async () => {
  const line = { kind: 'line', xMm: 12, yMm: 3, widthMm: 0.06, polarity: 'dark' };
  const defects = [
    { ...line, lengthMm: 3, angleDeg: 20 },
    { ...line, lengthMm: 2, angleDeg: 100 },
  ];
  expectMeasured((await examine(positive, defects)).observations, positive, defects);
});

test('a blot that hides a dot is a spot, not a stuck dot', async () => {
  const defects = [{ kind: 'spot', xMm: 9.2, yMm: 2.6, lengthMm: 1.6, widthMm: 1.4, polarity: 'dark' }];
  expectMeasured((await examine(positive, defects)).observations, positive, defects);
});

test('a faint patch over many dots is contrast variation', async () => {
  const patch = { kind: 'contrast-variation', xMm: 12.9, yMm: 3, lengthMm: 2.8, widthMm: 2.5, strength: -0.13 };
  const { observations } = await examine(positive, [patch]);
  expect(observations.map(({ kind }) => kind)).toEqual(['contrast-variation']);
  expect(Math.abs(observations[0].lengthMm - 2.8)).toBeLessThan(observations[0].lengthUncertaintyMm);
});

test('glass full of marks gives a capped list, and says so', async () => {
  const defects = Array.from({ length: 150 }, (_, i) => ({
    kind: 'spot',
    xMm: i % 30,
    yMm: 1.3 * Math.floor(i / 30),
    lengthMm: 0.3,
    widthMm: 0.3,
    polarity: 'dark',
  }));
  const { observations, unchecked } = await examine(positive, defects);
  expect(observations).toHaveLength(60);
  expect(unchecked.map(english)).toEqual(['Further marks: only the first 60 are listed']);
});

test('with patterns missing it does what it can and lists the rest', async () => {
  const examination = await examine(positive, [{ kind: 'dead-dot', column: 3, row: 3 }], { patterns: ['on'] });
  expect(places(examination.observations)).toEqual(['dead-dot 3 3']);
  expect(examination.missingPatterns).toEqual(['unpowered', 'off', 'on-low', 'checker', 'checker-inverse']);
  expect(examination.unchecked.map(english)).toEqual(
    expect.arrayContaining(['Shorts', 'Stuck dots', 'Contrast variation']),
  );
});
