import { type Rows, zeroRows } from "./matrices";

/**
 * M = L·L' for a symmetric, positive definite M, of which only the lower triangle is read.
 *
 * A fit factorises and inverts in every round, and with ml-matrix that was most of its time: these
 * loops are several times faster at its sizes (`npm run bench` has the ratio).
 */
export class Cholesky {
  private constructor(private readonly lower: Rows) {}

  /** The factor, or undefined if the matrix is not positive definite. */
  static of(matrix: Rows): Cholesky | undefined {
    const lower = zeroRows(matrix.length);
    for (let i = 0; i < matrix.length; i++) {
      const row = lower[i];
      for (let j = 0; j < i; j++) {
        row[j] = (matrix[i][j] - partialDot(row, lower[j], 0, j)) / lower[j][j];
      }
      const pivot = matrix[i][i] - partialDot(row, row, 0, i);
      if (!(pivot > 0 && pivot < Infinity)) return undefined;
      row[i] = Math.sqrt(pivot);
    }
    return new Cholesky(lower);
  }

  /** L⁻¹·b: the vector whose squares sum to b'·M⁻¹·b. */
  whiten(right: ArrayLike<number>): Float64Array {
    const { lower } = this;
    const x = new Float64Array(lower.length);
    for (let i = 0; i < x.length; i++) {
      x[i] = (right[i] - partialDot(lower[i], x, 0, i)) / lower[i][i];
    }
    return x;
  }

  /** M⁻¹·b. */
  solve(right: ArrayLike<number>): Float64Array {
    const x = this.whiten(right);
    for (let i = x.length - 1; i >= 0; i--) {
      const row = this.lower[i];
      const value = (x[i] /= row[i]);
      for (let k = 0; k < i; k++) x[k] -= row[k] * value;
    }
    return x;
  }

  inverse(): Rows {
    const { lower } = this;
    const size = lower.length;
    // Row j holds column j of L⁻¹, so that every inner loop runs along a row.
    const columns = zeroRows(size);
    for (let j = 0; j < size; j++) {
      const column = columns[j];
      column[j] = 1 / lower[j][j];
      for (let i = j + 1; i < size; i++) {
        column[i] = -partialDot(lower[i], column, j, i) / lower[i][i];
      }
    }
    const inverse = zeroRows(size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        inverse[i][j] = inverse[j][i] = partialDot(columns[i], columns[j], i, size);
      }
    }
    return inverse;
  }

  logDeterminant(): number {
    return 2 * this.lower.reduce((total, row, i) => total + Math.log(row[i]), 0);
  }
}

/** Two running sums, so that one addition need not wait for the last. */
function partialDot(left: Float64Array, right: Float64Array, from: number, to: number): number {
  let even = 0;
  let odd = 0;
  let k = from;
  for (; k + 1 < to; k += 2) {
    even += left[k] * right[k];
    odd += left[k + 1] * right[k + 1];
  }
  if (k < to) even += left[k] * right[k];
  return even + odd;
}
