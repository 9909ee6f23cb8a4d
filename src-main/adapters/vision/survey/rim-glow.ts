import type { Cells } from './cells.ts';
import type { NodeReadings } from './nodes.ts';

/** Light that enters at the edge keeps at most this share from one cell to the next. */
const GLOW_KEPT = 0.8;
/** An LED's hot spot adds at most these shares of the glass's own light and of the bright state. */
const GLOW_OF_LEVEL = 0.8;
const GLOW_OF_BRIGHT = 0.25;
/** Extra light that ends in a sharp edge this near the rim is a leak. In the first cell it is an LED's own image. */
const SHARP_REACH_CELLS = 4;

/**
 * The most that LEDs and a bright rim explain of bare glass's `excess`: light that is greatest at the edge and dies
 * away inwards. It carries on through cells that have no bare glass.
 */
export function rimGlow(
  { columns, rows }: Cells,
  excess: Float32Array,
  sharp: Uint8Array,
  level: number,
  bright: number,
): Float32Array {
  const glow = new Float32Array(excess.length);
  const walk = (first: number, step: number, count: number) => {
    for (let i = 1; i < SHARP_REACH_CELLS; i++) if (sharp[first + i * step]) return;
    let most = Number.isNaN(excess[first]) ? 0 : GLOW_OF_LEVEL * level + GLOW_OF_BRIGHT * bright;
    for (let cell = first; count-- > 0 && most > 0; cell += step, most *= GLOW_KEPT) {
      if (excess[cell]! < most) most = excess[cell]!;
      glow[cell] = Math.max(glow[cell]!, most);
    }
  };
  for (let row = 0; row < rows; row++) {
    walk(row * columns, 1, columns);
    walk((row + 1) * columns - 1, -1, columns);
  }
  for (let column = 0; column < columns; column++) {
    walk(column, columns, rows);
    walk((rows - 1) * columns + column, -columns, rows);
  }
  return glow;
}

/** Diffused light never steps by this share of the bright state within a millimetre, beyond its slope on either side. */
const SHARP_STEP = 0.28;

/** 1 for each cell in which bare glass has an edge too sharp for a glow. */
export function sharpCells(
  { nodes, ofNode, dotOfNode, columns, rows }: Cells,
  frame: NodeReadings,
  bright: number,
): Uint8Array {
  const sharp = new Uint8Array(columns * rows);
  const count = nodes.across.places.length;
  const light = frame.channels[frame.measured]!.map((value, node) =>
    frame.pattern === 'unpowered' || dotOfNode[node]! < 0 ? value : NaN,
  );
  const isStep = (node: number, by: number) => {
    const step = light[node - by]! - light[node + by]!;
    const beyondSlope = 2 * step - (light[node - 2 * by]! - light[node + 2 * by]!);
    return beyondSlope * Math.sign(step) > SHARP_STEP * bright;
  };
  for (let node = 0; node < light.length; node++) {
    if (((node + 2) % count >= 4 && isStep(node, 1)) || isStep(node, count)) sharp[ofNode[node]!] = 1;
  }
  return sharp;
}
