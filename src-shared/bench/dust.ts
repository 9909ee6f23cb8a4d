import { coded, InputError, inRow, msg, type Sentence } from '../messages/index.ts';
import type { Examination } from '../panel/examination.ts';
import type { Observation } from '../panel/finding.ts';
import { toPixel } from '../panel/frame-map.ts';
import type { Polarity } from '../panel/geometry.ts';
import type { DustMap, Speck } from './bench-setup.ts';

/** Frames of one unit shift by a few pixels, and a mark's place is taken from several of them. */
const SAME_PIXEL_PX = 6;
/** A speck's measured size varies by about this much with what lies behind it. Anything larger is more than dust. */
const GROWTH = { factor: 1.25, px: 1.5 };
/** A mark on the glass must have left its pixel by well over the matching distance. */
const LEAST_MOVE_PX = 3 * SAME_PIXEL_PX;
/** Each speck is a blind place. More of them call for cleaning, not for a map. */
const MOST_SPECKS = 12;

/** Dust only darkens. On a negative module it shows on lit dots alone, and so may pass for a hole in one. */
function couldBeSensorDust(mark: Observation, polarity: Polarity): boolean {
  if (mark.kind === 'spot' || mark.kind === 'line') return mark.polarity !== 'bright';
  return polarity === 'negative' && (mark.kind === 'pinhole' || mark.kind === 'deformation');
}

function onSensor(mark: Observation, { frames }: Examination): Speck | undefined {
  const { map, mmPerPixel } = frames.find(({ pattern }) => pattern === mark.pattern) ?? frames[0] ?? {};
  if (!map || !mmPerPixel) return undefined;
  const { x, y } = toPixel(map, mark.xMm, mark.yMm);
  return { xPx: x, yPx: y, lengthPx: mark.lengthMm / mmPerPixel, widthPx: mark.widthMm / mmPerPixel };
}

const samePixel = (a: Speck, b: Speck) => Math.hypot(a.xPx - b.xPx, a.yPx - b.yPx) <= SAME_PIXEL_PX;

const explains = (speck: Speck, mark: Speck) =>
  samePixel(speck, mark) &&
  mark.lengthPx <= GROWTH.factor * speck.lengthPx + GROWTH.px &&
  mark.widthPx <= GROWTH.factor * speck.widthPx + GROWTH.px;

function placeOf({ frames, retake }: Examination) {
  const frame = frames.find(({ map }) => map);
  if (retake.length > 0 || !frame?.map) {
    const cause = retake.length > 0 ? inRow(retake) : msg('dust.deadModule');
    throw new InputError(msg('dust.noMap', { cause }));
  }
  return { ...toPixel(frame.map, 0, 0), widthPx: frame.widthPx, heightPx: frame.heightPx };
}

/** From one module before and after it was moved: its own marks go with it, and the sensor's stay. */
export function mapDust(camera: Sentence, polarity: Polarity, before: Examination, after: Examination): DustMap {
  const [from, to] = [placeOf(before), placeOf(after)];
  if (Math.hypot(to.x - from.x, to.y - from.y) < LEAST_MOVE_PX) {
    throw new InputError(msg('dust.notMoved'));
  }
  const marksOf = (examination: Examination) =>
    examination.observations.flatMap((mark) => {
      const speck = couldBeSensorDust(mark, polarity) && onSensor(mark, examination);
      return speck ? [speck] : [];
    });
  const later = marksOf(after);
  const specks = marksOf(before).flatMap((speck) => {
    const twin = later.find((each) => samePixel(each, speck));
    if (!twin) return [];
    const mean = (key: keyof Speck) => Math.round(5 * (speck[key] + twin[key])) / 10;
    return [{ xPx: mean('xPx'), yPx: mean('yPx'), lengthPx: mean('lengthPx'), widthPx: mean('widthPx') }];
  });
  if (specks.length > MOST_SPECKS) {
    throw new InputError(msg('dust.tooMany', { specks: specks.length, most: MOST_SPECKS }));
  }
  return { ...coded('camera', camera), widthPx: from.widthPx, heightPx: from.heightPx, specks };
}

/** Takes out the marks that the camera's newest map of this frame size explains, and says so in the limits. */
export function setDustAside(examination: Examination, polarity: Polarity, newestFirst: DustMap[]) {
  const { frames, observations, limits } = examination;
  const map = newestFirst.find((each) =>
    frames.every(({ widthPx, heightPx }) => widthPx === each.widthPx && heightPx === each.heightPx),
  );
  const speckOf = (mark: Observation) => {
    const seen = couldBeSensorDust(mark, polarity) && onSensor(mark, examination);
    return seen ? map?.specks.find((speck) => explains(speck, seen)) : undefined;
  };
  const setAside = observations.filter(speckOf);
  if (!map || setAside.length === 0) return { examination, setAside };
  const pixels = map.specks
    .filter((speck) => setAside.some((mark) => speckOf(mark) === speck))
    .map(({ xPx, yPx }) => `(${Math.round(xPx)}, ${Math.round(yPx)})`);
  const note = msg('dust.setAside', { pixels });
  const kept = observations.filter((mark) => !setAside.includes(mark));
  return { examination: { ...examination, observations: kept, limits: [...limits, note] }, setAside };
}
