import { type SplineBasis, quantileBasis } from "../../numerics/spline-basis";
import { clamp, maximum, sorted } from "../../numerics/statistics";
import type { Quote } from "./quotes";

/**
 * Two maturities tell a curve's shape only if they are this far apart, in years and as a ratio.
 * Otherwise a tick between two five-year bonds would read as a steep slope.
 */
const LEAST_GAP = 0.2;
const LEAST_RATIO = 1.08;

/** A third as many functions as bonds, from 4 to 16, and never more than the maturities. */
export function rateBasis(quotes: readonly Quote[], size?: number): SplineBasis {
  const wanted = size ?? clamp(Math.floor(quotes.length / 3), 4, 16);
  return quantileBasis(maturities(quotes), Math.min(wanted, distinctMaturities(quotes)), LEAST_GAP);
}

/**
 * One basis for curves that are fitted together: a function for each of the first four distinct
 * maturities of the best-covered curve, then one for every two, up to 8.
 */
export function hazardBasis(curves: readonly (readonly Quote[])[], size?: number): SplineBasis {
  const count = maximum(curves.map(distinctMaturities));
  const wanted = size ?? clamp(2 + Math.floor(count / 2), 4, 8);
  return quantileBasis(maturities(curves.flat()), Math.min(wanted, count), LEAST_GAP);
}

export function lastMaturity(quotes: readonly Quote[]): number {
  return maximum(quotes.map(({ schedule }) => schedule.years));
}

export function distinctMaturities(quotes: readonly Quote[]): number {
  let count = 0;
  let last = -Infinity;
  for (const years of maturities(quotes)) {
    if (years - last < LEAST_GAP || years < LEAST_RATIO * last) continue;
    count++;
    last = years;
  }
  return count;
}

function maturities(quotes: readonly Quote[]): Float64Array {
  return sorted(quotes.map(({ schedule }) => schedule.years));
}
