/** A mark's place and size on the sheet, in samples, with standard deviations. */
export interface Extent {
  x: number;
  y: number;
  length: number;
  width: number;
  angle: number;
  lengthSigma: number;
  widthSigma: number;
  /** Its contrast, where 1 is fully opaque. */
  opacity: number;
}

/** What is known before a mark is measured. */
export interface Optics {
  /** The blur, in samples. */
  sigma: number;
  /**
   * A mark smaller than the blur shows only its size times its opacity, so the opacity that such marks usually
   * have decides its size, and the doubt about it (as a logarithm) widens the interval.
   */
  opacity: number;
  opacityDoubt: number;
}

/** A 95% interval, in standard deviations. */
export const COVERAGE = 1.96;
/** Blur differs across the frame and between the glass's layers by about this share. */
export const BLUR_DOUBT = 0.12;
/** Blur, demosaicing and JPEG make about this many neighbouring samples err together. */
export const CORRELATED_SAMPLES = 4;

/** The ellipse with the spread of some places, each of which stands for a tile of the given size around it. */
export function extentOfPlaces(xs: readonly number[], ys: readonly number[], tileWidth: number, tileHeight: number) {
  const mean = (of: (i: number) => number) => xs.reduce((sum, _, i) => sum + of(i), 0) / xs.length;
  const [x, y] = [mean((i) => xs[i]!), mean((i) => ys[i]!)];
  const xx = mean((i) => (xs[i]! - x) ** 2) + tileWidth ** 2 / 12;
  const yy = mean((i) => (ys[i]! - y) ** 2) + tileHeight ** 2 / 12;
  const xy = mean((i) => (xs[i]! - x) * (ys[i]! - y));
  const gap = Math.hypot((xx - yy) / 2, xy);
  const [length, width] = [4 * Math.sqrt((xx + yy) / 2 + gap), 4 * Math.sqrt((xx + yy) / 2 - gap)];
  return { x, y, length, width, angle: Math.atan2(2 * xy, xx - yy) / 2, opacity: 1 };
}
