import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  randomDefect,
  randomScene,
  seededRandom,
  truthOf,
} from '../../../../../src-main/adapters/virtual-bench/glass/capture.ts';
import { SCENE_NAMES } from '../../../../../src-main/adapters/virtual-bench/glass/scenes.ts';
import { dotCentreMm, nearestDot, viewingArea } from '../../../../../src-shared/panel/geometry.ts';
import { FUNCTIONAL_KINDS, MEASURED_KINDS } from '../../../../../src-shared/panel/finding.ts';
import { GRAPHIC, SMALL, SMALL_NEGATIVE } from './panels.js';
import { difference, shoot } from './photometry.js';

const panels = fc.constantFrom(SMALL, SMALL_NEGATIVE, GRAPHIC);

function outsideZoneMm({ geometry }, { xMm, yMm }) {
  const area = viewingArea(geometry);
  return Math.max(area.xMm - xMm, xMm - area.xMm - area.widthMm, area.yMm - yMm, yMm - area.yMm - area.heightMm);
}

describe.each([...MEASURED_KINDS, ...FUNCTIONAL_KINDS])('a random %s', (kind) => {
  test('has that kind and lies in zone A', () => {
    fc.assert(
      fc.property(panels, fc.nat(), (panel, seed) => {
        const [truth] = truthOf(panel, [randomDefect(panel, kind, seededRandom(seed))]);
        expect(truth.kind).toBe(kind);
        expect(outsideZoneMm(panel, truth)).toBeLessThan(0);
        expect(truth.lengthMm).toBeGreaterThanOrEqual(kind === 'line' ? 3 * truth.widthMm : truth.widthMm);
      }),
    );
  });

  test('can be seen on either polarity', async () => {
    const pattern = { spot: 'off', line: 'off', 'stuck-dot': 'off', short: 'checker' }[kind] ?? 'on-low';
    for (const [seed, panel] of [SMALL, SMALL_NEGATIVE, GRAPHIC].entries()) {
      const defect = randomDefect(panel, kind, seededRandom(seed));
      const rig = { mmPerPixel: 0.035, marginMm: 0 };
      const seen = difference(await shoot(panel, pattern, [defect], rig), await shoot(panel, pattern, [], rig));
      expect(seen.peak).toBeGreaterThan(0.04);
    }
  });
});

test('a random pinhole lies wholly inside a dot', () => {
  fc.assert(
    fc.property(panels, fc.nat(), (panel, seed) => {
      const { xMm, yMm, lengthMm } = randomDefect(panel, 'pinhole', seededRandom(seed));
      const { column, row } = nearestDot(panel.geometry, xMm, yMm);
      const centre = dotCentreMm(panel.geometry, column, row);
      expect(2 * Math.abs(xMm - centre.xMm) + lengthMm).toBeLessThan(panel.geometry.dot.widthMm);
      expect(2 * Math.abs(yMm - centre.yMm) + lengthMm).toBeLessThan(panel.geometry.dot.heightMm);
    }),
  );
});

test('seeds reach every scene and both sides of the zone border, and never leave the lit glass', () => {
  const scenes = Array.from({ length: 500 }, (_, seed) => randomScene(SMALL, seed));
  expect(new Set(scenes.map(({ name }) => name))).toEqual(new Set(SCENE_NAMES));
  const outside = (some) =>
    some.flatMap(({ defects }) => truthOf(SMALL, defects)).map((each) => outsideZoneMm(SMALL, each));
  const border = outside(scenes.filter(({ name }) => name === 'zone-border'));
  expect(new Set(border.map(Math.sign))).toEqual(new Set([-1, 1]));
  expect(Math.max(...outside(scenes))).toBeLessThan(0.5);
  expect(randomScene(SMALL, 12)).toEqual(scenes[12]);
});

test('a dead display hides whatever needs drive to show', () => {
  const spot = { kind: 'spot', xMm: 1, yMm: 1, lengthMm: 0.2, widthMm: 0.2, polarity: 'dark' };
  const defects = [{ kind: 'no-display' }, spot, { ...spot, poweredOnly: true }, { kind: 'open-common', row: 1 }];
  expect(truthOf(SMALL, defects).map(({ kind }) => kind)).toEqual(['no-display', 'spot']);
});
