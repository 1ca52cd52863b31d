import { standardDeviation } from "../../numerics/statistics";

export const TRADING_DAYS_PER_YEAR = 250;

/** ln(P_i / P_{i−1}): one fewer than the prices. */
export function logReturns(prices: ArrayLike<number>): Float64Array {
  const returns = new Float64Array(Math.max(0, prices.length - 1));
  for (let i = 0; i < returns.length; i++) {
    // The quotient keeps a small return's digits, but can overflow where the logarithms do not.
    const ofQuotient = Math.log(prices[i + 1] / prices[i]);
    returns[i] = Number.isFinite(ofQuotient)
      ? ofQuotient
      : Math.log(prices[i + 1]) - Math.log(prices[i]);
  }
  return returns;
}

/**
 * The sample deviation of log returns, times √daysPerYear: Funaki (2008), equation (9).
 *
 * @param prices At least three, all above zero, in date order either way.
 */
export function historicalVolatility(prices: readonly number[], daysPerYear: number): number {
  return standardDeviation(logReturns(prices)) * Math.sqrt(daysPerYear);
}
