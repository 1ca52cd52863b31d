import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import type { Quote } from "./quotes";

/** How far a fit lies from one quote. */
export interface PricingError {
  /** Model less market, per 100: positive is cheap. */
  price: number;
  /** The same in yield, to first order. */
  yield: number;
  /** The same in units of its group's error scale. */
  scales: number;
}

export interface FittedQuote {
  quote: Quote;
  pricingError: PricingError;
  isOutlier: boolean;
  isAboveRiskFree: boolean;
}

/** Prices are quoted to about this, per 100, so less is no sign of anything. */
const PRICE_ROUNDING = 1e-6;

const OUTLIER_YIELD = 40e-4;
const OUTLIER_SCALES = 4;

/** With fewer bonds than this, an outlier inflates the very scale that would expose it. */
const MIN_FOR_SCALES = 10;

/** @param units The price per unit of yield by which each observation was divided. */
export function pricingErrorsOf(fit: PenalisedFit, units: readonly number[]): PricingError[] {
  return fit.problem.observations.map(({ group }, i) => {
    const error = -fit.linearisation.residuals[i];
    return { price: error * units[i], yield: error, scales: error / fit.errors.scales[group] };
  });
}

/** Off by over 40 basis points and, in a fit of ten bonds or more, by over four scales. */
export function isOutlier(pricingError: PricingError, bondsInFit: number): boolean {
  const isUnusual = bondsInFit < MIN_FOR_SCALES || Math.abs(pricingError.scales) > OUTLIER_SCALES;
  return isUnusual && Math.abs(pricingError.yield) > OUTLIER_YIELD;
}

export function isAboveRiskFree({ dirtyPrice }: Quote, riskFreeValue: number): boolean {
  return dirtyPrice > riskFreeValue + PRICE_ROUNDING;
}
