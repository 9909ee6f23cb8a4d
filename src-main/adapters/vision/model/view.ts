import type { FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import type { Pattern } from '../../../../src-shared/panel/patterns.ts';
import type { Frame } from '../decode.ts';
import { findBlobs, type Blob } from '../detect/blobs.ts';
import { measureNoise, toleranceOf, type Spread } from '../detect/tolerance.ts';
import { selection, type DotGrid } from './dot-grid.ts';
import { expectedContrast, measureDotLevels, type DotLevels } from './dot-levels.ts';
import { measureDotShape, type DotShape } from './dot-shape.ts';
import { Expected } from './expected.ts';
import { calmCharacters, subtractExpected } from './residual.ts';
import { sampleFrame } from './sheet.ts';
import type { Workspace } from './workspace.ts';

/** One frame laid on the sheet and set against what a flawless glass would show. */
export interface View {
  pattern: Pattern;
  selected: Uint8Array;
  levels: DotLevels;
  /** Each dot's expected contrast to the ground. */
  dotContrast: Float32Array;
  shape: DotShape;
  expected: Expected;
  residual: Float32Array;
  noise: Spread;
  tolerance: Spread;
  blobs: Blob[];
}

export const showsDots = (pattern: Pattern): boolean => pattern !== 'unpowered' && pattern !== 'off';

/** A frame with no selected dots borrows the dots' shape and contrast from `reference`. */
export function viewFrame(
  workspace: Workspace,
  grid: DotGrid,
  sign: number,
  shot: { pattern: Pattern; frame: Frame; map: FrameMap },
  reference: View | undefined,
): View {
  const { pattern } = shot;
  const residual = sampleFrame(workspace, grid.sheet, shot.frame, shot.map);
  const selected = selection(grid, pattern);
  const levels = measureDotLevels(workspace, grid, residual, selected, sign, reference?.levels);
  const dotContrast = expectedContrast(levels, selected, pattern === 'on-low');
  const shape = showsDots(pattern)
    ? measureDotShape(grid, residual, selected, (dot) => levels.readings.level.values[dot]! - levels.groundUnder[dot]!)
    : (reference?.shape ?? { across: { size: grid.across.size, sigma: 1 }, down: { size: grid.down.size, sigma: 1 } });
  const expected = new Expected(workspace, grid, levels.ground, dotContrast, shape);
  subtractExpected(workspace, grid, expected, residual, pattern === 'unpowered' ? undefined : levels.contrast);
  const noise = measureNoise(grid, expected, residual, levels.bright);
  const tolerance = toleranceOf(noise, levels.bright);
  let blobs = findBlobs(workspace, grid.sheet, expected, residual, tolerance);
  if (
    showsDots(pattern) &&
    calmCharacters(
      workspace,
      grid,
      residual,
      blobs.map((blob) => blob.box),
      levels.contrast,
    )
  ) {
    blobs = findBlobs(workspace, grid.sheet, expected, residual, tolerance);
  }
  return { pattern, selected, levels, dotContrast, shape, expected, residual, noise, tolerance, blobs };
}

export type Views = Partial<Record<Pattern, View>>;
