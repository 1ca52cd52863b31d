/** A tall matrix, row by row, of which only the first `columns` of each `width` are used. */
export interface TallMatrix {
  values: Float64Array;
  width: number;
  columns: number;
}

/** So many rows stay in the processor's cache while every pair of columns is visited. */
const CHUNK = 256;

/**
 * The lower triangle of X'·diag(weights)·X, row by row in a square of side `order`.
 *
 * It is most of the time of a regression on many rows. Four sums at a time are kept in registers,
 * which is over twice as fast as adding each row's outer product to memory.
 */
export function denseCrossProduct(
  { values, width, columns }: TallMatrix,
  weights: Float64Array,
  order: number,
): Float64Array {
  const lower = new Float64Array(order * order);
  for (let from = 0; from < weights.length; from += CHUNK) {
    const to = Math.min(from + CHUNK, weights.length);
    for (let a = 0; a < columns; a += 2) {
      // With an odd number of columns, the last is paired with itself.
      const nextA = Math.min(a + 1, columns - 1);
      for (let b = 0; b <= a; b += 2) {
        const nextB = Math.min(b + 1, columns - 1);
        let topLeft = 0;
        let topRight = 0;
        let bottomLeft = 0;
        let bottomRight = 0;
        for (let row = from, at = from * width; row < to; row++, at += width) {
          const top = weights[row] * values[at + a];
          const bottom = weights[row] * values[at + nextA];
          const left = values[at + b];
          const right = values[at + nextB];
          topLeft += top * left;
          topRight += top * right;
          bottomLeft += bottom * left;
          bottomRight += bottom * right;
        }
        lower[a * order + b] += topLeft;
        if (b < a) lower[a * order + nextB] += topRight;
        if (nextA === a) continue;
        lower[nextA * order + b] += bottomLeft;
        lower[nextA * order + nextB] += bottomRight;
      }
    }
  }
  return lower;
}
