import { normalDensity, normalQuantile } from "../../numerics/normal";
import type { Portfolio } from "./portfolio";

/** Losses of 0, 1, … `last` units. What lies beyond is known only by its probability and its mean. */
export interface LossGrid {
  unit: number;
  last: number;
  /** The cell of no loss. It is above 0 only where shorts can gain. */
  origin: number;
  /** Whether every loss is a whole number of units. If not, each is split between its neighbours. */
  isExact: boolean;
  /** Each pool's loss for one default, in units. */
  sizes: Float64Array;
}

/** An exact grid is modest up to so many cells, and so many cells times pools. */
const MAX_EXACT_CELLS = 100_000;
const MAX_EXACT_WORK = 1e7;

/** The share of a quantile by which splitting losses may move it, on a cautious estimate. */
const SPLITTING_ERROR = 0.002;

/** A loss above this share of the quantile makes a lump of its own, and smooths nothing. */
const LUMP = 0.02;

export function lossGrid(
  { pools, exactUnit }: Portfolio,
  unit: number,
  last: number,
  origin = 0,
): LossGrid {
  const isExact = unit === exactUnit;
  const sizes = Float64Array.from(pools, ({ loss }) =>
    isExact ? Math.round(loss / unit) : loss / unit,
  );
  return { unit, last, origin, isExact, sizes };
}

/**
 * The unit for finding a quantile near `scale`: the exact one if its grid is modest, or else a round
 * number that gives at least `leastCells` below the quantile and moves it little.
 */
export function chooseUnit(
  portfolio: Portfolio,
  level: number,
  scale: number,
  leastCells: number,
): number {
  const { exactUnit = 0, pools } = portfolio;
  if (scale / exactUnit <= Math.min(MAX_EXACT_CELLS, MAX_EXACT_WORK / pools.length)) {
    return exactUnit;
  }
  const errorAt = splittingError(portfolio, level, scale);
  let unit = roundDown(scale / leastCells);
  while (unit > exactUnit && errorAt(unit) > SPLITTING_ERROR * scale) unit = roundDown(0.8 * unit);
  return Math.max(unit, exactUnit);
}

/**
 * Splitting a loss with fraction f adds the variance f(1 − f)·unit² to each default. A quantile that
 * lies k deviations s from the centre then moves by k·(√(s² + added) − s).
 */
function splittingError(
  portfolio: Portfolio,
  level: number,
  scale: number,
): (unit: number) => number {
  const z = -normalQuantile(level);
  const pds = portfolio.conditionalPds(z);
  let variance = 0;
  let slope = 0;
  portfolio.pools.forEach(({ count, loss, threshold, loading }, i) => {
    if (loss > LUMP * scale) return;
    variance += count * (loss / scale) ** 2 * pds[i] * (1 - pds[i]);
    slope += count * (loss / scale) * loading * normalDensity(threshold - loading * z);
  });
  const deviation = scale * Math.sqrt(variance + slope * slope);

  return (unit) => {
    let added = 0;
    portfolio.pools.forEach(({ count, loss }, i) => {
      const fraction = (loss / unit) % 1;
      // A pool is split once, however many of it default.
      if (count > 1) added += Math.min(1, count * pds[i]) / 4;
      else added += pds[i] * fraction * (1 - fraction);
    });
    return (Math.abs(z) + 1) * (Math.hypot(deviation, unit * Math.sqrt(added)) - deviation);
  };
}

/** To two digits, the second a 0 or a 5, so that a loss on the grid reads as the rounded figure it is. */
export function roundDown(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${Math.floor(2 * Number(digits)) / 2}e${exponent}`);
}

/** A cell's loss in money, without the last digits that multiplying leaves behind. */
export function lossAt({ unit, origin }: LossGrid, cell: number): number {
  return Number(((cell - origin) * unit).toPrecision(15));
}

/** One pass over the states of the common factor. */
export interface Pass {
  grid: LossGrid;
  /** How many states have their default probabilities worked out, and how many are convolved. */
  states: number;
  convolvedStates: number;
  /** A state whose convolution is typical of them. */
  typicalZ: number;
}

/** Told of each pass before it starts. It may throw. */
export type PassListener = (pass: Pass) => void;
