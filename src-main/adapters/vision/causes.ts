import { mentions, msg, type Code, type Message } from '../../../src-shared/messages/index.ts';
import { dotColumns, dotRows, type Geometry } from '../../../src-shared/panel/geometry.ts';
import type { Pattern } from '../../../src-shared/panel/patterns.ts';
import { isUnexplained, type BenchCause, type MarkedRegion } from '../../../src-shared/panel/region.ts';
import type { Mismatch } from './locate/place.ts';
import { MOST_BLUR_MM, NEEDED_MM_PER_PIXEL } from './quality.ts';

/** Why a picture cannot be judged. Each ends a sentence that begins with the picture's name, and says what to change. */
export const CAUSES = {
  blurred: (blurMm?: number) =>
    blurMm ? msg('picture.blurredBy', { blurMm: blurMm.toFixed(2), mostBlurMm: MOST_BLUR_MM }) : msg('picture.blurred'),
  coarse: (mmPerPixel: number) =>
    msg('picture.coarse', { mmPerPixel: mmPerPixel.toFixed(3), needed: NEEDED_MM_PER_PIXEL }),
  cropped: msg('picture.cropped'),
  over: msg('picture.overexposed'),
  under: msg('picture.dark'),
  noisy: msg('picture.noisy'),
  absent: msg('picture.absent'),
  unaligned: msg('picture.unaligned'),
  noRuler: msg('picture.noRuler'),
  reflection: msg('picture.reflection'),
  bands: msg('picture.bands'),
  shadow: msg('picture.shadow'),
  film: msg('picture.film'),
  gamma: msg('picture.gamma'),
  shows: (shown: Pattern) => (shown === 'off' ? msg('picture.noPattern') : msg('picture.otherPattern', { shown })),
  mismatch: (mismatch: Mismatch, geometry: Geometry) =>
    msg(`picture.mismatch.${mismatch}`, { columns: dotColumns(geometry), rows: dotRows(geometry) }),
};

/** Pictures that differ only in the figure measured share a sentence. */
const BY_DEGREE: Code[] = ['picture.blurredBy', 'picture.coarse'];

/** One sentence for each distinct cause, naming the pictures that share it. */
export function wordCauses(causes: ReadonlyMap<Pattern, Message>): Message[] {
  const kindOf = (cause: Message) => BY_DEGREE.find((code) => mentions(cause, code)) ?? JSON.stringify(cause);
  return [...Map.groupBy(causes, ([, cause]) => kindOf(cause)).values()].map((group) => {
    const params = { patterns: group.map(([pattern]) => pattern), cause: group[0]![1] };
    return msg(group.length > 1 ? 'picture.several' : 'picture.single', params);
  });
}

/** One sentence for each fault of the bench among some regions. */
export function wordBenchFaults(regions: readonly MarkedRegion[]): Message[] {
  const faults = regions.filter((region): region is MarkedRegion<BenchCause> => !isUnexplained(region));
  return [...Map.groupBy(faults, ({ cause }) => cause)].flatMap(([cause, alike]) =>
    wordCauses(new Map(alike.map(({ pattern }) => [pattern, CAUSES[cause]]))),
  );
}
