import { type Rows, zeroRows } from "./matrices";

/** Rows that `fillBlock` takes together. */
const BLOCK = 4;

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
      // Columns to the left of a whole block of rows are done for all of them at its first.
      const blockStart = i - (i % BLOCK);
      const isInBlock = blockStart + BLOCK <= matrix.length;
      if (isInBlock && i === blockStart) fillBlock(lower, matrix, i);
      const row = lower[i];
      for (let j = isInBlock ? blockStart : 0; j < i; j++) {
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

/**
 * Four rows of L from `top`, in the columns to the left of `top`, two columns at a time. Eight
 * products then take six reads and not sixteen, which is what a large matrix's time goes on.
 */
function fillBlock(lower: Rows, matrix: Rows, top: number): void {
  const [a, b, c, d] = lower.slice(top, top + BLOCK);
  for (let j = 0; j < top; j += 2) {
    const first = lower[j];
    const second = lower[j + 1];
    let a1 = matrix[top][j];
    let b1 = matrix[top + 1][j];
    let c1 = matrix[top + 2][j];
    let d1 = matrix[top + 3][j];
    let a2 = matrix[top][j + 1];
    let b2 = matrix[top + 1][j + 1];
    let c2 = matrix[top + 2][j + 1];
    let d2 = matrix[top + 3][j + 1];
    for (let k = 0; k < j; k++) {
      const inFirst = first[k];
      const inSecond = second[k];
      a1 -= a[k] * inFirst;
      a2 -= a[k] * inSecond;
      b1 -= b[k] * inFirst;
      b2 -= b[k] * inSecond;
      c1 -= c[k] * inFirst;
      c2 -= c[k] * inSecond;
      d1 -= d[k] * inFirst;
      d2 -= d[k] * inSecond;
    }
    a[j] = a1 / first[j];
    b[j] = b1 / first[j];
    c[j] = c1 / first[j];
    d[j] = d1 / first[j];
    a[j + 1] = (a2 - a[j] * second[j]) / second[j + 1];
    b[j + 1] = (b2 - b[j] * second[j]) / second[j + 1];
    c[j + 1] = (c2 - c[j] * second[j]) / second[j + 1];
    d[j + 1] = (d2 - d[j] * second[j]) / second[j + 1];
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
