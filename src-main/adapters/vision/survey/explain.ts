import type { MarkedRegion } from '../../../../src-shared/panel/region.ts';
import { isAddedLight } from '../classify/added-light.ts';
import { median, quantile } from '../math/statistics.ts';
import { boundsOf, type Cells, cellsAround } from './cells.ts';
import { type Departure, scaleOf } from './departures.ts';
import type { Layer, State } from './layers.ts';

/** A finding's kind, or else the cause for which a region is outlined. */
export type Explained = 'spot' | 'contrast-variation' | MarkedRegion['cause'];

/** A layer with less of the leading layer's light cannot bear out a loss of light: glare outweighs it. */
const ABLE_SHARE = 0.4;
/** A layer that departs by less than this share of the leading one does not show the same thing. */
const ECHO_SHARE = 0.35;
/** Added light moves the swing by less than this share of itself; a veil in the glass, by over half. */
const KEPT_SWING = 0.3;
/** Frames that differ by this share of the depth show something that moves or comes and goes. */
const MOVING_SHARE = 0.5;
/** Single cells of two frames differ by up to this share anyway. */
const CELL_NOISE = 0.07;
/** A finding rejects, so it must be plain: this deep, and this far out of the glass's own texture. */
const FINDING_DEPTH = 0.1;
const FINDING_SIGMAS = 7;
/** Anything smaller is for the close look to measure. */
const FINDING_CELLS = 3;
/** Something grey takes at least this share as much from any channel as from another. */
const GREY_SHARE = 0.6;
/** A phone's tone mapping moves a saturated channel by a fifth, all by itself. */
const COLOURED_DEPTH = 0.3;
/** No shadow on a lit window takes this much. */
const OPAQUE_DEPTH = 0.7;
/** A shadow is widest where it enters the window. A blot that touches the rim with less of its width is no shadow. */
const RIM_CONTACT = 0.85;
/** A shadow or a lamp is at least this large; a larger blot is not told from a shadow. */
const BROAD_MM = 10;

const knownMedian = (values: readonly number[]) => median(values.filter((value) => !Number.isNaN(value)));

/** The median change over those of the cells that a layer has; NaN for none. */
const changeIn = ({ excess }: Layer, cells: readonly number[]) => knownMedian(cells.map((cell) => excess[cell]!));

/** Whether frames in which the glass should look the same do not. */
function moves({ layer, cells, sign, depth }: Departure, layers: readonly Layer[]): boolean {
  // Drive differs at `on-low`, and some marks show only when driven.
  const twins = layers.filter(
    ({ state, channel, pattern }) =>
      state === layer.state &&
      channel === layer.channel &&
      (state === 'bare' || (pattern === 'on-low') === (layer.pattern === 'on-low')),
  );
  return twins.some((twin) => {
    const gaps = cells.map(
      (cell) =>
        Math.abs(layer.excess[cell]! - (twin.excess[cell]! * layer.level) / twin.level) / scaleOf(layer, cell, sign),
    );
    // The two checkers have different dots in each cell, and so differ at any edge.
    const share = layer.state === 'bare' ? 0.8 : 0.4;
    return (
      quantile(
        gaps.filter((gap) => !Number.isNaN(gap)),
        share,
      ) > Math.max(MOVING_SHARE * depth, CELL_NOISE)
    );
  });
}

/** How far the step between the states of a checker differs from that in the cells around. NaN off the dots. */
function swingChange(grid: Cells, cells: readonly number[], layers: readonly Layer[], channel: number): number {
  const [on, off] = ['selected', 'unselected'].map((state) =>
    layers.find((each) => each.pattern.startsWith('checker') && each.state === state && each.channel === channel),
  );
  if (!on || !off) return NaN;
  const swingIn = (some: readonly number[]) =>
    knownMedian(some.map((cell) => on.curve[cell]! + on.excess[cell]! - off.curve[cell]! - off.excess[cell]!));
  const around = new Set(cells.flatMap((cell) => cellsAround(grid, cell, 2)));
  for (const cell of cells) around.delete(cell);
  const onDots = cells.filter((cell) => !Number.isNaN(on.excess[cell]));
  return onDots.length > cells.length / 3 ? swingIn(onDots) - swingIn([...around]) : NaN;
}

/** How much of its own breadth lies against the rim, on the side where that is most. */
function rimContact({ columns, rows }: Cells, cells: readonly number[]): number {
  const [xs, ys] = [cells.map((cell) => cell % columns), cells.map((cell) => Math.floor(cell / columns))];
  const contact = (along: number[], other: number[], edge: number) =>
    other.filter((place) => place === edge).length / new Set(along).size;
  return Math.max(contact(xs, ys, 0), contact(xs, ys, rows - 1), contact(ys, xs, 0), contact(ys, xs, columns - 1));
}

/** What a departure is, told from how it answers the drive, the channel and the frame. */
export function explain(grid: Cells, departure: Departure, layers: readonly Layer[]): Explained {
  const { layer, cells, sign, depth, texture } = departure;
  const full = layers.filter(({ pattern }) => pattern !== 'on-low' || layer.pattern === pattern);
  const lead = changeIn(layer, cells);
  const changeOf = (state: State, channel: number) =>
    knownMedian(
      full.filter((each) => each.state === state && each.channel === channel).map((each) => changeIn(each, cells)),
    );
  const channels = [...new Set(layers.map(({ channel }) => channel))];
  const measured = channels.length > 1 ? 1 : 0;
  const [onDots, offDots] = [changeOf('selected', measured), changeOf('unselected', measured)];
  const addsAlike = Math.min(onDots, offDots) > ECHO_SHARE * lead && isAddedLight(onDots, offDots);
  // A broad reflection bends each state's curve differently, but not the swing between them.
  const keepsSwing = layer.state === 'bare' && Math.abs(swingChange(grid, cells, layers, measured)) < KEPT_SWING * lead;
  if (sign > 0 && (addsAlike || keepsSwing)) return 'reflection';

  const { left, top, right, bottom } = boundsOf(grid, cells);
  const broad = Math.max(right - left, bottom - top) * grid.nodes.grid.sheet.stepMm > BROAD_MM;
  const contact = rimContact(grid, cells);
  if (moves(departure, layers)) return 'changing';

  const plain = cells.length >= FINDING_CELLS && depth > Math.max(FINDING_DEPTH, FINDING_SIGMAS * texture);
  const undriven = full.filter(({ state, level }) => state !== 'selected' && level > ABLE_SHARE * layer.level);
  const shows = (each: Layer) => (sign * changeIn(each, cells)) / each.level > (ECHO_SHARE * sign * lead) / layer.level;
  const inTheGlass =
    layer.state !== 'selected' || (sign < 0 ? undriven.some(shows) : Math.abs(offDots) > ECHO_SHARE * Math.abs(lead));
  if (!inTheGlass) return plain && !(broad && undriven.length === 0) ? 'contrast-variation' : 'contrast';
  if (sign > 0) return channels.some((channel) => changeOf(layer.state, channel) < 0) ? 'colour' : 'bright';
  const lossIn = (channel: number) =>
    knownMedian(
      full
        .filter((each) => each.channel === channel && each.level > ABLE_SHARE * layer.level)
        .map((each) => -changeIn(each, cells) / each.level),
    );
  if (depth < COLOURED_DEPTH && channels.some((channel) => lossIn(channel) < GREY_SHARE * lossIn(layer.channel)))
    return 'colour';
  const couldBeShadow = depth < OPAQUE_DEPTH && contact > (broad ? 0 : RIM_CONTACT);
  return plain && lossIn(layer.channel) > depth / 2 && !couldBeShadow ? 'spot' : 'dark';
}
