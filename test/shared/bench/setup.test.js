import { describe, expect, it } from 'vitest';
import { mapDust, setDustAside } from '../../../src-shared/bench/dust.ts';
import { differencesFrom, standingOf } from '../../../src-shared/bench/known-unit.ts';
import { summariseStudy } from '../../../src-shared/bench/study.ts';
import { compareWiped } from '../../../src-shared/lot/wipe.ts';
import { english } from '../../../src-shared/messages/index.ts';

const spot = (xMm, lengthMm, more) => ({
  kind: 'spot',
  polarity: 'dark',
  xMm,
  yMm: 2,
  lengthMm,
  widthMm: lengthMm,
  ...more,
});
const DEAD = { kind: 'dead-dot', xMm: 1, yMm: 1, lengthMm: 0, widthMm: 0, column: 1, row: 1 };

/** 40 pixels a millimetre, with the glass's origin at `leftPx`. */
function seen(leftPx, observations, widthPx = 2000) {
  const map = { centreXMm: 0, centreYMm: 0, radiusMm: 1, x: [leftPx, 40, 0], y: [0, 0, 40] };
  return { observations, retake: [], limits: [], frames: [{ widthPx, heightPx: 600, mmPerPixel: 0.025, map }] };
}

describe('the dust map', () => {
  const map = mapDust('A', 'positive', seen(0, [spot(5, 0.2), spot(9, 0.2)]), seen(40, [spot(4, 0.2), spot(9, 0.2)]));

  it('holds what kept its pixel, and not what went with the module', () => {
    expect(map.specks).toEqual([{ xPx: 200, yPx: 80, lengthPx: 8, widthPx: 8 }]);
    expect(() => mapDust('A', 'positive', seen(0, []), seen(4, []))).toThrow('hardly moved');
  });

  it.each([
    ['the speck', seen(80, [spot(3, 0.22)]), 1],
    ['a larger mark', seen(80, [spot(3, 0.35)]), 0],
    ['a bright mark', seen(80, [spot(3, 0.2, { polarity: 'bright' })]), 0],
    ['a dead dot', seen(80, [{ ...DEAD, xMm: 3, yMm: 2 }]), 0],
    ['a mark beside it', seen(80, [spot(3.3, 0.2)]), 0],
    ['another frame size', seen(80, [spot(3, 0.2)], 3000), 0],
  ])('sets aside only the speck: %s', (_, given, count) => {
    const { examination, setAside } = setDustAside(given, 'positive', [map]);
    expect([setAside.length, examination.limits.length, examination.observations.length]).toEqual([
      count,
      count,
      1 - count,
    ]);
  });
});

it('lets wiping remove dust, but no fault, no driven mark and no first measurement', () => {
  const stays = [spot(9, 0.3), DEAD, spot(12, 0.3, { poweredOnly: true })];
  const { wipedAway, observations } = compareWiped(
    [spot(5, 0.4), ...stays],
    [spot(9.02, 0.24), spot(20, 0.2)],
    'positive',
  );
  expect(wipedAway).toEqual([spot(5, 0.4)]);
  expect(observations).toEqual([...stays, spot(20, 0.2)]);
});

it('fails a known unit whose marks drift, vanish or appear', () => {
  const reading = (...findings) => ({ verdict: 'reject', findings });
  const against = (...findings) => english(differencesFrom(reading(spot(5, 0.3)), reading(...findings)));
  expect(against(spot(5.02, 0.31), spot(9, 0.07))).toBe('');
  expect(against(spot(5, 0.36))).toContain('now measures 0.36');
  expect(against(spot(9, 0.3))).toMatch(/Not found.*New/);
});

it('makes a passed check due after a shift or a change of set-up', () => {
  const check = { kind: 'known-unit-check', at: '2025-01-01T06:00:00Z', body: { setUp: 'a', differences: [] } };
  const stateAt = (time, setUp) => standingOf(check, setUp, new Date(`2025-01-01T${time}:00Z`)).state;
  expect([stateAt('13:59', 'a'), stateAt('14:00', 'a'), stateAt('07:00', 'b')]).toEqual(['passed', 'due', 'due']);
});

describe('a study', () => {
  const unit = (truth, verdicts) => ({ truth, trials: verdicts.map((verdict) => ({ verdict, findings: [] })) });

  it('counts misses and false alarms, leaving out retakes', () => {
    const study = summariseStudy([
      unit('bad', ['accept', 'reject', 'review', 'retake']),
      unit('good', ['accept', 'accept']),
    ]);
    expect(study).toMatchObject({ consistent: 1, repeated: 2, reviews: 1, retakes: 1 });
    expect(study.miss).toMatchObject({ count: 1, of: 3, outcome: 'missed' });
    expect(study.miss.upperBound).toBeCloseTo(0.8646, 3);
    expect(study.falseAlarm).toMatchObject({ count: 0, of: 2, outcome: 'unproven' });
  });

  it('takes 149 trials without a miss to prove 2%', () => {
    const outcome = (trials) => summariseStudy([unit('bad', Array(trials).fill('reject'))]).miss.outcome;
    expect([outcome(0), outcome(148), outcome(149)]).toEqual(['unmeasured', 'unproven', 'met']);
  });

  it('pools the deviation of lengths', () => {
    const trials = [0.29, 0.3, 0.31].map((lengthMm) => ({ verdict: 'reject', findings: [spot(5, lengthMm)] }));
    expect(summariseStudy([{ truth: 'bad', trials }]).sizeDeviationMm).toBeCloseTo(0.01, 6);
  });
});
