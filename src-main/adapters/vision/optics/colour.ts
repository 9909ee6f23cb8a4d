import { toPixel, type FrameMap } from '../../../../src-shared/panel/frame-map.ts';
import {
  activeArea,
  dotCentreMm,
  dotColumns,
  dotRows,
  nearestDot,
  type Geometry,
  type Panel,
} from '../../../../src-shared/panel/geometry.ts';
import type { OpticalReadings } from '../../../../src-shared/panel/optics.ts';
import { isSelected, type Pattern } from '../../../../src-shared/panel/patterns.ts';
import { LINEAR, type Frame } from '../frame/decode.ts';
import { dotProduct } from '../math/least-squares.ts';
import { median, probeAcross, probeDown } from '../math/statistics.ts';

/** From linear sRGB to CIE XYZ. */
const TO_X = [0.4124, 0.3576, 0.1805];
const TO_Y = [0.2126, 0.7152, 0.0722];
const TO_Z = [0.0193, 0.1192, 0.9505];
const DOTS_READ = 120;
const POINTS_A_PLACE = 16;
const COLOUR_PROBES = 200;
const GREY_ROUNDING = 3;

function colourAt({ data, width, channels }: Frame, map: FrameMap, xMm: number, yMm: number): number[] {
  const { x, y } = toPixel(map, xMm, yMm);
  const at = (Math.round(y) * width + Math.round(x)) * channels;
  return [0, 1, 2].map((channel) => LINEAR[data[at + (channels === 3 ? channel : 0)] ?? 0]!);
}

function contrastRatio(frame: Frame, geometry: Geometry, map: FrameMap, pattern: Pattern): number {
  const levels: [number[], number[]] = [[], []];
  for (let probe = 0; probe < DOTS_READ; probe++) {
    const column = Math.floor(probeAcross(probe) * dotColumns(geometry));
    const row = Math.floor(probeDown(probe) * dotRows(geometry));
    const { xMm, yMm } = dotCentreMm(geometry, column, row);
    levels[isSelected(geometry, pattern, column, row) ? 1 : 0].push(dotProduct(TO_Y, colourAt(frame, map, xMm, yMm)));
  }
  const [one, other] = [median(levels[0]), median(levels[1])];
  return Math.max(one, other) / Math.max(Math.min(one, other), LINEAR[1]!);
}

/** The middle of each ninth of the active area, as a luminance meter would be aimed. */
function ninePlaces(frame: Frame, geometry: Geometry, map: FrameMap): number[][] {
  const { widthMm, heightMm } = activeArea(geometry);
  return Array.from({ length: 9 }, (_, place) => {
    const colours = Array.from({ length: POINTS_A_PLACE }, (__, point) => {
      const xMm = (((place % 3) + 0.5) * widthMm) / 3 + 2 * probeAcross(point) - 1;
      const yMm = ((Math.floor(place / 3) + 0.5) * heightMm) / 3 + 2 * probeDown(point) - 1;
      const { column, row } = nearestDot(geometry, xMm, yMm);
      const centre = dotCentreMm(geometry, column, row);
      return colourAt(frame, map, centre.xMm, centre.yMm);
    });
    return [0, 1, 2].map((channel) => median(colours.map((colour) => colour[channel]!)));
  });
}

/** A grey camera's picture may still be saved with three channels, which then differ by JPEG's rounding at most. */
export function hasColour({ data, width, height, channels }: Frame): boolean {
  for (let probe = 0; channels === 3 && probe < COLOUR_PROBES; probe++) {
    const at = 3 * (Math.floor(probeDown(probe) * height) * width + Math.floor(probeAcross(probe) * width));
    if (Math.abs(data[at]! - data[at + 1]!) + Math.abs(data[at + 2]! - data[at + 1]!) > GREY_ROUNDING) return true;
  }
  return false;
}

export const rounded = (value: number, places: number): number => Number(value.toFixed(places));

/** The readings that need all three channels, and so the frame itself. */
export function readColours(
  frame: Frame,
  { geometry, polarity }: Panel,
  map: FrameMap,
  pattern: Pattern,
): OpticalReadings {
  const readings: OpticalReadings = {};
  if (pattern === 'checker') readings.contrastRatio = rounded(contrastRatio(frame, geometry, map, pattern), 2);
  // The backlight is read through the bright state, where glare matters least.
  if (pattern === (polarity === 'positive' ? 'unpowered' : 'on')) {
    const luminances = ninePlaces(frame, geometry, map).map((colour) => dotProduct(TO_Y, colour));
    readings.uniformityPercent = rounded((100 * Math.min(...luminances)) / Math.max(...luminances, 1e-6), 1);
  }
  if (pattern === 'unpowered' && hasColour(frame)) {
    const places = ninePlaces(frame, geometry, map);
    const [x = 0, y = 0, z = 0] = [TO_X, TO_Y, TO_Z].map((to) =>
      places.reduce((sum, colour) => sum + dotProduct(to, colour), 0),
    );
    readings.background = { x: rounded(x / (x + y + z), 4), y: rounded(y / (x + y + z), 4) };
  }
  return readings;
}
