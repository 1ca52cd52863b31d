import type { Curve } from "../numerics/curve";

/** The tenors, in years, at which risk is bucketed. */
export const KEY_TENORS: readonly number[] = [1, 2, 3, 5, 7, 10, 20, 30];

/**
 * A triangle that is 1 at its own tenor and 0 at its neighbours. The first and the last stay at 1
 * beyond their tenors, so the weights sum to 1 at any time.
 */
export function keyWeight(key: number, years: number): number {
  const tenor = KEY_TENORS[key];
  const side = years < tenor ? key - 1 : key + 1;
  if (side < 0 || side === KEY_TENORS.length) return 1;
  return Math.max(0, (years - KEY_TENORS[side]) / (tenor - KEY_TENORS[side]));
}

/** The key tenor that is nearest to a maturity. */
export function nearestKey(years: number): number {
  return KEY_TENORS.findIndex((_, key) => keyWeight(key, years) >= 0.5);
}

/** Whether a shift at this tenor moves anything that is paid within so many years. */
export function reaches(key: number, years: number): boolean {
  return key === 0 || years > KEY_TENORS[key - 1];
}

/** The step, in years, over which the slope of a triangle is taken. */
const SLOPE_STEP = 1e-6;

/**
 * Forward rates whose zero rates are higher by `shift` times the triangle. The knots stay as they
 * are, so that a price on either curve is integrated at the same points.
 */
export function shiftedAtKey(rates: Curve, key: number, shift: number): Curve {
  const added = (years: number): number => shift * years * keyWeight(key, years);
  return {
    knots: rates.knots,
    value: (years) => rates.value(years) + (added(years + SLOPE_STEP) - added(years)) / SLOPE_STEP,
    integral: (years) => rates.integral(years) + added(years),
  };
}
