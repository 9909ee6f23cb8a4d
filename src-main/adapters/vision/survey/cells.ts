import type { RectMm } from '../../../../src-shared/panel/geometry.ts';
import { type Box, boxOnGlass } from '../model/sheet.ts';
import type { NodeLine, Nodes } from './nodes.ts';

/** Squares of two nodes by two, a little over a millimetre wide. Each holds both states of a checker. */
export interface Cells {
  nodes: Nodes;
  columns: number;
  rows: number;
  /** Their middles, in samples. */
  xs: number[];
  ys: number[];
  /** From one to the next, on average. */
  pitchMm: number;
  /** For each node, its cell. */
  ofNode: Int32Array;
  /** For each node, its dot or -1. */
  dotOfNode: Int32Array;
}

function middles({ places }: NodeLine): number[] {
  return Array.from({ length: places.length >> 1 }, (_, cell) => (places[2 * cell]! + places[2 * cell + 1]!) / 2);
}

export function layCells(nodes: Nodes): Cells {
  const { across, down, grid } = nodes;
  const [xs, ys] = [middles(across), middles(down)];
  const count = across.dots.length;
  const [ofNode, dotOfNode] = [new Int32Array(count * down.dots.length), new Int32Array(count * down.dots.length)];
  down.dots.forEach((dotRow, row) => {
    across.dots.forEach((dotColumn, column) => {
      const node = row * count + column;
      // A last odd node joins the cell before it.
      ofNode[node] = Math.min(row >> 1, ys.length - 1) * xs.length + Math.min(column >> 1, xs.length - 1);
      dotOfNode[node] = dotRow < 0 || dotColumn < 0 ? -1 : dotRow * grid.across.count + dotColumn;
    });
  });
  const pitchMm = ((xs.at(-1)! - xs[0]!) * grid.sheet.stepMm) / (xs.length - 1);
  return { nodes, columns: xs.length, rows: ys.length, xs, ys, pitchMm, ofNode, dotOfNode };
}

/** A cell, and those up to `reach` away along either direction. */
export function cellsAround({ columns, rows }: Cells, cell: number, reach: number): number[] {
  const [column, row] = [cell % columns, Math.floor(cell / columns)];
  const around = [];
  for (let y = Math.max(0, row - reach); y <= Math.min(rows - 1, row + reach); y++)
    for (let x = Math.max(0, column - reach); x <= Math.min(columns - 1, column + reach); x++)
      around.push(y * columns + x);
  return around;
}

/** The cells that can be reached from some seeds through neighbours that `enter` lets in. */
export function flood(cells: Cells, seeds: readonly number[], enter: (cell: number) => boolean): number[] {
  const reached = new Set(seeds);
  for (const cell of reached)
    for (const next of cellsAround(cells, cell, 1)) if (!reached.has(next) && enter(next)) reached.add(next);
  return [...reached];
}

/** In samples. */
export function boundsOf({ nodes, columns, xs, ys, pitchMm }: Cells, cells: readonly number[]): Box {
  const half = pitchMm / nodes.grid.sheet.stepMm / 2;
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const cell of cells) {
    const [x, y] = [xs[cell % columns]!, ys[Math.floor(cell / columns)]!];
    bounds.left = Math.min(bounds.left, x - half);
    bounds.right = Math.max(bounds.right, x + half);
    bounds.top = Math.min(bounds.top, y - half);
    bounds.bottom = Math.max(bounds.bottom, y + half);
  }
  return bounds;
}

export const outlineOf = (cells: Cells, some: readonly number[]): RectMm =>
  boxOnGlass(cells.nodes.grid.sheet, boundsOf(cells, some));
