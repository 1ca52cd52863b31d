import type { Polynomial } from "../../numerics/polynomial";
import type { Flows } from "../hazard/pricing";

// Tsuda (2006), 社債価格モデルによる格付け変化情報. Numbers in brackets are its equations.

/** A bond's promised payments and its market price, per 100 of face. */
export interface PricedFlows extends Flows {
  dirtyPrice: number;
}

/** D(s) = 1 + Σ δ_k·u^k, with u = 1 − exp(−αs) (6.1). */
export interface DiscountFunction {
  alpha: number;
  /** δ. */
  coefficients: Polynomial;
}

/** The default of one industry's bonds in one rating. */
export interface DefaultCurve {
  /** ζ of the cumulative default probability H(s) = Σ ζ_k·s^k (6.2). */
  coefficients: Polynomial;
  /** Of ζ, with the recovery, the correlations and the discount function taken as known. */
  covariance: number[][];
}

/** ρ = 1 would make two bonds of the same terms one observation, and the covariance singular. */
export const MOST_CORRELATION = 0.999;

export function maturityOf({ times }: Flows): number {
  return times[times.length - 1];
}

/** A polynomial needs a maturity for each coefficient, and a bond to spare for the errors. */
export function supportsDegree(maturities: readonly number[], degree: number): boolean {
  return maturities.length > degree && new Set(maturities).size >= degree;
}

/**
 * The degrees for AIC to choose among. It favours a curve through every point, so each coefficient
 * past the first must have two bonds.
 *
 * @param groups The maturities behind each polynomial.
 */
export function degreesToTry(
  degree: number | "aic",
  most: number,
  groups: readonly (readonly number[])[],
): number[] {
  if (degree !== "aic") return [degree];
  const degrees = [1];
  for (let next = 2; next <= most; next++) {
    if (groups.every((group) => group.length >= 2 * next && supportsDegree(group, next))) {
      degrees.push(next);
    }
  }
  return degrees;
}

/** (5.12). */
export function akaike(logLikelihood: number, parameters: number): number {
  return 2 * (parameters - logLikelihood);
}
