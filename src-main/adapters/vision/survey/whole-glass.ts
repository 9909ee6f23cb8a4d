import { activeArea, type RectMm, viewingArea } from '../../../../src-shared/panel/geometry.ts';
import type { MarkedRegion } from '../../../../src-shared/panel/region.ts';
import { quantile } from '../math/statistics.ts';
import { glassX, glassY, RIM_SHADOW_MM } from '../model/sheet.ts';
import { type Cells, outlineOf } from './cells.ts';
import type { Layer } from './layers.ts';

/** Sound dots swing over half of the bright state, even under glare and in a colour that hardly changes. */
const LEAST_SWING = 0.4;
/** Where glare is least, sound lit dots are five times their dark ground or more, even to a grey camera. */
const LEAST_OVER_GROUND = 3.8;

/** Glass that has lost its contrast everywhere leaves no place that differs from the rest. */
export function washedOut({ nodes }: Cells, layers: readonly Layer[]): MarkedRegion[] {
  const checker = layers.filter(({ pattern }) => pattern.startsWith('checker'));
  const selected = checker.filter(({ state }) => state === 'selected');
  const beside = (dots: Layer, state: string) =>
    checker.find((each) => each.state === state && each.pattern === dots.pattern && each.channel === dots.channel);
  const swingOf = (dots: Layer) => Math.abs(dots.level - (beside(dots, 'unselected')?.level ?? NaN)) / dots.bright;
  const [best] = selected.toSorted((a, b) => swingOf(b) - swingOf(a));
  if (!best) return [];
  const bare = beside(best, 'bare');
  const ratios = bare?.known.map((cell) => best.curve[cell]! / bare.curve[cell]!).filter((ratio) => ratio > 1) ?? [];
  if (!(swingOf(best) < LEAST_SWING || quantile(ratios, 0.9) < LEAST_OVER_GROUND)) return [];
  return [{ cause: 'contrast', pattern: best.pattern, box: activeArea(nodes.grid.geometry) }];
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
    .flatMap(({ known, curve, excess }) => known.filter((cell) => curve[cell]! + excess[cell]! > CLIPPED))
    .filter((cell) => inner(cell % columns, columns) && inner(Math.floor(cell / columns), rows));
  if (found.length < FEWEST_CLIPPED) return [];
  return [{ cause: 'unexamined', pattern: frame[0]!.pattern, box: outlineOf(cells, found) }];
}
