import { inRow, msg, type Message, type Sentence } from '../messages/index.ts';
import type { CheckName, OpticalCheck, Readings } from './readings.ts';

const UNITS: Partial<Record<CheckName, string>> = {
  uniformity: '%',
  crosstalk: '%',
  'response-on': ' ms',
  'response-off': ' ms',
  flicker: '%',
};

export const withUnit = (check: CheckName, value: number): string => `${Number(value.toFixed(3))}${UNITS[check] ?? ''}`;

export function opticalReading({ check, value, basis }: OpticalCheck, { background }: Readings = {}): Sentence {
  if (check !== 'background-colour') return value === undefined ? '' : withUnit(check, value);
  const from = basis === 'limit-sample' ? 'optical.fromSample' : 'optical.fromUsual';
  const items = [
    ...(background ? [msg('optical.colour', { x: background.x.toFixed(3), y: background.y.toFixed(3) })] : []),
    ...(value === undefined ? [] : [msg(from, { value })]),
  ];
  return inRow(items, 'list.semicolons');
}

export function opticalLimit({ check, basis, min, max, allowance = 0 }: OpticalCheck): Sentence {
  if (!basis) return '';
  if (check === 'background-colour') return msg('optical.within', { most: (max ?? 0) + allowance, basis });
  const bounds = [
    ...(min === undefined ? [] : [msg('band.same', { relation: '>=', bound: withUnit(check, min) })]),
    ...(max === undefined ? [] : [msg('band.same', { relation: '<=', bound: withUnit(check, max) })]),
  ];
  return allowance
    ? msg('optical.boundsWithAllowance', { bounds, basis, allowance: withUnit(check, allowance) })
    : msg('optical.bounds', { bounds, basis });
}

/** The reason for a check that is `doubtful` or `exceeds`. */
export function opticalMiss(miss: OpticalCheck, dots: Readings['misshapenDots'] = []): Message {
  const places = dots.slice(0, 3).map(({ column, row, ratio }) => msg('optical.dot', { column, row, ratio }));
  const read = opticalReading(miss);
  const reading =
    places.length > 0 ? msg('list.bracketed', { text: read, remark: inRow(places, 'list.semicolons') }) : read;
  const params = { check: miss.check, reading, limit: opticalLimit(miss) };
  const text = msg(miss.outcome === 'exceeds' ? 'optical.exceeds' : 'optical.doubtful', params);
  return miss.clause ? msg('reason.cited', { text, clause: miss.clause }) : text;
}
