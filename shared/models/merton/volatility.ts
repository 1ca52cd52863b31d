import { standardDeviation } from "../../numerics/statistics";

export const TRADING_DAYS_PER_YEAR = 250;

/** ln(P_i / P_{i−1}): one fewer than the prices. */
export function logReturns(prices: readonly number[]): number[] {
  return prices.slice(1).map((price, before) => Math.log(price / prices[before]));
}

/**
 * The sample deviation of log returns, times √daysPerYear: Funaki (2008), equation (9).
 *
 * @param prices At least three, all above zero, in date order either way.
 */
export function historicalVolatility(prices: readonly number[], daysPerYear: number): number {
  return standardDeviation(logReturns(prices)) * Math.sqrt(daysPerYear);
}
