/** A matrix as its rows. */
export type Rows = Float64Array[];

/** V8 keeps a typed array of up to 64 bytes on its own heap. */
const SHORT_ROW = 8;

export function zeroRows(rows: number, columns = rows): Rows {
  // A short row of its own is quicker to make than a view, and a fit of many issuers makes millions.
  if (columns <= SHORT_ROW) {
    const own: Float64Array[] = [];
    for (let row = 0; row < rows; row++) own.push(new Float64Array(columns));
    return own;
  }
  const cells = new Float64Array(rows * columns);
  return Array.from({ length: rows }, (_, row) =>
    cells.subarray(row * columns, (row + 1) * columns),
  );
}

/** x'·M·x. */
export function quadraticForm(matrix: ArrayLike<ArrayLike<number>>, x: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < x.length; j++) total += x[i] * matrix[i][j] * x[j];
  }
  return total;
}

/** The covariance of variables after each is multiplied by its factor. */
export function scaledMatrix(matrix: number[][], factors: readonly number[]): number[][] {
  return matrix.map((row, a) => row.map((entry, b) => entry * factors[a] * factors[b]));
}
