import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { codeLetterFor } from '../../../src-shared/sampling/code-letters.ts';
import { AQLS, LEVELS, SEVERITIES, STANDARDS } from '../../../src-shared/sampling/names.ts';
import { lookUpPlan } from '../../../src-shared/sampling/tables.ts';

const LETTERS = [...'ABCDEFGHJKLMNPQR'];
const ROW_STARTS = [2, 9, 16, 26, 51, 91, 151, 281, 501, 1201, 3201, 10001, 35001, 150001, 500001];
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

function cell(...where) {
  const { sampleSize, accept, reject } = lookUpPlan(...where);
  return [sampleSize, accept, reject];
}

const everyCell = SEVERITIES.flatMap((severity) =>
  LETTERS.flatMap((letter) => AQLS.map((aql) => [severity, letter, aql])),
);

describe('code letters', () => {
  it.each([
    [1, 'II', 'A'],
    [8, 'III', 'B'],
    [280, 'II', 'G'],
    [281, 'II', 'H'],
    [1200, 'S-4', 'F'],
    [500_000, 'I', 'M'],
    [500_001, 'III', 'R'],
  ])('a lot of %i at level %s is %s', (lotSize, level, letter) => {
    expect(codeLetterFor(lotSize, level)).toBe(letter);
  });

  it('equal the verified table at both ends of every row', () => {
    const rowEnds = [...ROW_STARTS.slice(1).map((start) => start - 1), 1e9];
    for (const sizes of [ROW_STARTS, rowEnds]) {
      const letters = sizes.flatMap((size) => LEVELS.map((level) => codeLetterFor(size, level)));
      expect(sha256(letters.join(''))).toBe('feb9ef270e8ad08c88cdb4300b77c9654a0b9609942ca6b2c165f56086f2c1c8');
    }
  });
});

describe('single plans', () => {
  it.each([
    ['gb2828', 'normal', 'K', '1.0', [125, 3, 4]],
    ['gb2828', 'normal', 'H', '0.65', [80, 1, 2]],
    ['gb2828', 'normal', 'G', '0.65', [20, 0, 1]],
    ['gb2828', 'normal', 'R', '1000', [3, 44, 45]],
    ['gb2828', 'tightened', 'A', '10', [2, 0, 1]],
    ['gb2828', 'reduced', 'J', '1.0', [32, 1, 2]],
    ['mil-std-105e', 'tightened', 'A', '10', [8, 1, 2]],
    ['mil-std-105e', 'tightened', 'Q', '0.025', [3150, 1, 2]],
    ['mil-std-105e', 'reduced', 'J', '1.0', [32, 1, 3]],
  ])('%s %s %s at AQL %s is %j', (standard, severity, letter, aql, expected) => {
    expect(cell(standard, severity, letter, aql)).toEqual(expected);
  });

  // The digests are of independent transcriptions, as lines of "severity,letter,aql,n,Ac,Re".
  it.each([
    ['gb2828', 'd23f55f3f0710791c1d5653afed4856a8d382930ea71983a075d9dfec671e914'],
    ['mil-std-105e', '1158a24d42de4ff064dec1e324551d0cc1078eeb7a7a935945553bdd18b0809b'],
  ])('%s equals the verified tables in every cell', (standard, digest) => {
    const lines = everyCell.map((where) => [...where, ...cell(standard, ...where)].join());
    expect(sha256(lines.join('\n'))).toBe(digest);
  });

  it.each(STANDARDS)('%s leaves a gap between Ac and Re only where the standard does', (standard) => {
    const gaps = everyCell.filter((where) => cell(standard, ...where)[2] !== cell(standard, ...where)[1] + 1);
    expect([...new Set(gaps.map(([severity]) => severity))]).toEqual(standard === 'gb2828' ? [] : ['reduced']);
  });

  it.each(STANDARDS)('%s never asks for fewer units at a later letter', (standard) => {
    for (const severity of SEVERITIES) {
      for (const aql of AQLS) {
        const sizes = LETTERS.map((letter) => cell(standard, severity, letter, aql)[0]);
        expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
      }
    }
  });
});
