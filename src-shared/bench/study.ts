import { msg, type Message } from '../messages/index.ts';
import { isFunctional } from '../panel/finding.ts';
import type { Rate, Reading, StudiedUnit, Study } from './bench-setup.ts';
import { twinOf } from './marks.ts';

/** AIAG Measurement Systems Analysis, attribute study: what an acceptable gauge may get wrong. */
const LIMITS = { miss: 0.02, falseAlarm: 0.05 };
const RISK = 0.05;

function chanceOfAtMost(count: number, of: number, rate: number): number {
  let logTerm = of * Math.log1p(-rate);
  let sum = Math.exp(logTerm);
  for (let k = 1; k <= count; k++) {
    logTerm += Math.log(((of - k + 1) / k) * (rate / (1 - rate)));
    sum += Math.exp(logTerm);
  }
  return sum;
}

/** Clopper and Pearson's exact bound, by bisection. */
function upperBoundOf(count: number, of: number): number {
  if (count >= of) return 1;
  let [low, high] = [0, 1];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (chanceOfAtMost(count, of, middle) > RISK) low = middle;
    else high = middle;
  }
  return high;
}

function rateOf(trials: Reading[], wrong: Reading['verdict'], limit: number): Rate {
  const [count, of] = [trials.filter(({ verdict }) => verdict === wrong).length, trials.length];
  const upperBound = upperBoundOf(count, of);
  const outcome = of === 0 ? 'unmeasured' : count / of > limit ? 'missed' : upperBound > limit ? 'unproven' : 'met';
  return { count, of, limit, upperBound, outcome };
}

const judged = ({ trials }: StudiedUnit) => trials.filter(({ verdict }) => verdict !== 'retake');

function sizeDeviationMm(units: StudiedUnit[]): number | null {
  let [squares, freedom] = [0, 0];
  for (const trials of units.map(judged)) {
    for (const mark of trials[0]?.findings.filter(({ kind }) => !isFunctional(kind)) ?? []) {
      const lengths = trials.flatMap(({ findings }) => twinOf(mark, findings)?.lengthMm ?? []);
      const mean = lengths.reduce((sum, each) => sum + each) / lengths.length;
      squares += lengths.reduce((sum, each) => sum + (each - mean) ** 2, 0);
      freedom += lengths.length - 1;
    }
  }
  return freedom > 0 ? Math.sqrt(squares / freedom) : null;
}

export function summariseStudy(units: StudiedUnit[]): Study {
  const trialsOf = (truth: StudiedUnit['truth']) => units.filter((unit) => unit.truth === truth).flatMap(judged);
  const count = (wanted: Reading['verdict']) =>
    units.flatMap(({ trials }) => trials).filter(({ verdict }) => verdict === wanted).length;
  const repeated = units.map(judged).filter((trials) => trials.length > 1);
  return {
    units,
    repeated: repeated.length,
    consistent: repeated.filter((trials) => new Set(trials.map(({ verdict }) => verdict)).size === 1).length,
    sizeDeviationMm: sizeDeviationMm(units),
    miss: rateOf(trialsOf('bad'), 'accept', LIMITS.miss),
    falseAlarm: rateOf(trialsOf('good'), 'reject', LIMITS.falseAlarm),
    reviews: count('review'),
    retakes: count('retake'),
  };
}

const percent = (share: number) => Number((100 * share).toFixed(1));

function rateMessage(rate: 'miss' | 'falseAlarm', { count, of, limit, upperBound, outcome }: Rate): Message {
  if (outcome === 'unmeasured') return msg(`study.unmeasured.${rate}`);
  const verdict = msg(`study.outcome.${outcome}`, { limit: percent(limit) });
  return msg('study.rate', { rate, count, of, percent: percent(count / of), most: percent(upperBound), verdict });
}

export const studyMessages = (study: Study): Message[] => [
  msg('study.repeatability', { consistent: study.consistent, repeated: study.repeated }),
  study.sizeDeviationMm === null
    ? msg('study.noMarkTwice')
    : msg('study.deviation', { sizeDeviationMm: study.sizeDeviationMm.toFixed(4) }),
  rateMessage('miss', study.miss),
  rateMessage('falseAlarm', study.falseAlarm),
  msg('study.leftOut', { reviews: study.reviews, retakes: study.retakes }),
];
