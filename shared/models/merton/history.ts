import type { Assets } from "./solve";

/** The first is the default. */
export const METHODS = ["two-equation", "boness", "iterative", "mle", "naive"] as const;
export type Method = (typeof METHODS)[number];

/** One firm's trading days, oldest first. All but a price is NaN where it is not known. */
export interface History {
  price: Float64Array;
  equity: Float64Array;
  debt: Float64Array;
  rate: Float64Array;
}

export interface WindowSettings {
  method: Method;
  /** The number of returns, which is one fewer than the days. */
  window: number;
  /** T, in years. */
  horizon: number;
  daysPerYear: number;
  /** Whether each day of a window has the last day's share count, debt and rate, or its own. */
  balanceSheet: "latest" | "actual";
}

/** The assets on a window's last day. */
export interface AssetEstimate extends Assets {
  /** μ, a year. */
  drift: number;
}

/** Whether the method implies the assets on every day of a window, and not on the last alone. */
export function followsAssetPath(method: Method): boolean {
  return method === "iterative" || method === "mle";
}
