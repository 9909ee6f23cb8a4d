/** Normal equations of a linear least-squares problem, gathered a measurement at a time. */
export class LeastSquares {
  readonly size: number;
  /** Only the lower triangle is filled. */
  readonly matrix: Float64Array;
  readonly vector: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.matrix = new Float64Array(size * size);
    this.vector = new Float64Array(size);
  }

  add(terms: ArrayLike<number>, value: number, weight = 1): void {
    const { size, matrix, vector } = this;
    for (let row = 0; row < size; row++) {
      const term = terms[row]! * weight;
      if (term === 0) continue;
      vector[row]! += term * value;
      for (let column = 0; column <= row; column++) matrix[row * size + column]! += term * terms[column]!;
    }
  }

  /** What is known of one unknown beforehand. */
  expect(unknown: number, value: number, sigma: number): void {
    this.matrix[unknown * this.size + unknown]! += 1 / sigma ** 2;
    this.vector[unknown]! += value / sigma ** 2;
  }

  /** By Cholesky's method. An unknown that the measurements leave open comes out as zero. */
  solve(vector: ArrayLike<number> = this.vector): number[] {
    const { size } = this;
    const factor = this.matrix.slice();
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        let sum = factor[row * size + column]!;
        for (let k = 0; k < column; k++) sum -= factor[row * size + k]! * factor[column * size + k]!;
        if (column < row) factor[row * size + column] = sum / factor[column * size + column]!;
        else factor[row * size + row] = sum > 1e-13 * this.matrix[row * size + row]! ? Math.sqrt(sum) : Infinity;
      }
    }
    const result = Array.from(vector);
    for (let row = 0; row < size; row++) {
      for (let k = 0; k < row; k++) result[row]! -= factor[row * size + k]! * result[k]!;
      result[row]! /= factor[row * size + row]!;
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let k = row + 1; k < size; k++) result[row]! -= factor[k * size + row]! * result[k]!;
      result[row]! /= factor[row * size + row]!;
    }
    return result;
  }
}

export function dotProduct(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}
