import { LeastSquares } from '../math/least-squares.ts';
import { median } from '../math/statistics.ts';
import type { Cells } from './cells.ts';

/** The light along a window bends at most once in this distance, and never more than this often. */
const MM_A_BEND = 30;
const MOST_DEGREE = 5;
const CELLS_IN_A_FIT = 160;
/** Each round heeds only cells nearer to the last fit than this share of the bright state, so no fault can pull it. */
const HEEDED_SHARES = [0.4, 0.16, 0.09];
/** Much of dim glass's light is sheen, which only adds, so its curve keeps to the lower cells. */
const SHEEN_WEIGHT = 0.15;
/** A loose prior on each term, which keeps the curve tame where few cells hold it. */
const TAME_SIGMA = 5;

/** What a backlight and a lens can do to a level: a gentle curve over the whole window, too stiff to follow a fault. */
export class Falloff {
  readonly #count: number;
  readonly #terms: Float32Array[] = [];

  constructor({ xs, ys, columns, pitchMm }: Cells) {
    const degree = Math.min(MOST_DEGREE, 2 + Math.floor((columns * pitchMm) / MM_A_BEND / 2));
    const share = (places: number[], at: number) => (2 * (at - places[0]!)) / (places.at(-1)! - places[0]!) - 1;
    this.#count = degree + 4;
    const all = new Float32Array(xs.length * ys.length * this.#count);
    for (const y of ys) {
      for (const x of xs) {
        const [u, v] = [share(xs, x), share(ys, y)];
        const terms = all.subarray(this.#terms.length * this.#count, (this.#terms.length + 1) * this.#count);
        terms.set([v, v * v, u * v, 1]);
        for (let term = 4; term < this.#count; term++) terms[term] = terms[term - 1]! * u;
        this.#terms.push(terms);
      }
    }
  }

  /** The curve at each of the `known` cells. */
  fit(values: Float32Array, known: readonly number[], bright: number, dim: boolean): Float32Array {
    const stride = Math.max(1, known.length / CELLS_IN_A_FIT);
    const probes = [];
    for (let i = 0; (i + 1) * stride <= known.length; i++)
      probes.push(known[Math.floor((i + ((i * 0.618) % 1)) * stride)]!);
    const curve = new Float32Array(values.length).fill(NaN);
    const usual = median(probes.map((cell) => values[cell]!));
    let weights = Array.from({ length: this.#count }, () => 0);
    for (const heeded of HEEDED_SHARES) {
      const problem = new LeastSquares(this.#count);
      for (const cell of probes) {
        const miss = (values[cell]! - usual - this.#at(weights, cell)) / (heeded * bright);
        const weight = dim && miss > 0 ? SHEEN_WEIGHT : 1;
        problem.add(this.#terms[cell]!, values[cell]! - usual, weight / (1 + miss ** 4) ** 2);
      }
      for (let term = 0; term < this.#count; term++) problem.expect(term, 0, TAME_SIGMA);
      weights = problem.solve();
    }
    for (const cell of known) curve[cell] = usual + this.#at(weights, cell);
    return curve;
  }

  #at(weights: readonly number[], cell: number): number {
    const terms = this.#terms[cell]!;
    let sum = 0;
    for (let term = 0; term < terms.length; term++) sum += weights[term]! * terms[term]!;
    return sum;
  }
}
