import type { Curve } from "../../numerics/curve";
import { normalQuantile } from "../../numerics/normal";
import { defaultLeg } from "../../pricing/price-equation";
import { cdsParSpread } from "../../pricing/simple-cds";
import type { Credit } from "./credit";

export interface RateCurvePoint {
  discount: number;
  zeroRate: number;
  forwardRate: number;
}

export interface HazardCurvePoint {
  defaultProbability: number;
  survival: number;
  hazard: number;
  recovery: number;
  /** The continuous yield of a zero-coupon bond, recovery included, less the zero rate. */
  spread: number;
  cdsSpread: number;
  /** The mean of r + h up to the tenor. It is no bond's yield. */
  riskyZeroRate: number;
  /** A 95% band on the default probability. */
  low: number | null;
  high: number | null;
}

/** A 95% band reaches this many standard errors to each side. */
export const BAND_DEVIATIONS = normalQuantile(0.975);

export function rateCurvePoint(rates: Curve, tenor: number): RateCurvePoint {
  const integral = rates.integral(tenor);
  return {
    discount: Math.exp(-integral),
    zeroRate: integral / tenor,
    forwardRate: rates.value(tenor),
  };
}

export function hazardCurvePoint(credit: Credit, tenor: number): HazardCurvePoint {
  const market = credit.market(tenor);
  const cumulative = credit.hazard.orderedIntegral(tenor);
  const rateIntegral = market.rates.integral(tenor);

  // A zero's price over a risk-free one's is survival + this. The log1p form keeps the digits of a
  // safe credit; the plain one, those of a credit that is all but sure to default.
  const recovered = market.recovery * defaultLeg(market, tenor) * Math.exp(rateIntegral);
  const logPrice =
    cumulative < 1
      ? Math.log1p(Math.expm1(-cumulative) + recovered)
      : Math.log(Math.exp(-cumulative) + recovered);

  const error = credit.cumulativeHazardError(tenor);
  const bound = (side: number): number | null =>
    error === null ? null : probabilityOf(Math.max(0, cumulative + side * BAND_DEVIATIONS * error));

  return {
    defaultProbability: probabilityOf(cumulative),
    survival: Math.exp(-cumulative),
    hazard: Math.max(0, market.hazard.value(tenor)),
    recovery: market.recovery,
    spread: -logPrice / tenor,
    cdsSpread: cdsParSpread(market, tenor),
    riskyZeroRate: (rateIntegral + cumulative) / tenor,
    low: bound(-1),
    high: bound(1),
  };
}

/** 1 − exp(−∫h), without losing the digits of a very safe issuer. */
function probabilityOf(cumulativeHazard: number): number {
  return -Math.expm1(-cumulativeHazard);
}
