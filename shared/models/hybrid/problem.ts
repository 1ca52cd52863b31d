import type { Rows } from "../../numerics/matrices";
import { dot, mean, sum } from "../../numerics/statistics";
import type { Design } from "./design";
import type { Link } from "./links";

/** A likelihood to maximise, less β'Sβ/2. */
export interface LikelihoodProblem {
  design: Design;
  outcomes: Uint8Array;
  link: Link;
  /** S. */
  penalty: Rows;
  /**
   * The rows of each group that has a fixed effect; none without them. Their effects follow β among
   * the parameters, and take the place of the constant, which stays 0.
   */
  fixedGroups: Int32Array[];
  /** How many rows each one stands for, in a sample. */
  rowWeights: Float64Array | undefined;
}

/** A maximum of the likelihood. */
export interface Maximum {
  /** β, then the fixed effects or the random effect's deviation. */
  parameters: Float64Array;
  /** Without any penalty. */
  logLikelihood: number;
  /** The inverse of the penalised observed information, of all but the fixed effects. */
  covariance: Rows;
  /** Visits the gradient of each independent part of the likelihood, with one of the part's rows. */
  visitGradients(visit: (row: number, gradient: Float64Array) => void): void;
}

export type Estimate = Pick<Maximum, "parameters" | "covariance">;

export function eventRate({ outcomes, rowWeights }: LikelihoodProblem): number {
  return rowWeights ? dot(rowWeights, outcomes) / sum(rowWeights) : mean(outcomes);
}

/** S·β. */
export function penaltyGradient(
  { penalty }: LikelihoodProblem,
  parameters: Float64Array,
): number[] {
  return penalty.map((row) => dot(row, parameters));
}

/** β'Sβ/2. */
export function penaltyAt(problem: LikelihoodProblem, parameters: Float64Array): number {
  return dot(penaltyGradient(problem, parameters), parameters) / 2;
}

/** Adds factor × v·v' to a matrix. */
export function addOuterProduct(matrix: Rows, vector: Float64Array, factor: number): void {
  for (let i = 0; i < vector.length; i++) {
    const scaled = factor * vector[i];
    if (scaled === 0) continue;
    const row = matrix[i];
    for (let j = 0; j < vector.length; j++) row[j] += scaled * vector[j];
  }
}

export function addPenalty(matrix: Rows, { penalty }: LikelihoodProblem): void {
  penalty.forEach((row, i) => row.forEach((value, j) => (matrix[i][j] += value)));
}
