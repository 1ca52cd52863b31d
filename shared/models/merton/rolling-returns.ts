import { logReturns } from "./volatility";

/** Below this share of the squared returns, their variance is rounding error. */
const MIN_VARIANCE_SHARE = 1e-12;

/**
 * The statistics of every window of returns, each in constant time. A window is named by the index
 * of its last price, which is at least `window`.
 */
export class RollingReturns {
  private readonly returns: Float64Array;
  private readonly logSums: Float64Array;
  private readonly squareSums: Float64Array;
  private readonly stillCounts: Float64Array;
  private simpleSums: Float64Array | undefined;

  constructor(
    prices: ArrayLike<number>,
    private readonly window: number,
    private readonly daysPerYear: number,
  ) {
    this.returns = logReturns(prices);
    const squares = new Float64Array(this.returns.length);
    const stills = new Float64Array(this.returns.length);
    for (let index = 0; index < squares.length; index++) {
      const value = this.returns[index];
      squares[index] = value * value;
      stills[index] = value === 0 ? 1 : 0;
    }
    this.logSums = windowSums(this.returns, window);
    this.squareSums = windowSums(squares, window);
    this.stillCounts = windowSums(stills, window);
  }

  /** σE: the sample deviation of the log returns, a year. Exactly 0 if they are all alike. */
  volatility(last: number): number {
    const squares = this.squareSums[last - 1];
    const spread = squares - this.logSums[last - 1] ** 2 / this.window;
    if (spread <= MIN_VARIANCE_SHARE * squares) return 0;
    return Math.sqrt((spread / (this.window - 1)) * this.daysPerYear);
  }

  /** The mean simple return, times the days in a year. */
  meanReturn(last: number): number {
    this.simpleSums ??= windowSums(this.returns.map(Math.expm1), this.window);
    return (this.simpleSums[last - 1] / this.window) * this.daysPerYear;
  }

  /** The whole window's simple return, compounded to a year. */
  compoundReturn(last: number): number {
    return Math.expm1((this.logSums[last - 1] / this.window) * this.daysPerYear);
  }

  /** On how many days the price did not move. */
  stillDays(last: number): number {
    return this.stillCounts[last - 1];
  }
}

/**
 * At each index, the sum of the `window` terms that end there.
 *
 * Cut into blocks of one window, that is the tail of one block plus the head of the next. Nothing
 * is ever subtracted, so a wild value leaves no rounding error behind once it has left the window.
 */
function windowSums(terms: Float64Array, window: number): Float64Array {
  const sums = new Float64Array(terms.length);
  for (let start = 0; start < terms.length; start += window) {
    const end = Math.min(start + window, terms.length);
    let head = 0;
    for (let index = start; index < end; index++) {
      head += terms[index];
      sums[index] += head;
    }
    let tail = 0;
    for (let index = end - 1; index > start; index--) {
      tail += terms[index];
      if (index + window - 1 < terms.length) sums[index + window - 1] = tail;
    }
  }
  return sums;
}
