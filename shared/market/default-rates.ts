/**
 * Average one-year default rates by letter grade, best first. From Moody's special comment
 * "Corporate Default and Recovery Rates, 1920-2008" (February 2009).
 */
export const AGENCY_DEFAULT_RATES: readonly { rating: string; defaultRate: number }[] = [
  { rating: "AAA", defaultRate: 0 },
  { rating: "AA", defaultRate: 0.00066 },
  { rating: "A", defaultRate: 0.00075 },
  { rating: "BBB", defaultRate: 0.0028 },
  { rating: "BB", defaultRate: 0.01332 },
  { rating: "B", defaultRate: 0.03885 },
  { rating: "CCC", defaultRate: 0.13153 },
];

/** An agency's rate of exactly 0 means that no default was seen, not that none can happen. */
export const MIN_DEFAULT_RATE = 1e-4;
