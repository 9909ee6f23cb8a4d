import { dotColumns, dotRows, type Geometry } from '../../../src-shared/panel/geometry.ts';
import type { Pattern } from '../../../src-shared/panel/patterns.ts';
import type { Mismatch } from './locate/place.ts';
import { MOST_BLUR_MM, NEEDED_MM_PER_PIXEL } from './quality.ts';

/** Why a picture cannot be judged. Each ends a sentence that begins with the picture's name, and says what to change. */
export const CAUSES = {
  blurred: (blurMm?: number) =>
    `is blurred${blurMm ? ` by ${blurMm.toFixed(2)} mm, where ${MOST_BLUR_MM} is the most allowed` : ''}. Focus on the dots and keep the camera still.`,
  coarse: (mmPerPixel: number) =>
    `is too coarse at ${mmPerPixel.toFixed(3)} mm a pixel; ${NEEDED_MM_PER_PIXEL} or finer is needed. Move closer or use more pixels.`,
  cropped: 'is cropped: part of the viewing area is outside it. Frame the whole window with a little of the bezel.',
  over: 'is overexposed. Shorten the exposure until the glass no longer clips.',
  under: 'is too dark. Switch the backlight on or lengthen the exposure.',
  noisy: 'is too noisy to show a 0.10 mm spot. Use more light and less gain.',
  absent: 'shows no lit module of this type. Check the part number, and put the module upright, lit and whole in view.',
  unaligned:
    "cannot be aligned with the others. Keep the whole window and a few millimetres of its bezel in view, and don't move the module.",
  noRuler: 'shows dots that cannot be measured. Check the focus and the part number, and that the module is upright.',
  reflection: 'shows a reflection, where marked. Shade the module from lamps and windows, or move the light aside.',
  bands: 'shows bands of light and dark. Lengthen the exposure to several frames of the glass, and use a steady light.',
  shadow: 'shows a shadow, where marked. Move hands, cables and clamps out of the light.',
  film: 'shows the creases or edge of a film, where marked. Peel off the protective film and wipe the glass.',
  gamma: "has the wrong gamma, which distorts sizes and contrast. Match the camera's gamma to the station's setting.",
  shows: (shown: Pattern) =>
    `shows ${shown === 'off' ? 'no pattern' : `"${shown}"`} instead. Check the file names and the connection, and let the glass settle.`,
  mismatch: (mismatch: Mismatch, geometry: Geometry) => {
    const what = {
      'more-dots': 'more dots than',
      'fewer-dots': 'fewer dots than',
      'other-shape': 'dots shaped unlike',
    }[mismatch];
    return `shows another module: it has ${what} this part's ${dotColumns(geometry)} x ${dotRows(geometry)}. Check the part number${mismatch === 'fewer-dots' ? ', and that the picture is not cropped' : ''}.`;
  },
};

/** One sentence for each distinct cause, naming the pictures that share it. */
export function wordCauses(causes: ReadonlyMap<Pattern, string>): string[] {
  const kindOf = (cause: string) => cause.replace(/0\.\d+/g, '');
  return [...Map.groupBy(causes, ([, cause]) => kindOf(cause)).values()].map((group) => {
    const names = group.map(([pattern]) => `"${pattern}"`).join(', ');
    return `${group.length > 1 ? 'Each of the pictures' : 'The picture'} ${names} ${group[0]![1]}`;
  });
}
