import type { Polynomial } from "../../numerics/polynomial";
import type { Flows } from "../../pricing/price-equation";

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
export const MAX_CORRELATION = 0.999;

export function maturityOf({ times }: Flows): number {
  return times[times.length - 1];
}
