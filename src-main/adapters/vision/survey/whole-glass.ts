import { activeArea, viewingArea, type RectMm } from '../../../../src-shared/panel/geometry.ts';
import type { MarkedRegion } from '../../../../src-shared/panel/region.ts';
import { quantile } from '../math/statistics.ts';
import { meanField } from '../model/field.ts';
import { glassX, glassY, RIM_SHADOW_MM } from '../model/sheet.ts';
import { outlineOf, type Cells } from './cells.ts';
import { DIM_SHARE, rawAt, type Layer, type State } from './layers.ts';

/** Sound dots swing over half of the bright state, even under glare and in a colour that hardly changes. */
const LEAST_SWING = 0.4;
/** Where glare is least, sound lit dots are five times their dark ground or more, even to a grey camera. */
const LEAST_OVER_GROUND = 3.8;
/** Sound unselected dots have up to a seventh of the selected ones' ink. At a third, anyone sees them as half on. */
const MOST_GHOST = 0.33;

/** The weakest dots keep this share of the best ones' swing: against the light that they get, or, if that is unknown, with its fall-off. */
const EVEN_SWING = { inTheirLight: 0.68, asSeen: 0.48 };
/** The best place, which no single cell sets. */
const BEST_QUANTILE = 0.9;

/** Where the dots' swing, which no reflection moves, is far below its best. */
function weakCells(cells: Cells, on: Layer, off: Layer, light: Layer | undefined): number[] {
  const values = on.curve.map(
    (_, cell) => Math.abs(rawAt(on, cell) - rawAt(off, cell)) / (light ? light.curve[cell]! : 1),
  );
  const swings = meanField({ values, columns: cells.columns, rows: cells.rows }, 1).values;
  const known = on.known.filter((cell) => !Number.isNaN(values[cell]));
  const best = quantile(
    known.map((cell) => swings[cell]!),
    BEST_QUANTILE,
  );
  return known.filter((cell) => swings[cell]! < best * EVEN_SWING[light ? 'inTheirLight' : 'asSeen']);
}

/** Glass that has lost its contrast everywhere, or little by little, leaves no place that differs from the next. */
export function washedOut(cells: Cells, layers: readonly Layer[]): MarkedRegion[] {
  const pattern = layers.find((layer) => layer.pattern.startsWith('checker'))?.pattern;
  const checker = layers.filter((layer) => layer.pattern === pattern);
  const beside = (dots: Layer, state: State) =>
    checker.find((each) => each.state === state && each.channel === dots.channel);
  const swingOf = (dots: Layer) => Math.abs(dots.level - (beside(dots, 'unselected')?.level ?? NaN)) / dots.bright;
  const [on] = checker.filter(({ state }) => state === 'selected').sort((a, b) => swingOf(b) - swingOf(a));
  const [off, bare] = on ? [beside(on, 'unselected'), beside(on, 'bare')] : [];
  if (!on || !off || !bare) return [];
  const ratios = bare.known.map((cell) => on.curve[cell]! / bare.curve[cell]!).filter((ratio) => ratio > 1);
  const isMilky = on.level > bare.level && quantile(ratios, BEST_QUANTILE) < LEAST_OVER_GROUND;
  const ghost = (off.level - bare.level) / (on.level - bare.level);
  if (swingOf(on) < LEAST_SWING || isMilky || ghost > MOST_GHOST)
    return [{ cause: 'contrast', pattern: on.pattern, box: activeArea(cells.nodes.grid.geometry) }];
  const [light] = checker
    .filter(({ state, level, bright, saturated }) => state === 'unselected' && !saturated && level > DIM_SHARE * bright)
    .sort((a, b) => b.level - a.level);
  const weak = weakCells(cells, on, off, light);
  return weak.length > 0 ? [{ cause: 'contrast', pattern: on.pattern, box: outlineOf(cells, weak) }] : [];
}

/** The fall-off may take this much from the dimmest place: a poor backlight and a cheap lens together. */
const MOST_FALLOFF = 0.5;
/** One channel's fall-off may differ from another's by this factor: hue drifts along a backlight, but no further. */
const MOST_HUE_DRIFT = 1.8;
/** A channel with less of the strongest one's light is mostly glare. */
const TELLING_SHARE = 0.5;

/** The fall-off itself is bounded, or it could take in a fault as broad as the window. `bare` is one frame's. */
export function unevenlyLit(cells: Cells, bare: readonly Layer[]): MarkedRegion[] {
  const [strongest] = bare.toSorted((a, b) => b.level - a.level);
  if (!strongest || strongest.level < TELLING_SHARE * strongest.bright) return [];
  const { pattern, known, curve } = strongest;
  const below = (cause: 'dark' | 'colour', valueAt: (cell: number) => number, share: number): MarkedRegion[] => {
    const least = share * known.reduce((most, cell) => Math.max(most, valueAt(cell)), 0);
    const under = known.filter((cell) => valueAt(cell) < least);
    return under.length > 0 ? [{ cause, pattern, box: outlineOf(cells, under) }] : [];
  };
  const others = bare.filter((layer) => layer !== strongest && layer.level > TELLING_SHARE * strongest.level);
  return [
    ...below('dark', (cell) => curve[cell]!, 1 - MOST_FALLOFF),
    ...others.flatMap((other) => below('colour', (cell) => other.curve[cell]! / curve[cell]!, 1 / MOST_HUE_DRIFT)),
  ];
}

/** A window as large as the viewing area loses the bezel's shadow, and is drawn to about this much more. */
const MOST_HIDDEN_MM = RIM_SHADOW_MM + 0.15;

/** The strips of the viewing area that lie outside the lit window. */
export function hiddenStrips({ nodes }: Cells): RectMm[] {
  const { sheet, geometry } = nodes.grid;
  const view = viewingArea(geometry);
  const [left, right] = [glassX(sheet, sheet.inside.left), glassX(sheet, sheet.inside.right)];
  const [top, bottom] = [glassY(sheet, sheet.inside.top), glassY(sheet, sheet.inside.bottom)];
  return [
    { ...view, widthMm: left - view.xMm },
    { ...view, heightMm: top - view.yMm },
    { ...view, xMm: right, widthMm: view.xMm + view.widthMm - right },
    { ...view, yMm: bottom, heightMm: view.yMm + view.heightMm - bottom },
  ].filter(({ widthMm, heightMm }) => Math.min(widthMm, heightMm) > MOST_HIDDEN_MM);
}

/** Linear light at which a channel has clipped. */
const CLIPPED = 0.975;
/** An LED's hot spot may clip this far in from the rim. Dark marks still show in it. */
const HOT_SPOT_CELLS = 3;
const FEWEST_CLIPPED = 4;

/** Where the measured channel has clipped, away from the rim. `frame` is one frame's layers. */
export function clipped(cells: Cells, frame: readonly Layer[], channel: number): MarkedRegion[] {
  const { columns, rows } = cells;
  const inner = (place: number, count: number) => Math.min(place, count - 1 - place) >= HOT_SPOT_CELLS;
  const found = frame
    .filter((layer) => layer.channel === channel)
    .flatMap((layer) => layer.known.filter((cell) => rawAt(layer, cell) > CLIPPED))
    .filter((cell) => inner(cell % columns, columns) && inner(Math.floor(cell / columns), rows));
  if (found.length < FEWEST_CLIPPED) return [];
  return [{ cause: 'unexamined', pattern: frame[0]!.pattern, box: outlineOf(cells, found) }];
}
