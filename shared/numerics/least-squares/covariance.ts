import { range } from "../../base/collections";
import { type Rows, zeroRows } from "../matrices";
import { sum } from "../statistics";
import { ConstrainedSystem } from "./constrained-system";
import type { NormalEquations } from "./normal-equations";
import { type LeastSquaresProblem, type Linearisation, type Smoothing, combine } from "./problem";

/**
 * The inverse of the penalised information, in the blocks that are ever needed. Constraints count; bounds
 * do not. A bound that happens to hold is no knowledge, and counting it would make the degrees of
 * freedom jump as it comes and goes, so that λ would circle and never settle.
 */
export class Covariance {
  private readonly parameters: Rows;
  /** Of the penalised information, effects included. */
  readonly logDeterminant: number;
  readonly coefficients: Rows;
  readonly effectVariances: Float64Array;
  /** Of each effect with the coefficients that its observations touch; 0 elsewhere. */
  readonly effectsWithCoefficients: Rows;

  constructor(
    private readonly problem: LeastSquaresProblem,
    equations: NormalEquations,
  ) {
    const system = new ConstrainedSystem(
      equations.matrix,
      range(equations.matrix.length),
      problem.constraints,
    );
    this.logDeterminant = system.logDeterminant() + sum(equations.effectInformation.map(Math.log));
    this.parameters = system.inverse();
    this.coefficients = this.passToChildren();
    const { border, borderColumns, effectInformation } = equations;
    this.effectsWithCoefficients = zeroRows(border.length, problem.parameters.length);
    this.effectVariances = effectInformation.map((information, effect) => {
      const columns = borderColumns[effect];
      let variance = 1;
      for (const a of columns) {
        let response = 0;
        for (const b of columns) response += this.coefficients[a][b] * border[effect][b];
        this.effectsWithCoefficients[effect][a] = -response / information;
        variance += (border[effect][a] * response) / information;
      }
      return variance / information;
    });
  }

  /** The covariance matrix of some coefficients. */
  block(columns: readonly number[]): number[][] {
    return columns.map((a) => columns.map((b) => this.coefficients[a][b]));
  }

  /** How much of its own fitted value each observation decides; the sum is the model's freedom. */
  leverages({ slopes, effectSlopes }: Linearisation, weights: Float64Array): Float64Array {
    const leverages = new Float64Array(weights.length);
    for (let i = 0; i < leverages.length; i++) {
      const { columns, effect } = this.problem.observations[i];
      const slope = slopes[i];
      let variance = 0;
      for (let a = 0; a < columns.length; a++) {
        if (slope[a] === 0) continue;
        const row = this.coefficients[columns[a]];
        let half = 0.5 * row[columns[a]] * slope[a];
        for (let b = 0; b < a; b++) half += row[columns[b]] * slope[b];
        if (effect !== undefined) {
          half += this.effectsWithCoefficients[effect][columns[a]] * effectSlopes[i];
        }
        variance += 2 * slope[a] * half;
      }
      if (effect !== undefined) {
        variance += effectSlopes[i] * effectSlopes[i] * this.effectVariances[effect];
      }
      leverages[i] = weights[i] * variance;
    }
    return leverages;
  }

  /** The degrees of freedom that each penalty's terms use: their number less λ·Σ var(term). */
  freedom(smoothing: Smoothing): Smoothing {
    const penalties = this.problem.penalties.map(({ terms }, penalty) => {
      const variances = terms.map((term) =>
        sum(term.columns.map((a, k) => term.weights[k] * combine(term, this.parameters[a]))),
      );
      return terms.length - smoothing.penalties[penalty] * sum(variances);
    });
    const effects = this.effectVariances.length - smoothing.effects * sum(this.effectVariances);
    return { penalties, effects };
  }

  private passToChildren(): Rows {
    const size = this.parameters.length;
    const result = zeroRows(size);
    this.parameters.forEach((row, i) => result[i].set(row));
    this.problem.parameters.forEach(({ parent }, child) => {
      if (parent === undefined) return;
      for (let k = 0; k < size; k++) result[child][k] += result[parent][k];
      for (let k = 0; k < size; k++) result[k][child] += result[k][parent];
    });
    return result;
  }
}
