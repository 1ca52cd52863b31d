import { normalCdf, normalDensity } from "../../numerics/normal";
import type { Portfolio } from "./portfolio";

export interface FactorNode {
  z: number;
  weight: number;
}

/** N(−8.5) is 1e-17. */
export const FACTOR_REACH = 8.5;

/** The trapezoid rule for a standard normal factor, worst state first. An infinite step is one node. */
export function factorNodes(step: number): FactorNode[] {
  if (step === Infinity) return [{ z: 0, weight: 1 }];
  const half = Math.ceil(FACTOR_REACH / step);
  return Array.from({ length: 2 * half + 1 }, (_, index) => {
    const z = (index - half) * step;
    return { z, weight: step * normalDensity(z) };
  });
}

/** A step that resolves the normal density and each obligor's own default probability. */
export function smoothStep({ largestLoading }: Portfolio): number {
  return largestLoading === 0 ? Infinity : 0.4 / Math.hypot(1, largestLoading);
}

/**
 * A step that also resolves the distribution of the loss, at every z from `worstZ` up.
 *
 * No probability of the loss can change with z over less than 1/√I, where I = Σ p'²/(p(1 − p)) is
 * the information that the defaults hold about z. At a step of c/√I the trapezoid rule errs by
 * exp(−2π²/c²) of one node's weight: 3e-9 at c = 1, and 2e-4 at 1.5.
 *
 * @param unit Of the grid. A lone loss below it registers only in a share of its defaults.
 */
export function lossStep(
  portfolio: Portfolio,
  worstZ: number,
  { unit, isExact }: { unit: number; isExact: boolean },
): number {
  let information = 0;
  for (const { count, loss, threshold, loading } of portfolio.pools) {
    // Each term is largest where p is a half.
    const x = Math.min(threshold - loading * worstZ, 0);
    const pd = normalCdf(x);
    const registered = count > 1 ? count : Math.min(1, Math.abs(loss) / unit);
    if (pd > 0) information += (registered * (loading * normalDensity(x)) ** 2) / (pd * (1 - pd));
  }
  const c = isExact ? 1 : 1.5;
  return 1 / Math.sqrt(information / c ** 2 + smoothStep(portfolio) ** -2);
}
