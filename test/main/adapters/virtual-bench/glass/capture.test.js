import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { randomRig, renderCapture } from '../../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { mountUnit } from '../../../../../src-main/adapters/virtual-bench/glass/unit.ts';
import { dotCentreMm } from '../../../../../src-shared/panel/geometry.ts';
import { SMALL, SMALL_NEGATIVE } from './panels.js';
import { difference, greenAt, PLAIN_RIG, shoot } from './photometry.js';

/** The top three rows of dots: # selected, + half way, . unselected. */
async function read(pattern, defects, module = SMALL, rig = {}) {
  const frame = await shoot(module, pattern, defects, rig);
  const full = await shoot(module, 'on', [], rig);
  const ground = greenAt(full, -1, -1);
  const sign = (column, row) => {
    const { xMm, yMm } = dotCentreMm(module.geometry, column, row);
    const level = (greenAt(frame, xMm, yMm) - ground) / (greenAt(full, xMm, yMm) - ground);
    return level > 0.8 ? '#' : level > 0.3 ? '+' : '.';
  };
  return [0, 1, 2].map((row) => Array.from({ length: 10 }, (_, column) => sign(column, row)).join('')).join(' ');
}

describe('the dots', () => {
  test.each([SMALL, SMALL_NEGATIVE])('of a $polarity module show a checker through a poor lens', async (module) => {
    const rig = { rotationDeg: -5, tiltX: 0.03, tiltY: 0.03, distortion: 0.03, shiftPx: 12 };
    expect(await read('checker', [], module, rig)).toBe('#.#.##.#.# .#.#..#.#. #.#.##.#.#');
  });

  test.each([
    [{ kind: 'open-segment', column: 6 }, 'on', '######.### ######.### ######.###'],
    [{ kind: 'open-common', row: 1 }, 'on', '########## .......... ##########'],
    [{ kind: 'dead-dot', column: 2, row: 1 }, 'on', '########## ##.####### ##########'],
    [{ kind: 'stuck-dot', column: 2, row: 1 }, 'off', '.......... ..#....... ..........'],
    [{ kind: 'stuck-dot', column: 2, row: 1 }, 'on-low', '++++++++++ ++++++++++ ++++++++++'],
    [{ kind: 'stuck-dot', column: 2, row: 1 }, 'unpowered', '.......... .......... ..........'],
    [{ kind: 'short', column: 1 }, 'checker', '#++.##.#.# .++#..#.#. #++.##.#.#'],
    [{ kind: 'short', row: 0 }, 'checker', '++++++++++ ++++++++++ #.#.##.#.#'],
    [{ kind: 'no-display' }, 'on', '.......... .......... ..........'],
  ])('show %j in %s', async (defect, pattern, expected) => {
    expect(await read(pattern, [defect])).toBe(expected);
  });

  test('differ from the gap when unselected', async () => {
    const frame = await shoot(SMALL, 'off');
    expect(greenAt(frame, 0.25, 0.3) / greenAt(frame, 3.25, 0.3)).toBeCloseTo(0.956, 1);
    expect(greenAt(frame, 0.25, 0.3)).toBeLessThan(greenAt(frame, 3.25, 0.3));
  });

  test('take any level, with the true area, place and blur', async () => {
    const unit = mountUnit(SMALL, { seed: 1, rig: { ...PLAIN_RIG, rotationDeg: 1, cornerRadiusMm: 0.1, blurPx: 2 } });
    const levels = new Float32Array(80);
    const blank = await unit.photograph({ levels }, 3);
    levels[17] = 0.7;
    const frame = await unit.photograph({ levels }, 3);
    const seen = difference(frame, blank);
    const centre = frame.pixelOf(5.05, 1);
    expect(Math.hypot(seen.x - centre.x, seen.y - centre.y)).toBeLessThan(0.07);
    expect((-seen.sum / seen.peak) * 0.025 ** 2).toBeCloseTo(0.5 * 0.6 - (4 - Math.PI) * 0.1 ** 2, 2);
    // A rounded dot 20 pixels wide has a variance of 31.8 of its own.
    expect(Math.sqrt(seen.varianceX - 31.8)).toBeCloseTo(2, 0);
    await expect(unit.photograph({ levels: new Float32Array(3) }, 0)).rejects.toThrow('80 dots');
  });
});

describe('the camera', () => {
  test('sees lit glass in zone B and a dark bezel beyond it', async () => {
    const frame = await shoot(SMALL, 'off');
    expect(greenAt(frame, -2.25 - 0.6, 2)).toBeCloseTo(greenAt(frame, -1, 2), 2);
    expect(greenAt(frame, -2.25 - 1.1, 2)).toBeLessThan(0.03);
  });

  test('keeps grain fixed to the glass while noise changes', async () => {
    const pair = (rig) => Promise.all([0, 1].map((frame) => shoot(SMALL, 'off', [], { shiftPx: 0, ...rig }, frame)));
    const [grainy, noisy] = [await pair({ grain: 0.03 }), await pair({ noise: 0.02 })];
    expect(difference(grainy[0], await shoot(SMALL, 'off', [], { shiftPx: 0 })).peak).toBeGreaterThan(0.03);
    expect(difference(...grainy).peak).toBe(0);
    expect(difference(...noisy).peak).toBeGreaterThan(0.03);
  });

  test('washes out the checker when far out of focus', async () => {
    const [sharpFrame, blurred] = [await shoot(SMALL, 'checker'), await shoot(SMALL, 'checker', [], { blurPx: 16 })];
    const contrast = (frame) => Math.abs(greenAt(frame, 1.45, 2.4) - greenAt(frame, 1.45, 1.7));
    expect(contrast(blurred)).toBeLessThan(contrast(sharpFrame) / 3);
  });
});

describe('a capture', () => {
  test('has six JPEGs that depend on the seed alone', async () => {
    const all = await renderCapture(SMALL, { seed: 7 });
    expect(Object.keys(all)).toEqual(['unpowered', 'off', 'on', 'on-low', 'checker', 'checker-inverse']);
    expect(await sharp(all.on).metadata()).toMatchObject({ format: 'jpeg', channels: 3 });
    const again = async (seed) => Buffer.compare((await renderCapture(SMALL, { seed, patterns: ['on'] })).on, all.on);
    expect(await again(7)).toBe(0);
    expect(await again(8)).not.toBe(0);
  });

  test('has one channel from a monochrome camera', async () => {
    const { on } = await renderCapture(SMALL, { seed: 7, patterns: ['on'], rig: { monochrome: true } });
    expect((await sharp(on).metadata()).channels).toBe(1);
  });

  test('holds the whole lit window on every harsh rig', async () => {
    for (let seed = 0; seed < 25; seed++) {
      const unit = mountUnit(SMALL, { seed, rig: randomRig(seed, 'harsh') });
      const frame = await unit.photograph({ levels: new Float32Array(80) }, seed);
      for (const [xMm, yMm] of [
        [-3.05, -3.05],
        [9.55, -3.05],
        [-3.05, 8.55],
        [9.55, 8.55],
      ]) {
        const [corner, beside] = [frame.pixelOf(xMm, yMm), frame.pixelOf(xMm + 0.1, yMm)];
        expect(Math.min(corner.x, corner.y, frame.widthPx - corner.x, frame.heightPx - corner.y)).toBeGreaterThan(5);
        expect(0.1 / Math.hypot(beside.x - corner.x, beside.y - corner.y)).toBeLessThanOrEqual(0.035);
      }
    }
  });
});
