import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { expect, test } from 'vitest';
import { english } from '../../../src-shared/messages/index.ts';
import { wordsIn } from '../../../src-shared/messages/language.ts';
import { samplingPlan } from '../../../src-shared/sampling/plan.ts';
import { positionOf, replay } from '../../../src-shared/switching/derive.ts';
import { limitNumber } from '../../../src-shared/switching/limit-numbers.ts';
import { lookalikes } from '../../../src-shared/lot/lookalikes.ts';
import { classStanding } from '../../../src-shared/switching/standing.ts';
import { englishIn } from '../../support/english.js';
import { Clerk } from './model.js';

function lot(defectives, { standard = 'gb2828', severity = 'normal', lotSize = 1000, aql = '0.65' } = {}) {
  const [plan] = samplingPlan({ lotSize, standard, level: 'II', severity, classes: [{ name: 'major', aql }] }).classes;
  const verdict = defectives >= plan.reject ? 'reject' : 'accept';
  const judged = { verdict, defectives, inspected: plan.sampleSize, standard, severity };
  return { kind: 'lot', lot: '7', className: 'major', ...plan, ...judged };
}
const ruling = (kind) => ({ kind, who: '王' });
const times = (count, step) => Array(count).fill(step);
const standing = (history) => classStanding(replay(history), 'major', 'gb2828');

/** Spells of good and of bad lots, with rulings at any time and a few lots on the wrong plan. */
function* walk(seed, standard, clerk) {
  const random = mersenne(seed);
  const pick = (choices) => choices[uniformInt(random, 0, choices.length - 1)];
  const aql = pick(['0.65', '1.5']);
  const sizes = pick([[20], [20, 200], [200, 1000, 3000], [3000]]);
  for (let spell = 0; spell < 14; spell++) {
    const counts = pick([[0], [...times(12, 0), 1, 1, 2], [0, 0, 0, 1, 2, 3], [0, 1, 9, 9]]);
    for (let count = 0; count < 30; count++) {
      const wrong = clerk.state === 'discontinued' || pick([...times(15, false), true]);
      const severity = wrong ? pick(['normal', 'tightened', 'reduced']) : clerk.state;
      yield lot(pick(counts), { standard, severity, aql, lotSize: pick(sizes) });
      const kind = pick([
        ...times(30, null),
        ...times(6, 'reduce'),
        ...times(3, 'steady'),
        'resume',
        'resume',
        'irregular',
        'withdraw',
      ]);
      if (kind) yield ruling(kind);
    }
  }
}

test.each(['gb2828', 'mil-std-105e'])('long histories under %s agree with the model at every step', (standard) => {
  const [causes, sentences, differences] = [new Set(), new Set(), []];
  for (let seed = 1; seed <= 20; seed++) {
    const [clerk, history] = [new Clerk(standard), []];
    for (const step of walk(seed, standard, clerk)) {
      history.push(step);
      clerk.note(step);
      const { state, reducible, whyCoded, nextCoded } = classStanding(replay(history), 'major', standard);
      if (state !== clerk.state || reducible !== clerk.earned) differences.push({ seed, step: history.length });
      causes.add(positionOf(replay(history), 'major').cause.code);
      for (const sentence of [whyCoded, ...nextCoded]) sentences.add(sentence);
    }
  }
  expect(differences.slice(0, 3)).toEqual([]);
  const moves = [
    'start',
    'tightened',
    'relaxed',
    'discontinued',
    'resume',
    'reduce',
    'rejected',
    'irregular',
    'withdraw',
  ];
  expect(causes).toEqual(new Set(standard === 'gb2828' ? moves : [...moves, 'gap']));
  expect([...sentences].filter((text) => englishIn(wordsIn('zh').say(text)).length > 0)).toEqual([]);
});

test('two rejections tighten within five lots, and not within six', () => {
  const apart = (between) => standing([lot(2), ...times(between, lot(0)), lot(2)]);
  expect(apart(2)).toMatchObject({ state: 'tightened', why: '2 of 4 consecutive lots were rejected on normal.' });
  expect([apart(3).state, apart(4).state]).toEqual(['tightened', 'normal']);
  expect(standing([lot(2), lot(0)]).next[0]).toBe('To tightened: another rejection within the next 3 lots.');
  expect(classStanding(replay([lot(2), lot(2)]), 'minor', 'gb2828').state).toBe('normal');
});

test('the score grows by 2 or 3, and a narrow pass resets it', () => {
  const wide = (defectives) => lot(defectives, { aql: '1.5' });
  expect(wide(0)).toMatchObject({ sampleSize: 80, accept: 3 });
  expect(standing([lot(1), wide(2)]).next[1]).toContain('(now 5)');
  expect(standing([lot(1), wide(3)]).next[1]).toContain('(now 0)');
  expect([14, 15].map((count) => standing(times(count, lot(0))).reducible)).toEqual([false, true]);
});

test('small samples need more than ten lots for a limit number', () => {
  const small = lot(0, { standard: 'mil-std-105e', lotSize: 20 });
  expect([15, 16].map((count) => standing(times(count, small)).reducible)).toEqual([false, true]);
  expect([319, 320, 799, 800].map((units) => limitNumber(units, '0.65'))).toEqual([undefined, 0, 0, 2]);
  expect([limitNumber(19, '1000'), limitNumber(20, '1000'), limitNumber(40000, '0.010')]).toEqual([undefined, 181, 0]);
});

test('a retyped lot number is warned of, and the next one is not', () => {
  const known = { lot: 'L-0042', supplier: 'Acme', module: 'P', receivedOn: '2026-01-05', verdict: 'reject' };
  const warned = (number, supplier = 'ACME') => english(lookalikes([known], { lot: number, supplier, module: 'P' }));
  expect(warned('l 42')).toContain('duplicate');
  expect(warned('L-0042-R1')).toContain('resubmission');
  expect(warned('L-0042', 'Acme Ltd')).toContain("supplier's name");
  expect(['L-0043', 'L-00421', 'L-402'].map((number) => warned(number))).toEqual(['', '', '']);
});
