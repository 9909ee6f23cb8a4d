import { clamp, insertSorted, middleOf } from '../math/statistics.ts';
import type { DotGrid } from './dot-grid.ts';
import { coarseField, emptyField, type Field, filledField, medianField, valueAt } from './field.ts';
import type { Sheet } from './sheet.ts';

/** The light that the glass would give with no dots, at nodes that span what is examined. */
export interface Ground {
  field: Field;
  left: number;
  top: number;
  /** Samples between nodes. */
  spacingX: number;
  spacingY: number;
}

/** Close enough to follow an LED's hot spot. */
const NODE_SPACING_MM = 0.5;
/** A dot's glow and shadow have mostly faded at this distance. */
const CLEAR_OF_DOTS_MM = 0.17;
const NODES_IN_A_BLOCK = 6;
/** Lighting never dips by this share within a few millimetres; a large blot does. */
const BLOT_SHARE = 0.3;

export const groundAt = (ground: Ground, x: number, y: number): number =>
  valueAt(ground.field, (x - ground.left) / ground.spacingX, (y - ground.top) / ground.spacingY);

function nodesOn({ inside, stepMm }: Sheet): Ground {
  const [wide, tall] = [inside.right - 1 - inside.left, inside.bottom - 1 - inside.top];
  const [columns, rows] = [Math.ceil((wide * stepMm) / NODE_SPACING_MM), Math.ceil((tall * stepMm) / NODE_SPACING_MM)];
  return {
    field: emptyField(columns + 1, rows + 1),
    left: inside.left,
    top: inside.top,
    spacingX: wide / columns,
    spacingY: tall / rows,
  };
}

/** Reads the ground at the nodes that have bare glass around them. */
export function readBareGlass({ sheet, across, down }: DotGrid, light: Float32Array): Ground {
  const ground = nodesOn(sheet);
  const { field } = ground;
  const { width, inside } = sheet;
  const clear = CLEAR_OF_DOTS_MM / sheet.stepMm;
  const spread = Math.round(ground.spacingX / 3);
  const sorted = new Float32Array(9);
  for (let row = 0; row < field.rows; row++) {
    const centreY = Math.round(ground.top + row * ground.spacingY);
    for (let column = 0; column < field.columns; column++) {
      const centreX = Math.round(ground.left + column * ground.spacingX);
      let count = 0;
      for (let j = -1; j <= 1; j++) {
        const y = clamp(centreY + j * spread, inside.top, inside.bottom - 1);
        for (let i = -1; i <= 1; i++) {
          const x = clamp(centreX + i * spread, inside.left, inside.right - 1);
          if (down.clearance[y]! < clear && across.clearance[x]! < clear) continue;
          const at = y * width + x;
          insertSorted(
            sorted,
            count++,
            (light[at - 1]! + light[at + 1]! + light[at - width]! + light[at + width]!) / 4,
          );
        }
      }
      if (count >= 3) field.values[row * field.columns + column] = middleOf(sorted, count);
    }
  }
  return ground;
}

const inBlocks = (node: number) => (node - (NODES_IN_A_BLOCK - 1) / 2) / NODES_IN_A_BLOCK;

/** Replaces what a blot too large for the median filter has done to a field of light. `bright` is the lit state's level. */
export function withoutBlots(field: Field, bright: number): Field {
  const wide = medianField(filledField(coarseField(field, NODES_IN_A_BLOCK)), 1);
  const { values, columns } = field;
  for (let at = 0; at < values.length; at++) {
    if (Number.isNaN(values[at]!)) continue;
    const usual = valueAt(wide, inBlocks(at % columns), inBlocks(Math.floor(at / columns)));
    const change = values[at]! - usual;
    if (usual > bright / 2 ? change < -BLOT_SHARE * usual : change > BLOT_SHARE * bright) values[at] = usual;
  }
  return field;
}

/**
 * Among the dots there is little bare glass, and none on a graphic module. There the ground is the dots' own smooth
 * level less their contrast, which is known wherever both can be read and changes only slowly.
 */
export function estimateGround(grid: DotGrid, ground: Ground, dotLevel: Field, bright: number): Ground {
  const { across, down } = grid;
  const { columns, rows } = ground.field;
  const bare = ground.field.values.slice();
  const contrast = emptyField(columns, rows);
  const amongDots = new Float32Array(bare.length).fill(NaN);
  const outside = (at: number, { centres, size, count }: typeof across) =>
    Math.max(centres[0]! - at, at - centres[count - 1]!) - size / 2;
  for (let row = 0; row < rows; row++) {
    const y = Math.round(ground.top + row * ground.spacingY);
    const outsideY = outside(y, down);
    for (let column = 0; column < columns; column++) {
      const x = Math.round(ground.left + column * ground.spacingX);
      const beyond = Math.max(outside(x, across), outsideY);
      if (beyond > 1.5 * ground.spacingX) continue;
      const at = row * columns + column;
      const level = dotLevel.values[down.nearest[y]! * across.count + across.nearest[x]!]!;
      contrast.values[at] = level - bare[at]!;
      if (beyond < 0 || Number.isNaN(bare[at]!)) amongDots[at] = level;
    }
  }
  const usualContrast = filledField(coarseField(contrast, NODES_IN_A_BLOCK));
  for (let at = 0; at < bare.length; at++) {
    if (Number.isNaN(amongDots[at]!)) continue;
    bare[at] = amongDots[at]! - valueAt(usualContrast, inBlocks(at % columns), inBlocks(Math.floor(at / columns)));
  }
  return { ...ground, field: withoutBlots(medianField(filledField({ values: bare, columns, rows }), 2, true), bright) };
}

/** The ground at every dot's centre. */
export function groundUnderDots({ across, down }: DotGrid, ground: Ground): Float32Array {
  const levels = new Float32Array(across.count * down.count);
  for (let row = 0, dot = 0; row < down.count; row++) {
    for (let column = 0; column < across.count; column++)
      levels[dot++] = groundAt(ground, across.centres[column]!, down.centres[row]!);
  }
  return levels;
}

/** A first, rough ground under each dot, from bare glass alone: it holds however many dots are dead. */
export function roughGround(grid: DotGrid, ground: Ground): Float32Array {
  const { spacingX, spacingY } = ground;
  return groundUnderDots(grid, {
    field: filledField(coarseField(ground.field, NODES_IN_A_BLOCK)),
    left: ground.left - inBlocks(0) * NODES_IN_A_BLOCK * spacingX,
    top: ground.top - inBlocks(0) * NODES_IN_A_BLOCK * spacingY,
    spacingX: spacingX * NODES_IN_A_BLOCK,
    spacingY: spacingY * NODES_IN_A_BLOCK,
  });
}
