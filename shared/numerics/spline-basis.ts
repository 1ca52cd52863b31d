import { quantile } from "./statistics";

/**
 * Clamped B-splines: the end knots are repeated, so the first and last weights are the curve's end
 * values. Outside its knots every function keeps its end value, so a curve stays flat there.
 * Each interval holds its right end, which matters only for degree 0.
 */
export class SplineBasis {
  readonly size: number;
  /** The knots, with each end repeated for one degree more than this basis, as integrals need. */
  private readonly padded: Float64Array;
  private readonly local: Float64Array;
  private pieces: number[][][] | undefined;

  /** @param knots Distinct and rising, both ends included. */
  constructor(
    readonly degree: number,
    readonly knots: readonly number[],
  ) {
    this.size = knots.length - 1 + degree;
    const repeats = (knot: number): number[] => new Array<number>(degree + 1).fill(knot);
    this.padded = Float64Array.from([...repeats(knots[0]), ...knots, ...repeats(this.end)]);
    this.local = new Float64Array(degree + 2);
  }

  get end(): number {
    return this.knots[this.knots.length - 1];
  }

  /** φ_k(x) for every k, written to `out` from `offset`. */
  values(x: number, out: Float64Array = new Float64Array(this.size), offset = 0): Float64Array {
    const first = this.evaluateLocally(x, this.degree);
    out.fill(0, offset, offset + this.size);
    for (let k = 0; k <= this.degree; k++) out[offset + first + k] = this.local[k];
    return out;
  }

  /**
   * ∫φ_k from the first knot to x, for every k. Exact: it is φ_k's whole area times the sum of
   * the later B-splines of the next degree.
   */
  integrals(x: number, out: Float64Array = new Float64Array(this.size), offset = 0): Float64Array {
    const first = this.evaluateLocally(x, this.degree + 1);
    for (let k = 0; k < first; k++) out[offset + k] = this.area(k);
    for (let k = first + this.degree + 1; k < this.size; k++) out[offset + k] = 0;
    let later = 0;
    for (let k = this.degree; k >= 0; k--) {
      later += this.local[k + 1];
      out[offset + first + k] = later * this.area(first + k);
    }
    if (x > this.end) out[offset + this.size - 1] += x - this.end;
    return out;
  }

  /** The index of the interval between knots that holds x, or the nearest one. */
  intervalOf(x: number): number {
    const { knots } = this;
    let low = 0;
    let high = knots.length - 2;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (x > knots[middle + 1]) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * For each interval, its `degree + 1` non-zero functions as polynomials in the distance from its
   * left knot, lowest power first: the Cox–de Boor recursion carried out on coefficients.
   */
  polynomials(): number[][][] {
    const { padded, degree } = this;
    this.pieces ??= this.knots.slice(0, -1).map((start, interval) => {
      const span = interval + degree + 1;
      let functions = [[1]];
      for (let order = 1; order <= degree; order++) {
        const next = Array.from({ length: order + 1 }, () => new Array<number>(order + 1).fill(0));
        functions.forEach((coefficients, k) => {
          const left = padded[span + 1 - order + k];
          const right = padded[span + 1 + k];
          coefficients.forEach((coefficient, power) => {
            const share = coefficient / (right - left);
            next[k][power] += share * (right - start);
            next[k][power + 1] -= share;
            next[k + 1][power] += share * (start - left);
            next[k + 1][power + 1] += share;
          });
        });
        functions = next;
      }
      return functions;
    });
    return this.pieces;
  }

  private area(k: number): number {
    return (this.padded[k + this.degree + 2] - this.padded[k + 1]) / (this.degree + 1);
  }

  /** Cox–de Boor: leaves the `degree + 1` non-zero values in `local`; returns x's interval. */
  private evaluateLocally(point: number, degree: number): number {
    const { knots, padded, local } = this;
    const x = Math.min(Math.max(point, knots[0]), this.end);
    const interval = this.intervalOf(x);
    const span = interval + this.degree + 1;
    local[0] = 1;
    for (let order = 1; order <= degree; order++) {
      let carried = 0;
      for (let k = 0; k < order; k++) {
        const left = padded[span + 1 - order + k];
        const right = padded[span + 1 + k];
        const rising = (x - left) / (right - left);
        const value = local[k];
        local[k] = carried + (1 - rising) * value;
        carried = rising * value;
      }
      local[order] = carried;
    }
    return interval;
  }
}

/**
 * Up to `size` functions on [0, the last point], cubic from four on, with inner knots at quantiles
 * of the points. Quantiles closer than `leastGap` are merged, which leaves fewer functions.
 */
export function quantileBasis(
  risingPoints: ArrayLike<number>,
  size: number,
  leastGap: number,
): SplineBasis {
  const degree = Math.min(3, size - 1);
  const intervals = size - degree;
  const end = risingPoints[risingPoints.length - 1];
  const knots = [0];
  for (let i = 1; i < intervals; i++) {
    const knot = quantile(risingPoints, i / intervals);
    if (knot - knots[knots.length - 1] >= leastGap && end - knot >= leastGap) knots.push(knot);
  }
  return new SplineBasis(degree, [...knots, end]);
}
