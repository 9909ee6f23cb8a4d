import sharp from 'sharp';
import { afterAll, describe, expect, test } from 'vitest';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { renderCapture } from '../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { createVision } from '../../../../src-main/adapters/vision/pool.ts';
import { english } from '../../../../src-shared/messages/index.ts';

const vision = createVision();
afterAll(() => vision.close());

const module = loadModule('C81BXBSYSY6WT55XAA');
const spot = { kind: 'spot', xMm: 9, yMm: -1, lengthMm: 0.22, widthMm: 0.22, polarity: 'dark' };
const render = (rig, of = module, defects = [spot]) =>
  renderCapture(of, { seed: 3, defects, rig: { mmPerPixel: 0.028, ...rig } });
const good = await render();

async function edited(edit, pictures = good) {
  const entries = Object.entries(pictures).map(async ([pattern, bytes], index) => [
    pattern,
    await (await edit(sharp(bytes), index)).toBuffer(),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

describe('pictures as people save them give the same finding', () => {
  test.each([
    ['PNG with alpha', (image) => image.ensureAlpha().png({ compressionLevel: 1 })],
    ['16-bit colour TIFF', (image) => image.toColourspace('rgb16').tiff({ compression: 'none' })],
    ['16-bit grey PNG', (image) => image.toColourspace('grey16').png({ compressionLevel: 1 })],
    ['grey JPEG', (image) => image.toColourspace('b-w').jpeg({ quality: 90 })],
    ['progressive JPEG', (image) => image.jpeg({ quality: 90, progressive: true })],
    [
      'sideways, with an EXIF rotation',
      (image) => image.rotate(270).withMetadata({ orientation: 6 }).jpeg({ quality: 90 }),
    ],
    [
      'each frame turned, scaled and exposed differently',
      async (image, index) => {
        const scaled = await image
          .resize(1500 + 70 * index)
          .linear(1 - 0.04 * index, 0)
          .toBuffer();
        return sharp(scaled)
          .rotate(index - 2.5, { background: '#234' })
          .jpeg({ quality: 90 });
      },
    ],
  ])('%s', async (_, edit) => {
    const { observations, retake } = await vision.examine(module, await edited(edit));
    expect(retake).toEqual([]);
    expect(observations).toHaveLength(1);
    expect(Math.hypot(observations[0].xMm - 9, observations[0].yMm + 1)).toBeLessThan(0.03);
    expect(Math.abs((observations[0].lengthMm + observations[0].widthMm) / 2 - 0.22)).toBeLessThan(0.02);
  });
});

const plain = (width, height, background) =>
  sharp({ create: { width, height, channels: 3, background }, limitInputPixels: false });
const cut = (image) => image.extract({ left: 420, top: 0, width: 1100, height: 560 });

describe('a picture that cannot be judged is a retake with its cause', () => {
  test.each([
    ['blurred', () => render({ blurPx: 4 }), /blurred/],
    ['blurred beyond any dot', () => render({ blurPx: 14 }), /blurred/],
    [
      'one undriven frame blurred',
      async () => ({ ...good, off: await sharp(good.off).blur(5).toBuffer() }),
      /"off" is blurred/,
    ],
    ['overexposed', () => render({ exposure: 3 }), /overexposed/],
    ['unlit', () => render({ exposure: 0.02 }), /too dark/],
    ['coarse', () => render({ mmPerPixel: 0.045 }), /too coarse/],
    ['far too coarse', () => render({ mmPerPixel: 0.12 }), /too coarse/],
    ['cropped through the dots', () => edited(cut), /cropped/],
    ['cropped into the viewing area', () => render({ marginMm: -2 }), /cropped/],
    ['a module with more dots', () => render({}, loadModule('TM81ABCWVBYA')), /another module/],
    ['a module of the other polarity', () => render({}, loadModule('GENERIC-1602'), []), /part number/],
    ['an empty bench', () => edited(() => plain(1200, 600, '#467').jpeg()), /no lit module/],
    [
      // Swapped ones are what this module shows when it lies upside down.
      'one checker given for both',
      () => ({ ...good, checker: good['checker-inverse'] }),
      /"checker" shows "checker-inverse"/,
    ],
    ['a frame taken before its pattern showed', () => ({ ...good, on: good.off }), /"on" shows no pattern/],
    ['truncated', () => ({ ...good, on: good.on.subarray(0, good.on.length >> 1) }), /"on" cannot be read/],
    ['no image', () => ({ ...good, off: Buffer.from('not a picture') }), /"off" cannot be read/],
    ['empty', () => ({ ...good, off: new Uint8Array() }), /"off" is an empty file/],
    [
      'above 100 megapixels',
      async () => ({ on: await plain(10100, 10000, '#000').jpeg({ optimiseCoding: false }).toBuffer() }),
      /limit of 100 megapixels/,
    ],
  ])('%s', async (_, pictures, cause) => {
    const { retake, observations } = await vision.examine(module, await pictures());
    expect(english(retake)).toMatch(cause);
    expect(observations).toEqual([]);
  });

  test('a module with fewer rows is not three open lines', async () => {
    expect(english((await vision.examine(loadModule('TM81ABCWVBYA'), good)).retake)).toMatch(/another module/);
  });
});

test('frames are aligned by the bezel where the window hardly differs from it', async () => {
  const blue = loadModule('GENERIC-1602');
  const mark = { ...spot, yMm: 3, polarity: 'bright' };
  const pictures = await render({ shiftPx: 12, glare: 0.08, monochrome: true, marginMm: 4 }, blue, [mark]);
  const murky = await edited((image) => image.linear(0.6, 60).jpeg({ quality: 90 }), pictures);
  const { observations } = await vision.examine(blue, murky);
  expect(observations).toMatchObject([{ kind: 'spot', xMm: expect.closeTo(9, 1), yMm: expect.closeTo(3, 1) }]);
});

test('frames may arrive one at a time, in any order', async () => {
  const examination = vision.begin(module);
  for (const [pattern, picture] of Object.entries(good)) examination.add(pattern, picture);
  expect((await examination.finish()).observations).toMatchObject([{ kind: 'spot' }]);
});

test('a crop is upright and true to scale', async () => {
  const { frames } = await vision.examine(module, good);
  const area = { xMm: 8.5, yMm: -1.25, widthMm: 2, heightMm: 1 };
  const crop = await vision.crop(good.unpowered, frames[0].map, area, 200);
  const { data, info } = await sharp(crop).extractChannel(1).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height]).toEqual([200, 100]);
  expect(data[25 * 200 + 50]).toBeLessThan(0.6 * data[75 * 200 + 150]);
});
