import type { Curve } from "../../numerics/curve";
import { extremesOf, polynomialSlope, polynomialValue } from "../../numerics/polynomial";
import type { DiscountFunction } from "./model";

/** u = 1 − exp(−αs) (3.29). */
export function scaledTime(alpha: number, years: number): number {
  return -Math.expm1(-alpha * years);
}

/** D(s). */
export function discountAt({ alpha, coefficients }: DiscountFunction, years: number): number {
  return 1 + polynomialValue(coefficients, scaledTime(alpha, years));
}

export function discountExtremes(
  discount: DiscountFunction,
  years: number,
): { least: number; greatest: number } {
  return extremesOf((time) => discountAt(discount, time), years);
}

/** The forward rate −D'/D, with a shift added to it. D must be above zero where it is read. */
export function forwardRates(discount: DiscountFunction, shift = 0): Curve {
  const { alpha, coefficients } = discount;
  return {
    knots: [],
    value(years) {
      const scaled = scaledTime(alpha, years);
      const slope = polynomialSlope(coefficients, scaled) * alpha * (1 - scaled);
      return shift - slope / discountAt(discount, years);
    },
    integral: (years) =>
      shift * years - Math.log1p(polynomialValue(coefficients, scaledTime(alpha, years))),
  };
}
