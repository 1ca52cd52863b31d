import { deviationBetween, fixedStrength } from "../../numerics/least-squares/penalties";
import type { Smoothing, Strength } from "../../numerics/least-squares/problem";
import type { BasisSize } from "./bases";

/** What a user may fix about a curve. What is left out is chosen from the data. */
export interface CurveSettings {
  basisSize?: BasisSize;
  /** λ as in the paper's equation (8), where the penalty is n·λ·Σ difference². */
  smoothing?: number;
}

/** The penalty on differences of a curve's weights, which are rates a year. */
export function curveStrength({ smoothing }: CurveSettings, bonds: number): Strength {
  if (smoothing !== undefined) return fixedStrength(bonds * smoothing);
  return deviationBetween(1e-6, 3e-3, 1);
}

/**
 * An estimated λ is often huge, which asserts that the true curve is exactly straight. For bands
 * alone, neighbouring weights are allowed to differ by at least this much.
 */
const MIN_BAND_DEVIATION = 5e-3;

export function weakenedForBands({ penalties, effects }: Smoothing): Smoothing {
  const most = MIN_BAND_DEVIATION ** -2;
  return { penalties: penalties.map((strength) => Math.min(strength, most)), effects };
}
