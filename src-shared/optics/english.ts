import type { CheckName, CheckOutcome, OpticalCheck, Readings } from './readings.ts';

/** What this file exports, and so what another language must. */
export interface OpticalWording {
  OUTCOME_WORDS: typeof OUTCOME_WORDS;
  UNTOLD_WORDS: typeof UNTOLD_WORDS;
  checkName: typeof checkName;
  readingWords: typeof readingWords;
  limitWords: typeof limitWords;
}

const CHECKS: Record<CheckName, [name: string, unit: string]> = {
  'contrast-ratio': ['Contrast ratio', ''],
  uniformity: ['Backlight uniformity', '%'],
  'background-colour': ['Background colour', ''],
  crosstalk: ['Crosstalk', '%'],
  'dot-width': ['Dot width over nominal', ''],
  'dot-height': ['Dot height over nominal', ''],
  'misshapen-dots': ['Dots too wide or narrow', ''],
  'response-on': ['Response time, on', ' ms'],
  'response-off': ['Response time, off', ' ms'],
  flicker: ['Flicker', '%'],
};

const BASES = { catalog: 'catalog', 'limit-sample': 'limit sample', station: "station's own" };

export const OUTCOME_WORDS: Record<CheckOutcome, string> = {
  met: 'met',
  near: 'within the allowance',
  doubtful: 'for review',
  exceeds: 'exceeded',
  'no-limit': 'no limit',
  'not-measured': 'not measured',
};

export const UNTOLD_WORDS: Record<NonNullable<Readings['untold']>, string> = {
  'camera-too-slow': 'The camera is too slow to tell response time or flicker.',
  'no-bridge': 'Response time and flicker need the bridge.',
  'no-change': 'The burst showed no change, so response time and flicker are unknown.',
};

export const checkName = (check: CheckName): string => CHECKS[check][0];

export const withUnit = (check: CheckName, value: number): string => `${Number(value.toFixed(3))}${CHECKS[check][1]}`;

export function readingWords({ check, value, basis }: OpticalCheck, { background }: Readings = {}): string {
  if (check !== 'background-colour') return value === undefined ? '' : withUnit(check, value);
  const colour = background && `x ${background.x.toFixed(3)}, y ${background.y.toFixed(3)}`;
  const other = basis === 'limit-sample' ? 'the sample' : 'the usual colour';
  return [colour, value !== undefined && `${value} from ${other}`].filter(Boolean).join('; ');
}

export function limitWords({ check, basis, min, max, allowance = 0 }: OpticalCheck): string {
  if (!basis) return '';
  if (check === 'background-colour') return `within ${(max ?? 0) + allowance} (${BASES[basis]})`;
  const bounds = [
    min !== undefined && `at least ${withUnit(check, min)}`,
    max !== undefined && `up to ${withUnit(check, max)}`,
  ];
  const allowed = allowance ? `; allowance ${withUnit(check, allowance)}` : '';
  return `${bounds.filter(Boolean).join(' and ')} (${BASES[basis]}${allowed})`;
}

/** The reason for a check that is `doubtful` or `exceeds`. */
export function missWords(miss: OpticalCheck, dots: Readings['misshapenDots'] = []): string {
  const places = dots.slice(0, 3).map(({ column, row, ratio }) => `column ${column}, row ${row}: ${ratio} of nominal`);
  const where = places.length > 0 ? ` (${places.join('; ')})` : '';
  const advice = miss.outcome === 'exceeds' ? '' : '. A person must confirm it';
  const clause = miss.clause ? ` (${miss.clause})` : '';
  return `${checkName(miss.check)}: reads ${readingWords(miss)}${where}, should be ${limitWords(miss)}${advice}${clause}`;
}
