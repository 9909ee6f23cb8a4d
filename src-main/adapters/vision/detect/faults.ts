import type { Observation } from '../../../../src-shared/panel/finding.ts';
import { activeArea, dotCentreMm, dotColumns, dotRows, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import { DotState } from './dot-states.ts';

export interface Fault {
  observation: Observation;
  /** Indices of the dots that it accounts for. */
  dots: number[];
}

/** Chance does not line up this many bad dots: it is the electrode that they share. */
const SHORTEST_RUN = 4;
/** A blot can darken a few neighbours, but not this share of a line, or this many dots of a long one. */
const SHORT_SHARE = 0.6;
const LONG_RUN = 8;

interface Line {
  key: 'column' | 'row';
  index: number;
  dots: number[];
}

function linesOf(geometry: Geometry): Line[] {
  const [columns, rows] = [dotColumns(geometry), dotRows(geometry)];
  const line = (key: Line['key'], index: number, count: number, first: number, step: number): Line => {
    const dots = [];
    for (let i = 0; i < count; i++) dots.push(first + i * step);
    return { key, index, dots };
  };
  return [
    ...Array.from({ length: rows }, (_, row) => line('row', row, columns, row * columns, 1)),
    ...Array.from({ length: columns }, (_, column) => line('column', column, rows, column, columns)),
  ];
}

function longestRun(dots: readonly number[], test: (dot: number) => boolean): number {
  let [longest, run] = [0, 0];
  for (const dot of dots) longest = Math.max(longest, (run = test(dot) ? run + 1 : 0));
  return longest;
}

function lineFault(geometry: Geometry, kind: string, { key, index }: Line, dots: number[], pattern: string): Fault {
  const centre = dotCentreMm(geometry, index, index);
  const active = activeArea(geometry);
  const place =
    key === 'row' ? { xMm: active.widthMm / 2, yMm: centre.yMm } : { xMm: centre.xMm, yMm: active.heightMm / 2 };
  return { observation: { kind, ...place, lengthMm: 0, widthMm: 0, [key]: index, pattern }, dots };
}

/** The most completely dead lines claim their dots first, so a dead block is named by its columns or rows, not both. */
function findOpens(geometry: Geometry, lines: readonly Line[], states: Uint8Array, claimed: Uint8Array): Fault[] {
  const isDim = (dot: number) => (states[dot]! & DotState.dim) !== 0;
  const candidates = lines
    .filter((line) => longestRun(line.dots, isDim) >= SHORTEST_RUN)
    .map((line) => ({ line, dots: line.dots.filter(isDim) }))
    .sort((a, b) => b.dots.length / b.line.dots.length - a.dots.length / a.line.dots.length);
  return candidates.flatMap(({ line, dots }) => {
    const own = dots.filter((dot) => !claimed[dot]);
    const dead = own.filter((dot) => states[dot]! & DotState.dead).length;
    if (own.length < SHORTEST_RUN || (dead < own.length / 2 && dots.length < SHORT_SHARE * line.dots.length)) return [];
    for (const dot of own) claimed[dot] = 1;
    return [lineFault(geometry, line.key === 'row' ? 'open-common' : 'open-segment', line, dots, 'on')];
  });
}

function findShorts(geometry: Geometry, lines: readonly Line[], states: Uint8Array, claimed: Uint8Array): Fault[] {
  const follows = (dot: number) => (states[dot]! & (DotState.astray | DotState.dead)) === DotState.astray;
  const pairs = lines.flatMap((line, at) => {
    const next = lines[at + 1];
    if (next?.key !== line.key) return [];
    const aside = next.dots[0]! - line.dots[0]!;
    const both = (dot: number) => follows(dot) && follows(dot + aside);
    const dots = line.dots.filter(both);
    const share = dots.length / line.dots.length;
    return share >= SHORT_SHARE || longestRun(line.dots, both) >= LONG_RUN ? [{ line, aside, dots, share }] : [];
  });
  return pairs
    .sort((a, b) => b.share - a.share)
    .flatMap(({ line, aside, dots }) => {
      const all = dots.flatMap((dot) => [dot, dot + aside]);
      if (all.filter((dot) => !claimed[dot]).length < SHORTEST_RUN) return [];
      const whole = line.dots.flatMap((dot) => [dot, dot + aside]).filter(follows);
      for (const dot of whole) claimed[dot] = 1;
      return [lineFault(geometry, 'short', line, whole, 'checker')];
    });
}

/** Gathers the dots' states into faults: one for a whole line, else one a dot. */
export function findFaults(geometry: Geometry, states: Uint8Array): Fault[] {
  if (states.every((state) => state === 0)) return [];
  const lines = linesOf(geometry);
  const claimed = new Uint8Array(states.length);
  const faults = [...findShorts(geometry, lines, states, claimed), ...findOpens(geometry, lines, states, claimed)];
  const columns = dotColumns(geometry);
  states.forEach((state, dot) => {
    if (claimed[dot] || !(state & (DotState.dead | DotState.stuck))) return;
    const [column, row] = [dot % columns, Math.floor(dot / columns)];
    const [kind, pattern] = state & DotState.dead ? ['dead-dot', 'on'] : ['stuck-dot', 'off'];
    const observation = { kind, ...dotCentreMm(geometry, column, row), lengthMm: 0, widthMm: 0, column, row, pattern };
    faults.push({ observation, dots: [dot] });
  });
  return faults;
}
