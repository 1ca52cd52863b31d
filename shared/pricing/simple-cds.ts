import { visitPanels } from "../numerics/quadrature";
import { type Market, panelEdges, riskyDiscount } from "./price-equation";

const QUARTER = 0.25;

/** Premiums accrue ACT/360 while model time is ACT/365. */
const ACCRUAL_PER_YEAR = 365 / 360;

/**
 * The par spread of a credit default swap: (1 − δ)·∫h·S over the risky annuity. Premiums fall at
 * exact quarters of a year, a last short period ends at the tenor, and the premium accrued is paid
 * on default. This is not the ISDA standard model, which has fixed dates and an upfront payment.
 */
export function cdsParSpread(market: Market, tenor: number): number {
  const edges = panelEdges(market.rates, market.hazard);
  let protection = 0;
  let annuity = 0;
  for (let start = 0; start < tenor; start += QUARTER) {
    const end = Math.min(start + QUARTER, tenor);
    annuity += (end - start) * riskyDiscount(market, end);
    visitPanels(start, end, edges, (time, weight) => {
      const defaults = weight * market.hazard.value(time) * riskyDiscount(market, time);
      protection += defaults;
      annuity += (time - start) * defaults;
    });
  }
  return ((1 - market.recovery) * protection) / (ACCRUAL_PER_YEAR * annuity);
}
