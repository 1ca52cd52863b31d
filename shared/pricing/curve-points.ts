import type { Curve } from "../numerics/curve";
import { normalQuantile } from "../numerics/normal";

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
  /** ∫(r + h) over the tenor. It ignores recovery, so it is higher than a bond's yield. */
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

/** The coupon of a bond that is worth par. Coupons run back from the tenor, and the first may be short. */
export function parYield(rates: Curve, tenor: number, frequency: number): number {
  let annuity = 0;
  for (let period = 0; period / frequency < tenor - 1e-9; period++) {
    const time = tenor - period / frequency;
    annuity += Math.min(time, 1 / frequency) * Math.exp(-rates.integral(time));
  }
  return -Math.expm1(-rates.integral(tenor)) / annuity;
}
