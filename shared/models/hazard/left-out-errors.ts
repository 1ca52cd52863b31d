import type { FittedCurveSet } from "./market-fit";
import { pricingErrorsOf } from "./pricing-errors";
import type { CorporateQuote } from "./quotes";

/** How a quote compares with the curves that the other quotes alone would give. */
export interface LeftOutError {
  quote: CorporateQuote;
  /** Model less market, per 100: positive is cheap. */
  price: number;
  /** The same in standard errors, of the quote and of those curves together. */
  score: number;
}

/**
 * Past this leverage, the other quotes place a bond with over three times a quote's own error. Its gap
 * to them is then mostly their extrapolation, and would head any list that is sorted by it.
 */
const MAX_LEVERAGE = 0.9;

/**
 * Without refitting: a residual e with leverage h would be e/(1 − h) if its quote were left out. With
 * weight w, the fitted value has the variance h/w, and would then have h/(w·(1 − h)). This is exact
 * for a linear fit whose weights and penalties stay as they are.
 */
export function leftOutErrors({ curveSet, fit }: FittedCurveSet): LeftOutError[] {
  const leverages = fit.leverages();
  return pricingErrorsOf(fit, curveSet.units).flatMap((error, bond) => {
    const leverage = leverages[bond];
    if (leverage > MAX_LEVERAGE) return [];
    const scale = fit.errors.scales[fit.problem.observations[bond].group];
    const variance = scale ** 2 + leverage / (fit.weights[bond] * (1 - leverage));
    return {
      quote: curveSet.quotes[bond],
      price: error.price / (1 - leverage),
      score: error.yield / (1 - leverage) / Math.sqrt(variance),
    };
  });
}
