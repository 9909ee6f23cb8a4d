import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadModule } from '../../../src-main/features/catalog/load.ts';
import { judge } from '../../../src-shared/criteria/judge.ts';
import { flickerPercent, responseMs } from '../../../src-shared/optics/motion.ts';

const WITH_MINIMUM = loadModule('TM402CDBW6-1');
const TYPICAL_ONLY = loadModule('TM81ABCWVBYA');
const gauge = { blurMm: 0.03, smallestSpotMm: 0.07, mmPerPixel: 0.03 };
const sound = { contrastRatio: 6, uniformityPercent: 85, background: { x: 0.35, y: 0.5 }, crosstalkPercent: 2 };
const limitSample = { id: 'sample', who: 'QA', at: '2026-03-04T09:30:00.000Z', optics: sound, mmPerPixel: 0.03 };
const backgroundOf = (module) => (module.part === WITH_MINIMUM.part ? { x: 0.3, y: 0.36 } : sound.background);
const judged = (module, changes, options) =>
  judge(module, [], { optics: { ...sound, background: backgroundOf(module), ...changes }, gauge, ...options });

describe('against the catalog', () => {
  it.each([
    [WITH_MINIMUM, { contrastRatio: 3 }, 'accept'],
    [WITH_MINIMUM, { contrastRatio: 2.5 }, 'review'],
    [TYPICAL_ONLY, { contrastRatio: 2.5 }, 'accept'],
    [TYPICAL_ONLY, { uniformityPercent: 58 }, 'accept'],
    [TYPICAL_ONLY, { uniformityPercent: 45 }, 'review'],
    [TYPICAL_ONLY, { background: { x: 0.2, y: 0.2 } }, 'review'],
    [TYPICAL_ONLY, { background: { x: 0.41, y: 0.54 } }, 'accept'],
    [TYPICAL_ONLY, { contrastRatio: 1.8 }, 'review'],
    [WITH_MINIMUM, { uniformityPercent: 45 }, 'review'],
    [TYPICAL_ONLY, { dotWidthRatio: 0.78 }, 'accept'],
    [TYPICAL_ONLY, { dotWidthRatio: 0.7 }, 'review'],
    [TYPICAL_ONLY, { dotHeightRatio: 1.3 }, 'review'],
    [TYPICAL_ONLY, { responseOnMs: 280, frameMs: 33 }, 'accept'],
    [TYPICAL_ONLY, { responseOffMs: 290, frameMs: 33 }, 'review'],
  ])('case %#: %o', (module, changes, verdict) => expect(judged(module, changes).verdict).toBe(verdict));

  it("names a misshapen dot under the table's own item, and follows its limits", () => {
    const dots = { misshapenDots: [{ column: 12, row: 4, ratio: 0.75 }] };
    const { verdict, reasons, possibleClasses } = judged(WITH_MINIMUM, dots);
    expect([verdict, possibleClasses]).toEqual(['review', ['minor']]);
    expect(reasons[0]).toMatch(/column 12, row 4.*appendix B/);
    const lenient = structuredClone(WITH_MINIMUM);
    lenient.criteria.items.find(({ kinds }) => kinds.includes('segment-width')).rows[0].when =
      '0.7 dotWidth <= a <= 1.3 dotWidth';
    expect(judged(lenient, dots).verdict).toBe('accept');
  });

  it('never rejects', async () => {
    const reading = fc.double({ min: 0, max: 1000, noNaN: true });
    const names = ['contrastRatio', 'uniformityPercent', 'dotWidthRatio', 'responseOnMs', 'flickerPercent'];
    const readings = fc.record(Object.fromEntries(names.map((name) => [name, reading])));
    await fc.assert(
      fc.property(readings, (optics) => judged(WITH_MINIMUM, optics).verdict !== 'reject'),
      { seed: 1 },
    );
  });
});

describe('against a limit sample', () => {
  it.each([
    [{ contrastRatio: 5.5 }, 1, 'accept'],
    [{ contrastRatio: 5 }, 1, 'review'],
    [{ contrastRatio: 5 }, 0, 'reject'],
    [{ contrastRatio: 4.5 }, 1, 'reject'],
    [{ contrastRatio: 4.5 }, 2, 'review'],
    [{ uniformityPercent: 72 }, 1, 'reject'],
    [{ crosstalkPercent: 7 }, 1, 'reject'],
    [{ background: { x: 0.35, y: 0.45 } }, 1, 'reject'],
  ])('%o with a guard band of %d is %s', (changes, guardBand, verdict) => {
    expect(judged(TYPICAL_ONLY, changes, { limitSample, guardBand }).verdict).toBe(verdict);
  });

  it('never lowers a floor', () => {
    const pale = { ...limitSample, optics: { ...sound, contrastRatio: 1.5 } };
    expect(judged(TYPICAL_ONLY, { contrastRatio: 1.6 }, { limitSample: pale }).verdict).toBe('review');
  });

  it('does not reject by a sample from another rig', () => {
    const result = judged(TYPICAL_ONLY, { contrastRatio: 3 }, { limitSample: { ...limitSample, mmPerPixel: 0.02 } });
    expect(result.verdict).toBe('review');
    expect(result.reasons[1]).toMatch(/another camera/);
  });
});

it('says of each criterion whether the bench resolves it', () => {
  const statusOf = (kind, changes) => {
    const { id } = TYPICAL_ONLY.criteria.items.find(({ kinds }) => kinds.includes(kind));
    const { resolving } = judge(TYPICAL_ONLY, [], { gauge: { ...gauge, ...changes } });
    return resolving.find((each) => each.id === id).status;
  };
  expect(statusOf('spot')).toBe('resolved');
  expect(statusOf('line')).toBe('inferred');
  expect(statusOf('spot', { blurMm: 0.05 })).toBe('inferred');
  expect(statusOf('spot', { smallestSpotMm: 0.12 })).toBe('unresolved');
  expect(statusOf('dead-dot', { smallestSpotMm: 0.12 })).toBe('resolved');
});

describe('a burst', () => {
  const filmed = (shareAt) => Array.from({ length: 90 }, (_, at) => ({ atMs: 33 * at, share: shareAt(33 * at) }));

  it("gives the response whatever the camera's lag", async () => {
    const property = fc.property(fc.integer({ min: 300, max: 1500 }), fc.nat(1000), (rampMs, lagMs) => {
      const course = filmed((atMs) => Math.min(1, Math.max(0, (atMs - lagMs) / rampMs)));
      return Math.abs(responseMs(course) - 0.8 * rampMs) <= 5;
    });
    await fc.assert(property, { seed: 1 });
  });

  it('tells flicker from creep', () => {
    expect(flickerPercent(filmed((atMs) => 1 + 0.05 * Math.sin(atMs / 20)))).toBeCloseTo(10, 0);
    expect(flickerPercent(filmed((atMs) => atMs / 10_000))).toBe(0);
  });
});
