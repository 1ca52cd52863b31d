/** Made-up overnight-index swap rates. */
export const SAMPLE_SWAP_RATES = [
  ["tenor", "swapRate"],
  ["1M", 0.043],
  ["6M", 0.042],
  ["1Y", 0.04],
  ["2Y", 0.038],
  ["3Y", 0.037],
  ["5Y", 0.0375],
  ["7Y", 0.038],
  ["10Y", 0.039],
  ["30Y", 0.0385],
];

export const SAMPLE_CDS_CONTRACT = {
  coupon: 100,
  maturity: "5Y",
  tradeDate: "2025-03-20",
  rates: 0.04,
};

/** Made-up trades. */
export const SAMPLE_CDS_TRADES = [
  ["id", "tradeDate", "maturity", "couponBp", "spreadBp", "upfront", "notional", "side"],
  ["Alder 5Y", "2025-05-15", "5Y", 100, 180, null, 10_000_000, "buy"],
  ["Birch 3Y", "2025-05-15", "3Y", 100, 45, null, 25_000_000, "sell"],
  ["Cedar 5Y", "2025-05-15", "2030-06-20", 500, null, 0.3, 5_000_000, "buy"],
];

/** Made-up par spreads, and bonds of the same issuers. */
export const SAMPLE_CDS_QUOTES = [
  ["issuer", "1Y (bp)", "3Y (bp)", "5Y (bp)", "10Y (bp)"],
  ["Alder", 70, 125, 180, 220],
  ["Birch", 20, 45, 65, 95],
];

export const SAMPLE_BASIS_BONDS = [
  ["id", "issuer", "coupon", "maturity", "price", "settlement"],
  ["Alder 5 2028", "Alder", 5, "2028-09-15", 98.4, "2025-05-16"],
  ["Alder 6 2032", "Alder", 6, "2032-03-01", 98.25, "2025-05-16"],
  ["Birch 4.5 2030", "Birch", 4.5, "2030-11-15", 99.5, "2025-05-16"],
];
