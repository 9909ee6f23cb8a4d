import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { renderCapture } from '../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { createVision } from '../../../../src-main/adapters/vision/pool.ts';
import { dotCentreMm } from '../../../../src-shared/panel/geometry.ts';
import { toPixel } from '../../../../src-shared/panel/frame-map.ts';

const vision = createVision();
afterAll(() => vision.close());

const module = loadModule('C81BXBSYSY6WT55XAA');
const patterns = ['unpowered', 'off', 'checker'];
const render = (of, rig) => renderCapture(of, { seed: 5, patterns, rig: { mmPerPixel: 0.028, ...rig } });
const opticsOf = async (of, rig) => (await vision.examine(module, await render(of, rig))).optics;
const withGeometry = (changes) => ({ ...module, geometry: { ...module.geometry, ...changes } });

test('each reading moves with what it measures', async () => {
  const good = await opticsOf(module, { falloff: 0.02, hotSpots: 0, crosstalk: 0 });
  const poor = await opticsOf(module, { falloff: 0.6, crosstalk: 0.15 });
  const hazy = await opticsOf(module, { crosstalk: 0, unselectedLevel: 0.25 });
  expect(good.uniformityPercent).toBeGreaterThan(93);
  expect(poor.uniformityPercent).toBeLessThan(good.uniformityPercent - 10);
  expect(hazy.contrastRatio).toBeLessThan(0.85 * good.contrastRatio);
  expect(poor.crosstalkPercent).toBeGreaterThan(good.crosstalkPercent + 3);
  expect(good.background.y).toBeGreaterThan(0.45);
  expect(good.dotWidthRatio).toBeCloseTo(1, 1);
  expect(good.misshapenDots).toEqual([]);
});

test('dots etched too narrow are measured as such', async () => {
  const optics = await opticsOf(withGeometry({ dot: { widthMm: 0.465, heightMm: 0.7 } }));
  expect(Math.abs(optics.dotWidthRatio - 0.775)).toBeLessThan(0.02);
});

test('a single narrow dot is named', async () => {
  const pictures = await render(module, { rotationDeg: 0 });
  const { map } = (await vision.examine(module, pictures)).frames.at(-1);
  const { xMm, yMm } = dotCentreMm(module.geometry, 12, 4);
  const strips = [-0.42, 0.22].map(async (fromMm) => {
    const { x, y } = toPixel(map, xMm + fromMm, yMm - 0.37);
    const place = { left: Math.round(x), top: Math.round(y) };
    return {
      input: await sharp(pictures.off)
        .extract({ ...place, width: 7, height: 27 })
        .png()
        .toBuffer(),
      ...place,
    };
  });
  const checker = await sharp(pictures.checker)
    .composite(await Promise.all(strips))
    .png()
    .toBuffer();
  const { optics, observations } = await vision.examine(module, { checker });
  expect(observations).toEqual([]);
  expect(optics.misshapenDots).toEqual([{ column: 12, row: 4, ratio: expect.closeTo(0.75, 1) }]);
});

test('assumed geometry is corrected from a picture and one caliper reading', async () => {
  const real = {
    dot: { widthMm: 0.56, heightMm: 0.66 },
    dotPitch: { widthMm: 0.6, heightMm: 0.7 },
    cellPitch: { widthMm: 3.65, heightMm: 0 },
  };
  const { checker } = await render(withGeometry(real));
  const measured = await vision.measureGeometry(module, 'checker', checker, 7 * 3.65 + 4 * 0.6 + 0.56);
  for (const [name, size] of Object.entries(real)) {
    expect(Math.abs(measured[name].widthMm - size.widthMm)).toBeLessThan(0.01);
    expect(Math.abs(measured[name].heightMm - size.heightMm)).toBeLessThan(0.01);
  }
});
