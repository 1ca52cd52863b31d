import type { Layout } from "../../engine/parts";
import { type Method, followsAssetPath } from "../../models/merton/history";
import type { SeriesSettings } from "./firm-series";

export const SERIES_ADVICE = "Send fewer firms at a time, or raise step.";

// Reading a row and writing its result as CSV cost far more than the quick methods do.
const SECONDS_PER_ROW = 10e-6;
const SECONDS_PER_RESULT = 10e-6;

/** Set above the measured time, so that a table of one-row firms, each with an error, fits in memory. */
const SECONDS_PER_FIRM = 200e-6;

/** Of one solve, or for the methods that follow a path, of one day in one window. */
const SECONDS_PER_SOLVE: Record<Method, number> = {
  "two-equation": 1e-6,
  boness: 6e-6,
  naive: 0,
  iterative: 0.8e-6,
  mle: 0.8e-6,
};

/** @param rows How many the firm has. */
export function firmSeconds(rows: number, settings: SeriesSettings): number {
  const windows = Math.ceil(Math.max(0, rows - settings.window) / settings.step);
  return SECONDS_PER_FIRM + rows * SECONDS_PER_ROW + windows * windowSeconds(settings);
}

/** For a client to size its parts by. It counts even a firm's first rows as ending windows. */
export function seriesRates(
  settings: SeriesSettings,
): Pick<Layout, "secondsPerFirm" | "secondsPerRow"> {
  return {
    secondsPerFirm: SECONDS_PER_FIRM,
    secondsPerRow: SECONDS_PER_ROW + windowSeconds(settings) / settings.step,
  };
}

function windowSeconds({ method, window }: SeriesSettings): number {
  const solves = followsAssetPath(method) ? window + 1 : 1;
  return SECONDS_PER_RESULT + solves * SECONDS_PER_SOLVE[method];
}

export const SECONDS_PER_RATED_FIRM = 12e-6;

/** Set above the measured time, so that the budget also keeps a result small enough for memory. */
export const SECONDS_PER_FORBEARANCE_ROW = 60e-6;
