import { describe, expect, test } from 'vitest';
import { truthOf } from '../../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { SMALL, SMALL_NEGATIVE } from './panels.js';
import { difference, greenAt, shoot } from './photometry.js';

const opaque = { polarity: 'dark', opacity: 1, xMm: 3, yMm: -1.2 };
const ellipseMm2 = (lengthMm, widthMm) => (Math.PI / 4) * lengthMm * widthMm;

async function measure(defects, pattern, rig = {}, module = SMALL) {
  // The same slight noise in both frames keeps rounding to bytes from biasing the sum.
  const dithered = { ...rig, noise: 0.004 };
  const [marked, sound] = [await shoot(module, pattern, defects, dithered), await shoot(module, pattern, [], dithered)];
  const [ground, dot] = [greenAt(sound, -1, -1), greenAt(sound, 0.25, 0.3)];
  const change = difference(marked, sound);
  const lightMm2 = change.sum * (rig.mmPerPixel ?? 0.025) ** 2;
  return { ...change, marked, hiddenMm2: -lightMm2 / ground, electrodeMm2: lightMm2 / (dot - ground) };
}

const expectWithin = (value, wanted, share) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);

describe.each([0.015, 0.035])('at %f mm a pixel', (mmPerPixel) => {
  test('a 0.1 mm spot has its true area and centre', async () => {
    const seen = await measure([{ kind: 'spot', ...opaque, lengthMm: 0.1, widthMm: 0.1 }], 'off', { mmPerPixel });
    expectWithin(seen.hiddenMm2, ellipseMm2(0.1, 0.1), 0.03);
    const centre = seen.marked.pixelOf(3, -1.2);
    expect(Math.hypot(seen.x - centre.x, seen.y - centre.y)).toBeLessThan(0.1);
  });

  test.each([
    [-3, 0],
    [42, 0],
    [10, 120],
  ])('a 0.02 mm line at %i degrees, bent by %i, has its true area', async (angleDeg, bendDeg) => {
    const line = { kind: 'line', ...opaque, lengthMm: 2, widthMm: 0.02, angleDeg, bendDeg };
    expectWithin((await measure([line], 'off', { mmPerPixel })).hiddenMm2, 0.04, 0.03);
  });
});

test('opacity scales a spot, and two in one place hide no more than one', async () => {
  const spot = { kind: 'spot', ...opaque, lengthMm: 0.4, widthMm: 0.3 };
  expectWithin((await measure([{ ...spot, opacity: 0.5 }], 'off')).hiddenMm2, ellipseMm2(0.4, 0.3) / 2, 0.03);
  expectWithin((await measure([spot, spot], 'off')).hiddenMm2, ellipseMm2(0.4, 0.3), 0.03);
});

test('a driven-only spot is absent from the unpowered picture', async () => {
  const spot = { kind: 'spot', ...opaque, lengthMm: 0.3, widthMm: 0.3, poweredOnly: true };
  expect((await measure([spot], 'unpowered')).peak).toBe(0);
  expectWithin((await measure([spot], 'off')).hiddenMm2, ellipseMm2(0.3, 0.3), 0.03);
});

test.each([SMALL, SMALL_NEGATIVE])('a pinhole takes its area from a $polarity dot', async (module) => {
  const pinhole = { kind: 'pinhole', xMm: 0.85, yMm: 1, lengthMm: 0.2, widthMm: 0.15, angleDeg: 30 };
  expectWithin((await measure([pinhole], 'on', {}, module)).electrodeMm2, -ellipseMm2(0.2, 0.15), 0.03);
  expect((await measure([pinhole], 'unpowered', {}, module)).peak).toBe(0);
});

test.each([
  ['bite', -1, 0.1],
  ['bulge', 1, -0.1],
])('a %s is half an ellipse on the edge', async (form, sign, xMm) => {
  const defect = { kind: 'deformation', form, column: 0, row: 1, edge: 'left', lengthMm: 0.3, widthMm: 0.2 };
  const seen = await measure([defect], 'on');
  expectWithin(seen.electrodeMm2, (sign * ellipseMm2(0.3, 0.4)) / 2, 0.04);
  const centroid = seen.marked.pixelOf((-sign * 0.8) / (3 * Math.PI), 1);
  expect(Math.hypot(seen.x - centroid.x, seen.y - centroid.y)).toBeLessThan(0.2);
  expect(truthOf(SMALL, [defect])[0]).toMatchObject({ xMm: expect.closeTo(xMm), yMm: expect.closeTo(1) });
});

test('contrast variation is strongest at half drive, and has half its contrast at its stated extent', async () => {
  const patch = { kind: 'contrast-variation', xMm: 1.45, yMm: 2.4, lengthMm: 2.4, widthMm: 1.4 };
  const [low, full] = [await measure([patch], 'on-low'), await measure([patch], 'on')];
  expect(low.peak).toBeGreaterThan(3 * full.peak);
  expect((await measure([patch], 'unpowered')).peak).toBe(0);
  const lift = (xMm, yMm) => greenAt(low.marked, xMm, yMm) - greenAt(low.marked, 5.05, 2.4);
  expectWithin(lift(0.25, 2.4), low.peak / 2, 0.1);
  expectWithin(lift(1.45, 3.1), low.peak / 2, 0.1);
});
