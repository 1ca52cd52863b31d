import { range } from "../../base/collections";
import { informationCriterion } from "../../numerics/least-squares/criterion";
import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { SplineBasis, quantileBasis } from "../../numerics/spline-basis";
import { clamp, maximum, sorted } from "../../numerics/statistics";
import type { Quote } from "./quotes";

/**
 * Two maturities tell a curve's shape only if they are this far apart, in years and as a ratio.
 * Otherwise a tick between two five-year bonds would read as a steep slope.
 */
const MIN_GAP = 0.2;
const MIN_RATIO = 1.08;

/** A number of spline functions, or the number that gives the lowest BIC. */
export type BasisSize = number | "bic";

export const RATE_BASIS_SIZES = [4, 6, 8, 10, 12, 16];
export const HAZARD_BASIS_SIZES = [4, 5, 6, 8];

/** The fit at the size asked for, or, for "bic", the best of those at the candidate sizes. */
export function fitAtSize<Fitted extends { fit: PenalisedFit }>(
  size: BasisSize | undefined,
  candidates: readonly number[],
  fitAt: (size: number | undefined) => Fitted,
): Fitted {
  if (size !== "bic") return fitAt(size);
  const fits = candidates.map(fitAt);
  const criteria = fits.map(({ fit }) => informationCriterion(fit));
  return fits[criteria.indexOf(Math.min(...criteria))];
}

/** A third as many functions as bonds, from 4 to 16, and never more than the maturities. */
export function rateBasis(quotes: readonly Quote[], size?: number): SplineBasis {
  const wanted = size ?? clamp(Math.floor(quotes.length / 3), 4, 16);
  return quantileBasis(maturities(quotes), Math.min(wanted, distinctMaturities(quotes)), MIN_GAP);
}

/**
 * One basis for curves that are fitted together: a function for each of the first four distinct
 * maturities of the best-covered curve, then one for every two, up to 8.
 */
export function hazardBasis(curves: readonly (readonly Quote[])[], size?: number): SplineBasis {
  const count = maximum(curves.map(distinctMaturities));
  const wanted = size ?? clamp(2 + Math.floor(count / 2), 4, 8);
  return quantileBasis(maturities(curves.flat()), Math.min(wanted, count), MIN_GAP);
}

/** The paper's basis: up to `size` functions on equal knots from 0 to `end`, cubic from four on. */
export function evenBasis(end: number, size: number): SplineBasis {
  const degree = Math.min(3, size - 1);
  const intervals = size - degree;
  const knots = range(intervals + 1).map((knot) => (end * knot) / intervals);
  return new SplineBasis(degree, knots);
}

export function distinctMaturities(quotes: readonly Quote[]): number {
  let count = 0;
  let last = -Infinity;
  for (const years of maturities(quotes)) {
    if (years - last < MIN_GAP || years < MIN_RATIO * last) continue;
    count++;
    last = years;
  }
  return count;
}

function maturities(quotes: readonly Quote[]): Float64Array {
  return sorted(quotes.map(({ schedule }) => schedule.years));
}
