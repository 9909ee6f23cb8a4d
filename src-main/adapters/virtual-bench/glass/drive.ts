import { dotColumns, dotRows, type Geometry } from '../../../../src-shared/panel/geometry.ts';
import { isSelected, type Pattern } from '../../../../src-shared/panel/patterns.ts';
import type { Fault } from './defects.ts';
import { seededRandom, within } from './random.ts';
import type { Rig } from './rig.ts';

/** What the controller asks of the glass. */
export interface Drive {
  /** A level a dot, row by row: 0 looks like the gap and 1 has full contrast. All zero means unpowered. */
  levels: Float32Array;
  /** The level of a selected dot at this voltage, which a stuck dot takes; 1 when left out. */
  selectedLevel?: number;
}

export function patternDrive(geometry: Geometry, pattern: Pattern, rig: Rig): Drive {
  const columns = dotColumns(geometry);
  const levels = new Float32Array(columns * dotRows(geometry));
  const selectedLevel = pattern === 'on-low' ? rig.lowLevel : 1;
  if (pattern === 'unpowered') return { levels };
  // Never quite zero, which would mean unpowered.
  const unselectedLevel = Math.max(rig.unselectedLevel, 1e-6);
  for (let dot = 0; dot < levels.length; dot++) {
    const selected = isSelected(geometry, pattern, dot % columns, Math.floor(dot / columns));
    levels[dot] = selected ? selectedLevel : unselectedLevel;
  }
  return { levels, selectedLevel };
}

/** How far a shift of threshold moves a dot: most on the steep middle of the curve, little once saturated. */
export const sensitivity = (level: number): number => 3.6 * level * (1 - level) + 0.2 * level;

/** A column's voltage sags with its load and with how often it switches, and no two columns sag alike. */
function addCrosstalk(levels: Float32Array, columns: number, strength: number, seed: number): void {
  const random = seededRandom(seed, 'crosstalk');
  const rows = levels.length / columns;
  for (let column = 0; column < columns; column++) {
    let [load, switching] = [0, 0];
    for (let dot = column; dot < levels.length; dot += columns) {
      load += levels[dot]! / rows;
      switching += Math.abs(levels[dot]! - (levels[dot - columns] ?? levels[dot]!)) / rows;
    }
    const streak = strength * (within(random, 0.5) * load + (0.5 + within(random, 0.5)) * switching);
    for (let dot = column; dot < levels.length; dot += columns) {
      levels[dot] = Math.max(0, levels[dot]! + streak * (1 - 0.7 * levels[dot]!));
    }
  }
}

function applyFault(levels: Float32Array, columns: number, fault: Fault, selectedLevel: number): void {
  const named = (dot: number) =>
    (!('column' in fault) || dot % columns === fault.column) &&
    (!('row' in fault) || Math.floor(dot / columns) === fault.row);
  for (let dot = 0; dot < levels.length; dot++) {
    if (!named(dot)) continue;
    if (fault.kind === 'short') {
      const neighbour = dot + ('column' in fault ? 1 : columns);
      levels[dot] = levels[neighbour] = (levels[dot]! + levels[neighbour]!) / 2;
    } else levels[dot] = fault.kind === 'stuck-dot' ? selectedLevel : 0;
  }
}

/** The levels that the dots really take. */
export function shownLevels(geometry: Geometry, drive: Drive, faults: Fault[], rig: Rig, seed: number): Float32Array {
  const levels = drive.levels.slice();
  if (levels.every((level) => level === 0)) return levels;
  const columns = dotColumns(geometry);
  addCrosstalk(levels, columns, rig.crosstalk, seed);
  for (const fault of faults) applyFault(levels, columns, fault, drive.selectedLevel ?? 1);
  return faults.some(({ kind }) => kind === 'no-display') ? levels.fill(0) : levels;
}
