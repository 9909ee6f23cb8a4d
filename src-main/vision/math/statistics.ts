export const clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value > high ? high : value;

/** NaN for no values. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = new Float32Array(values).sort();
  const at = share * (sorted.length - 1);
  const below = Math.floor(at);
  return sorted[below]! + (sorted[Math.ceil(at)]! - sorted[below]!) * (at - below);
}

export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

/** The standard deviation of normal noise about zero, unmoved by a few defects among the values. */
export function robustSigma(values: readonly number[]): number {
  return values.length > 0 ? 1.4826 * median(values.map(Math.abs)) : 0;
}

/** Puts a value into the sorted first `count` places of a short list. */
export function insertSorted(list: Float32Array, count: number, value: number): void {
  let at = count;
  for (; at > 0 && list[at - 1]! > value; at--) list[at] = list[at - 1]!;
  list[at] = value;
}

export const middleOf = (sorted: Float32Array, count: number): number =>
  count === 0 ? NaN : (sorted[(count - 1) >> 1]! + sorted[count >> 1]!) / 2;

/** Where the parabola through three neighbouring values peaks, from the middle one. */
export function peakOffset(before: number, at: number, after: number): number {
  const bend = before - 2 * at + after;
  return bend < 0 ? (before - after) / (2 * bend) : 0;
}

/** The normal distribution function (Abramowitz and Stegun 26.2.17): the profile of a blurred edge. */
export function edgeProfile(sigmas: number): number {
  if (Math.abs(sigmas) > 5) return sigmas > 0 ? 1 : 0;
  const t = 1 / (1 + 0.2316419 * Math.abs(sigmas));
  const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  const tail = 0.39894228 * Math.exp((-sigmas * sigmas) / 2) * series;
  return sigmas > 0 ? 1 - tail : tail;
}

/** A bar of unit height centred on zero, blurred. */
export const barProfile = (at: number, width: number, sigma: number): number =>
  edgeProfile((at + width / 2) / sigma) - edgeProfile((at - width / 2) / sigma);
