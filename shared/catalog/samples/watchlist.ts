import type { Cell } from "../../base/cells";

/** Made-up firms, from safe to distressed. No such firms exist. */
export const WATCHLIST: Cell[][] = [
  ["firm", "equity", "equityVol", "debt", "rate"],
  ["Alder Foods", 5200, 0.34, 6100, 0.04],
  ["Birch Power", 3100, 0.38, 7400, 0.04],
  ["Cedar Rail", 1900, 0.44, 4800, 0.04],
  ["Dogwood Retail", 820, 0.52, 2300, 0.04],
  ["Elm Airlines", 640, 0.61, 3900, 0.04],
  ["Fir Media", 210, 0.74, 1500, 0.04],
];

/** Hull's textbook firm. */
export const SAMPLE_FIRM = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };
