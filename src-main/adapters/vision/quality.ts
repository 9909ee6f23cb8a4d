import { toPixel, type FrameMap } from '../../../src-shared/panel/frame-map.ts';
import { viewingArea, type Geometry } from '../../../src-shared/panel/geometry.ts';
import type { Pattern } from '../../../src-shared/panel/patterns.ts';
import type { Frame } from './frame/decode.ts';
import { median, probeAcross, probeDown, quantile } from './math/statistics.ts';
import type { DotGrid } from './model/dot-grid.ts';
import { someOf } from './model/dot-levels.ts';
import type { View } from './detect/view.ts';

/** Three pixels across a 0.10 mm spot is 0.035; the rest is allowance for setting up a bench by eye. */
export const NEEDED_MM_PER_PIXEL = 0.035;
export const COARSEST_MM_PER_PIXEL = 0.038;
/** Up to here every dot can still be read, so a dead one is certain though small marks are not. */
export const COARSEST_FOR_DOTS_MM = 0.055;
/** With more blur a 0.10 mm spot keeps under a fifth of its contrast. */
export const MOST_BLUR_MM = 0.075;

const CLIPPED = 253;
/** A hot spot beside an LED may clip. More than this share of the viewing area hides too much. */
export const MOST_CLIPPED_SHARE = 0.08;
/** Below this byte value, one step of the sensor is a large part of a faint mark. */
export const DIMMEST = 45;
/** A negative module's ground is dark by design, and to a grey camera a blue one is nearly black. */
export const DIMMEST_GROUND = 16;
/** Exposure drifts by less than this from frame to frame, in byte values; a backlight that goes out, by more. */
export const STILL_LIT_SHARE = 0.65;
const PROBES = 400;
/** The bright state fills over a tenth of a frame that shows it, and the darker glass over a quarter. */
const QUANTILES = { lit: 0.9, ground: 0.25 };
/** A pattern shows if its best fifth of dots reach this share of full contrast; a checker, if the others fall short of them. */
const SHOWN = { quantile: 0.8, leastOfFull: 0.3, otherParity: 0.65 };
/** Readings within one dot that differ by this share of the contrast lie across its edge. */
const STRADDLING_CONTRAST = 0.6;

export interface Exposure {
  verdict: 'good' | 'over' | 'under';
  /** The best channel that does not clip. */
  channel: number;
  clippedShare: number;
  /** Of the measured channel. */
  brightest: number;
  /** The level of the darker glass in the brightest channel. */
  ground: number;
}

/** One clipped channel is usual on a coloured backlight. Two leave too little to measure. */
export function judgeExposure(frame: Frame, geometry: Geometry, map: FrameMap, dimmest = DIMMEST): Exposure {
  const view = viewingArea(geometry);
  const levels = Array.from({ length: Math.min(3, frame.channels) }, (): number[] => []);
  for (let probe = 0; probe < PROBES; probe++) {
    const { x, y } = toPixel(
      map,
      view.xMm + probeAcross(probe) * view.widthMm,
      view.yMm + probeDown(probe) * view.heightMm,
    );
    const at = (Math.round(y) * frame.width + Math.round(x)) * frame.channels;
    levels.forEach((channel, index) => channel.push(frame.data[at + index] ?? 0));
  }
  const clipped = levels.map((channel) => channel.filter((level) => level >= CLIPPED).length / PROBES);
  const usable = (levels.length === 3 ? [1, 0, 2] : [0]).filter((index) => clipped[index]! <= MOST_CLIPPED_SHARE);
  const channel = usable[0] ?? frame.channel;
  const brightest = Math.max(...levels.map((values) => quantile(values, QUANTILES.lit)));
  const verdict = usable.length < Math.min(2, levels.length) ? 'over' : brightest < dimmest ? 'under' : 'good';
  const ground = Math.max(...levels.map((values) => quantile(values, QUANTILES.ground)));
  return {
    verdict,
    ground,
    channel,
    clippedShare: clipped[channel]!,
    brightest: quantile(levels[channel]!, QUANTILES.lit),
  };
}

/** Under this share of the bright state, dots are not showing: unselected ones reach about that much. */
const BLANK_SHARE = 0.1;

/** The pattern that a view shows in fact. `on-low` counts as `on`, and `unpowered` as `off`. */
export function patternShown(grid: DotGrid, view: View, reference: View): Pattern {
  const even = grid.checker;
  const { ink } = view.levels;
  const [evenInk, oddInk] = [1, 0].map((parity) =>
    someOf(ink.length, (dot) => (even[dot] === parity ? ink[dot]! : NaN)),
  ) as [number[], number[]];
  const full = Math.max(reference.levels.contrast, 0);
  if (view.pattern === 'off' || view.pattern === 'unpowered') {
    const [evenOn, oddOn] = [median(evenInk) > full / 2, median(oddInk) > full / 2];
    return evenOn ? (oddOn ? 'on' : 'checker') : oddOn ? 'checker-inverse' : 'off';
  }
  const [evens, odds] = [quantile(evenInk, SHOWN.quantile), quantile(oddInk, SHOWN.quantile)];
  const faintest =
    view.pattern === 'on-low'
      ? BLANK_SHARE * full
      : Math.max(SHOWN.leastOfFull * full, BLANK_SHARE * view.levels.bright);
  if (Math.max(evens, odds) < faintest) return 'off';
  return odds < SHOWN.otherParity * evens ? 'checker' : evens < SHOWN.otherParity * odds ? 'checker-inverse' : 'on';
}

const BAND_COLUMNS = 5;
const STRADDLING_SHARE = 0.65;

/** Whether somewhere most readings straddle dots' edges. A map that has slipped must not pass for faulty dots. */
export function hasSlipped({ across, down }: DotGrid, { levels, pattern }: View): boolean {
  if (!pattern.startsWith('checker')) return false;
  const { brightest, darkest } = levels.readings;
  const straddling = new Int32Array(Math.ceil(across.count / BAND_COLUMNS));
  for (let dot = 0; dot < darkest.length; dot++) {
    if (brightest[dot]! - darkest[dot]! > STRADDLING_CONTRAST * levels.contrast)
      straddling[Math.floor((dot % across.count) / BAND_COLUMNS)]!++;
  }
  return straddling.some((count) => count > STRADDLING_SHARE * BAND_COLUMNS * down.count);
}
