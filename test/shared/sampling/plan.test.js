import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src-shared/messages/index.ts';
import { AQLS, aqlNamed, LEVELS, SEVERITIES, STANDARDS } from '../../../src-shared/sampling/names.ts';
import { samplingPlan } from '../../../src-shared/sampling/plan.ts';
import { acceptanceProbability, ocCurve, outgoingPercent, planRisks } from '../../../src-shared/sampling/risk.ts';

const classes = [
  { name: 'major', aql: '0.65' },
  { name: 'minor', aql: '1.0' },
];
const plan = (request) => samplingPlan({ standard: 'gb2828', level: 'II', severity: 'normal', classes, ...request });
const figures = (result) => result.classes.map(({ sampleSize, accept, reject }) => [sampleSize, accept, reject].join());

const anyRequest = fc.record({
  lotSize: fc.oneof(fc.integer({ min: 1, max: 600 }), fc.integer({ min: 1, max: 2_000_000 })),
  standard: fc.constantFrom(...STANDARDS),
  level: fc.constantFrom(...LEVELS),
  severity: fc.constantFrom(...SEVERITIES),
  commonLetter: fc.boolean(),
  classes: fc.array(fc.record({ name: fc.constant('major'), aql: fc.constantFrom(...AQLS) }), { minLength: 1 }),
});

describe('a plan', () => {
  it('gives each class its own sample, and draws the largest', () => {
    expect(plan({ lotSize: 400 })).toMatchObject({ codeLetter: 'H', sampleSize: 80 });
    expect(figures(plan({ lotSize: 400 }))).toEqual(['80,1,2', '50,1,2']);
  });

  it('can use the larger code letter for all classes', () => {
    expect(figures(plan({ lotSize: 400, commonLetter: true }))).toEqual(['80,1,2', '80,2,3']);
  });

  it('inspects a small lot whole, and keeps Ac and Re', () => {
    expect(figures(plan({ lotSize: 15 }))).toEqual(['15,0,1', '13,0,1']);
    expect(figures(plan({ lotSize: 1, classes: [{ name: 'major', aql: '10' }] }))).toEqual(['1,1,2']);
  });

  it.each([0, -5, 2.5, NaN, 1e10])('refuses a lot of %d', (lotSize) => {
    expect(() => plan({ lotSize })).toThrow(InputError);
  });

  it('exists for every request, within the lot', () => {
    const holds = (request) =>
      plan(request).classes.every((each) => each.sampleSize >= 1 && each.sampleSize <= request.lotSize);
    return fc.assert(fc.property(anyRequest, holds), { numRuns: 1000 });
  });

  it('reads an AQL as people write it', () => {
    expect(['1', '.65', '0,65', '0.4 %', '0.01'].map(aqlNamed)).toEqual(['1.0', '0.65', '0.65', '0.40', '0.010']);
    expect(['0.7', '', '1e0', '-1', '1,000'].filter(aqlNamed)).toEqual([]);
  });
});

describe('risks', () => {
  const limits = (sampleSize, accept) => ({ aql: '1.0', sampleSize, accept, reject: accept + 1 });

  it.each([
    [80, 2, 0.953447],
    [125, 3, 0.962551],
    [200, 5, 0.983977],
  ])("n %i, Ac %i accepts 1%% defective with SciPy's probability %d", (n, accept, expected) => {
    expect(acceptanceProbability(limits(n, accept), 1)).toBeCloseTo(expected, 6);
  });

  it('counts defects per hundred units by Poisson', () => {
    expect(acceptanceProbability(limits(500, 3), 1, 'poisson')).toBeCloseTo(0.265, 3);
    expect(acceptanceProbability({ aql: '150', sampleSize: 2, reject: 1 }, 150)).toBeCloseTo(Math.exp(-3), 9);
  });

  it('agree with the closed forms for Ac 0', () => {
    const risks = planRisks(limits(13, 0), 130);
    expect(risks.producerRisk).toBeCloseTo(1 - 0.99 ** 13, 9);
    expect(risks.consumerRisk).toBeCloseTo(0.1, 9);
    expect(risks.limitingPercent).toBeCloseTo(100 * (1 - 0.1 ** (1 / 13)), 6);
    expect(risks.outgoingLimitPercent).toBeCloseTo(0.9 * (100 / 14) * (13 / 14) ** 13, 3);
    expect(outgoingPercent(limits(13, 0), 13, 5)).toBe(0);
  });

  it('fall from certain acceptance as quality worsens', () => {
    const falls = (request) => {
      const curve = ocCurve(plan(request).classes[0], request.lotSize).map((point) => point.acceptance);
      return curve[0] === 1 && curve.every((value, index) => value >= 0 && value <= (curve[index - 1] ?? 1) + 1e-12);
    };
    return fc.assert(fc.property(anyRequest, falls));
  });
});
