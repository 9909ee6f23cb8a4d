// Paints known faults into real photographs, in linear light, through each frame's own map of the glass.
import { dotCentreMm, dotColumns, dotRows } from '../../src-shared/panel/geometry.ts';
import { isSelected } from '../../src-shared/panel/patterns.ts';
import { toPixel } from '../../src-shared/panel/frame-map.ts';
import { toGlass } from '../../src-main/adapters/vision/locate/fit-map.ts';

/** About the softness of the photographs' own edges. */
const EDGE_MM = 0.025;
const toLight = (byte) => (byte / 255) ** 2.2;
const toByte = (light) => Math.round(255 * light ** (1 / 2.2));

function colourAt({ data, width, map }, xMm, yMm) {
  const { x, y } = toPixel(map, xMm, yMm);
  const at = 3 * (Math.round(y) * width + Math.round(x));
  return [...data.subarray(at, at + 3)];
}

/** `coverAt` takes a place relative to the centre. */
function paint(frame, { xMm, yMm }, reachMm, coverAt, colour, opacity = 1) {
  const centre = toPixel(frame.map, xMm, yMm);
  const reach = Math.ceil((reachMm + 0.15) / frame.mmPerPixel);
  for (let y = Math.round(centre.y) - reach; y <= centre.y + reach; y++) {
    for (let x = Math.round(centre.x) - reach; x <= centre.x + reach; x++) {
      const place = toGlass(frame.map, { x, y });
      const cover = opacity * coverAt(place.xMm - xMm, place.yMm - yMm);
      colour.forEach((byte, channel) => {
        const at = 3 * (y * frame.width + x) + channel;
        if (cover > 0.001) frame.data[at] = toByte(toLight(frame.data[at]) * (1 - cover) + toLight(byte) * cover);
      });
    }
  }
}

const edge = (insideMm) => 1 / (1 + Math.exp((-1.7 * insideMm) / EDGE_MM));
const bar = (at, widthMm) => edge(at + widthMm / 2) - edge(at - widthMm / 2);
const disc = (sizeMm) => (x, y) => edge(sizeMm / 2 - Math.hypot(x, y));

/** A dot's colour in the other state, from its neighbour above or below. */
function neighbourColour(frame, geometry, column, row) {
  const { xMm, yMm } = dotCentreMm(geometry, column, row % geometry.dotsPerCell.rows === 0 ? row + 1 : row - 1);
  return colourAt(frame, xMm, yMm);
}

function flipDot(frame, geometry, column, row, whenSelected) {
  if (isSelected(geometry, frame.pattern, column, row) !== whenSelected) return;
  const { widthMm, heightMm } = geometry.dot;
  const spillMm = whenSelected ? 0.11 : 0;
  const shape = (x, y) => bar(x, widthMm + spillMm) * bar(y, heightMm + spillMm);
  paint(frame, dotCentreMm(geometry, column, row), heightMm, shape, neighbourColour(frame, geometry, column, row));
}

export function paintFault(frame, geometry, fault) {
  const { kind, column, row, lengthMm, widthMm } = fault;
  const lit = [205, 215, 225];
  if (kind === 'dead-dot' || kind === 'stuck-dot') flipDot(frame, geometry, column, row, kind === 'dead-dot');
  if (kind === 'open-segment') for (let i = 0; i < dotRows(geometry); i++) flipDot(frame, geometry, column, i, true);
  if (kind === 'open-common') for (let i = 0; i < dotColumns(geometry); i++) flipDot(frame, geometry, i, row, true);
  if (kind === 'pinhole' && isSelected(geometry, frame.pattern, column, row)) {
    paint(frame, fault, lengthMm, disc(lengthMm), neighbourColour(frame, geometry, column, row));
  }
  if (kind === 'spot')
    paint(frame, fault, lengthMm, disc(lengthMm), fault.polarity === 'dark' ? [10, 10, 14] : lit, 0.9);
  if (kind === 'line') {
    const [cos, sin] = [Math.cos(fault.angle), Math.sin(fault.angle)];
    paint(
      frame,
      fault,
      lengthMm / 2,
      (x, y) => bar(x * cos + y * sin, lengthMm) * bar(y * cos - x * sin, widthMm),
      lit,
      0.9,
    );
  }
}
