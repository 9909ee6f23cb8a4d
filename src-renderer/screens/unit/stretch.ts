/** The share of pixels given up at each end, so that a few noisy ones do not set the range. */
const CLIPPED_SHARE = 0.002;
/** A narrower range than this holds only noise. */
const FEWEST_LEVELS = 8;

export interface Levels {
  low: number;
  high: number;
}

const greyAt = (pixels: Uint8ClampedArray, at: number) =>
  ((pixels[at] ?? 0) + 2 * (pixels[at + 1] ?? 0) + (pixels[at + 2] ?? 0)) >> 2;

/** The range that RGBA pixels use. */
export function levelsOf(pixels: Uint8ClampedArray): Levels {
  const counts = new Array<number>(256).fill(0);
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] === 255) counts[greyAt(pixels, at)] = (counts[greyAt(pixels, at)] ?? 0) + 1;
  }
  const clipped = CLIPPED_SHARE * counts.reduce((sum, count) => sum + count);
  let [below, above] = [0, 0];
  const darkest = Math.max(
    0,
    counts.findIndex((count) => (below += count) > clipped),
  );
  const low = Math.min(darkest, 255 - FEWEST_LEVELS);
  const high = Math.max(
    low + FEWEST_LEVELS,
    counts.findLastIndex((count) => (above += count) > clipped),
  );
  return { low, high };
}

/** In place. In grey, since stretching a tinted backlight's channels would clip them at different levels. */
export function stretchContrast(pixels: Uint8ClampedArray, { low, high }: Levels): void {
  for (let at = 0; at < pixels.length; at += 4) {
    pixels[at] = pixels[at + 1] = pixels[at + 2] = ((greyAt(pixels, at) - low) * 255) / (high - low);
  }
}
