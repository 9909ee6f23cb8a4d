import type { Geometry } from './geometry.ts';

export const PATTERNS = ['unpowered', 'off', 'on', 'on-low', 'checker', 'checker-inverse'] as const;

export type Pattern = (typeof PATTERNS)[number];

/** Whether a pattern selects a dot. Checkers restart in each character, because they are drawn from one glyph. */
export function isSelected(geometry: Geometry, pattern: Pattern, column: number, row: number): boolean {
  if (pattern === 'unpowered' || pattern === 'off') return false;
  if (pattern === 'on' || pattern === 'on-low') return true;
  const even = ((column % geometry.dotsPerCell.columns) + (row % geometry.dotsPerCell.rows)) % 2 === 0;
  return even === (pattern === 'checker');
}
