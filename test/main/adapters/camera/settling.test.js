import * as fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { Settling } from '../../../../src-main/adapters/camera/settling.ts';
import { loadModule } from '../../../../src-main/features/catalog/load.ts';
import { photographPatterns } from '../../../../src-main/features/bench-run/photograph.ts';
import { encodeJpeg } from '../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { patternDrive } from '../../../../src-main/adapters/virtual-bench/glass/drive.ts';
import { mountUnit } from '../../../../src-main/adapters/virtual-bench/glass/unit.ts';
import { seededRandom } from '../../../../src-main/adapters/virtual-bench/glass/random.ts';

const SIDE = 48;
const AT_REST = { responseMs: 250, tolerance: 0.07, patienceMs: 0 };
const DRIVEN = { responseMs: 250, tolerance: 0.07, patienceMs: 1500 };

/** Half the view darkens by 100 levels once `drive` is called, covering 90% of the way in `responseMs`. */
function scene({ responseMs = 250, lagMs = 0, frameMs = 33, stills = false }) {
  const random = seededRandom(1, 'sensor');
  let [nowMs, drivenAtMs] = [0, Infinity];
  const shown = () => 1 - 0.1 ** (Math.max(0, nowMs - lagMs - drivenAtMs) / responseMs);
  async function preview() {
    nowMs += frameMs;
    const level = (_, at) => 180 - (at % SIDE < SIDE / 2 ? 100 * shown() : 0) + 6 * random();
    return { widthPx: SIDE, heightPx: SIDE, pixels: Uint8Array.from({ length: SIDE ** 2 }, level), atMs: nowMs };
  }
  async function capture() {
    const { pixels, atMs } = await preview();
    const bytes = await sharp(pixels, { raw: { width: SIDE, height: SIDE, channels: 1 } })
      .png()
      .toBuffer();
    return { bytes, atMs, shown: shown() };
  }
  const settling = new Settling({ capture, preview: stills ? undefined : preview }, { nowMs: () => nowMs });
  return { settling, drive: () => (drivenAtMs = nowMs) };
}

it('waits for the pattern, whatever the lag, the frame rate and the kind of source', async () => {
  const rigs = fc.record({
    responseMs: fc.integer({ min: 50, max: 250 }),
    lagMs: fc.integer({ min: 0, max: 800 }),
    frameMs: fc.integer({ min: 15, max: 700 }),
    stills: fc.boolean(),
  });
  const settles = fc.asyncProperty(rigs, async (rig) => {
    const { settling, drive } = scene(rig);
    await settling.take(AT_REST);
    drive();
    expect((await settling.take(DRIVEN)).shown).toBeGreaterThan(0.89);
  });
  await fc.assert(settles, { numRuns: 30 });
});

it('follows the glass and not the datasheet', async () => {
  const waitedMs = async (responseMs) => {
    const { settling, drive } = scene({ responseMs });
    await settling.take(AT_REST);
    const startMs = drive();
    return (await settling.take(DRIVEN)).atMs - startMs;
  };
  expect(await waitedMs(60)).toBeLessThan(250);
  expect(await waitedMs(750)).toBeGreaterThan(450);
});

it('believes an unchanged picture only after its patience', async () => {
  const { settling } = scene({});
  await settling.take(AT_REST);
  expect((await settling.take(DRIVEN)).atMs).toBeGreaterThan(1500);
});

it('gives up on a picture that keeps moving', async () => {
  let frames = 0;
  const preview = async () => {
    const random = seededRandom(frames++, 'shake');
    return {
      widthPx: 9,
      heightPx: 9,
      pixels: Uint8Array.from({ length: 81 }, () => 255 * random()),
      atMs: frames * 33,
    };
  };
  const settling = new Settling({ preview }, { nowMs: () => frames * 33 });
  await expect(settling.take(DRIVEN)).rejects.toMatchObject({ code: 'camera-unsteady' });
});

it('settles on stills that each shift by up to 2 px, and still waits for the pattern', async () => {
  const module = loadModule('TM81ABCWVBYA');
  const unit = mountUnit(module, { seed: 1, rig: { mmPerPixel: 0.03, marginMm: 1.5, shiftPx: 2 } });
  const shownIn = new Map();
  let queue = ['unpowered'];
  async function capture() {
    const pattern = queue.length > 1 ? queue.shift() : queue[0];
    const frame = await unit.photograph(patternDrive(module.geometry, pattern, unit.rig), shownIn.size);
    const bytes = await encodeJpeg(frame, unit.rig);
    return { bytes, atMs: shownIn.set(bytes, pattern).size * 1000 };
  }
  // The camera lags by a shot.
  const fixture = { show: async (pattern) => (queue = [queue.at(-1), pattern]) };
  const bench = { fixture, camera: { capture }, clock: { nowMs: () => shownIn.size * 1000 } };
  const { pictures } = await photographPatterns(module, bench, {}, () => {});
  const driven = ['checker', 'checker-inverse', 'on', 'on-low'];
  expect(driven.map((pattern) => shownIn.get(pictures[pattern]))).toEqual(driven);
});
