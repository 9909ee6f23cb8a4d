import type { Pattern } from '../../../../src-shared/panel/patterns.ts';
import { clamp, median } from '../math/statistics.ts';
import { selection } from '../model/dot-grid.ts';
import { someOf } from '../model/dot-levels.ts';
import type { Cells } from './cells.ts';
import type { Falloff } from './falloff.ts';
import type { NodeReadings } from './nodes.ts';
import { rimGlow, sharpCells } from './rim-glow.ts';

/** Without drive, all of the glass counts as bare. */
const STATES = ['bare', 'unselected', 'selected'] as const;

export type State = (typeof STATES)[number];

/** The glass in one state, in one channel of one frame. A good module's is all fall-off and rim glow. */
export interface Layer {
  pattern: Pattern;
  state: State;
  channel: number;
  /** The cells that have such glass. The fields are NaN elsewhere. */
  known: number[];
  /** Its usual light, and that of the frame's bright state in its brightest channel. */
  level: number;
  bright: number;
  /** Its channel holds nearly all of the ground's light, as on blue glass. */
  saturated: boolean;
  /** No channel shows this frame's ground brighter. */
  brightestGround: boolean;
  /** The fall-off's curve, and the light that neither that nor rim glow explains. */
  curve: Float32Array;
  excess: Float32Array;
}

export const rawAt = ({ curve, excess }: Layer, cell: number) => curve[cell]! + excess[cell]!;

/** Glass with less of the bright state's light is dim. */
export const DIM_SHARE = 0.5;
/** On blacker glass, electrodes and sheen change the light by a large share, but by nothing that anyone sees. */
export const BLACK_SHARE = 0.15;
const SATURATED_RATIO = 5;
/** Fewer cells cannot hold a curve. */
const FEWEST_CELLS = 24;

type Reading = Pick<Layer, 'state' | 'channel' | 'known' | 'level'> & { values: Float32Array };

function meansOf(cells: Cells, { pattern, channels }: NodeReadings, hidden: Uint8Array): Reading[] {
  const { ofNode, dotOfNode, columns, rows } = cells;
  const size = columns * rows;
  const selected = selection(cells.nodes.grid, pattern);
  const counts = new Uint8Array(STATES.length * size);
  const sums = channels.map(() => new Float32Array(counts.length));
  for (let node = 0; node < ofNode.length; node++) {
    if (hidden[node]) continue;
    const dot = dotOfNode[node]!;
    const at = (dot < 0 || pattern === 'unpowered' ? 0 : 1 + selected[dot]!) * size + ofNode[node]!;
    counts[at]!++;
    for (let channel = 0; channel < sums.length; channel++) sums[channel]![at]! += channels[channel]![node]!;
  }
  return STATES.flatMap((state, index) => {
    const known: number[] = [];
    for (let cell = 0; cell < size; cell++) if (counts[index * size + cell]) known.push(cell);
    return (known.length < FEWEST_CELLS ? [] : sums).map((sum, channel) => {
      const values = new Float32Array(size).fill(NaN);
      for (const cell of known) values[cell] = sum[index * size + cell]! / counts[index * size + cell]!;
      return { state, channel, known, values, level: median(someOf(known.length, (i) => values[known[i]!]!, 200)) };
    });
  });
}

/** `hidden` marks the nodes that findings account for. `leastBright` serves a frame that shows no lit dots. */
export function layersOf(
  cells: Cells,
  falloff: Falloff,
  frame: NodeReadings,
  hidden: Uint8Array,
  leastBright: number,
): Layer[] {
  const readings = meansOf(cells, frame, hidden);
  const bright = Math.max(leastBright, ...readings.map(({ level }) => level));
  const ground = readings.filter(({ state }) => state === 'bare').sort((a, b) => b.level - a.level);
  const isSaturated = (channel: number) =>
    ground[0]?.channel === channel && ground[0].level > SATURATED_RATIO * (ground[1]?.level ?? Infinity);
  const layers = readings.map(({ values, ...reading }): Layer => {
    const curve = falloff.fit(values, reading.known, bright, reading.level < DIM_SHARE * bright);
    for (const cell of reading.known) values[cell]! -= curve[cell]!;
    return {
      ...reading,
      pattern: frame.pattern,
      bright,
      saturated: isSaturated(reading.channel),
      brightestGround: reading.channel === ground[0]?.channel,
      curve,
      excess: values,
    };
  });
  const bare = layers.filter(({ state }) => state === 'bare');
  const sharp = sharpCells(cells, frame, bright);
  const glows = bare.map(({ excess, level }) => rimGlow(cells, excess, sharp, level, bright));
  const [strongest] = bare.toSorted((a, b) => b.level - a.level);
  for (const { channel, known, excess, level } of strongest ? layers : []) {
    const [own, best] = [glows[channel]!, glows[strongest!.channel]!];
    for (const cell of known) {
      // Dots share the glow of the bare glass beside them, so a fault at their own border is not taken for it.
      excess[cell]! -= clamp(excess[cell]!, 0, Math.max(own[cell]!, (best[cell]! * level) / strongest!.level));
    }
  }
  return layers;
}
