export interface PerMillion {
  estimate: number;
  /** The 95% interval. */
  low: number;
  high: number;
}

const Z_95 = 1.959964;

/** Wilson's score interval, which unlike the usual one stays honest when few defectives or none were found. */
export function perMillion(defectives: number, inspected: number): PerMillion {
  const z2 = Z_95 ** 2;
  const middle = (defectives + z2 / 2) / (inspected + z2);
  const half = (Z_95 * Math.sqrt((defectives * (inspected - defectives)) / inspected + z2 / 4)) / (inspected + z2);
  const scaled = (share: number) => Math.round(1e6 * Math.min(1, Math.max(0, share)));
  return { estimate: scaled(defectives / inspected), low: scaled(middle - half), high: scaled(middle + half) };
}
