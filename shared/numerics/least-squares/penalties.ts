import { clamp } from "../statistics";
import { type Combination, type Penalty, type Strength, combine } from "./problem";

const DIFFERENCE_WEIGHTS = [[1], [-1, 1], [1, -2, 1]];

/** Each column (order 0), or the first or second differences of neighbouring columns. */
export function differences(columns: readonly number[], order: 0 | 1 | 2): Combination[] {
  return columns.slice(order).map((_, first) => ({
    columns: columns.slice(first, first + order + 1),
    weights: DIFFERENCE_WEIGHTS[order],
  }));
}

/** A λ to estimate, given as the prior deviation 1/√λ of what it penalises. */
export function deviationBetween(smallest: number, start: number, largest: number): Strength {
  return { start: start ** -2, least: largest ** -2, most: smallest ** -2 };
}

export function fixedStrength(lambda: number): Strength {
  return { start: lambda, least: lambda, most: lambda };
}

/** Σ term², without λ. */
export function roughness({ terms }: Penalty, parameters: ArrayLike<number>): number {
  return terms.reduce((total, term) => total + combine(term, parameters) ** 2, 0);
}

/**
 * The Fellner–Schall update, whose fixed point minimises the Laplace-approximated BIC:
 *
 *     λ = (the degrees of freedom that the penalised terms use) / Σ term²
 */
export function updatedStrength(
  current: number,
  freedom: number,
  squares: number,
  { least, most }: Strength,
): number {
  // The data say nothing about terms that use no freedom, and the quotient would be 0/0.
  if (!(freedom > 1e-6)) return current;
  return clamp(freedom / squares, least, most);
}
