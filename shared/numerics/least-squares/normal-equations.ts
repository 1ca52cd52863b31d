import { type Rows, zeroRows } from "../matrices";
import { type LeastSquaresProblem, type Linearisation, type Smoothing, combine } from "./problem";

/** For each effect, the coefficients that its observations touch, rising. */
export function effectColumns(problem: LeastSquaresProblem): number[][] {
  const touched = Array.from({ length: problem.effects?.count ?? 0 }, () => new Set<number>());
  for (const { effect, columns } of problem.observations) {
    if (effect !== undefined) for (const column of columns) touched[effect].add(column);
  }
  return touched.map((columns) => [...columns].sort((a, b) => a - b));
}

export interface Point {
  parameters: Float64Array;
  effects: Float64Array;
}

/**
 * The Gauss–Newton equations of the parameters. An observation touches one effect, so the effects'
 * block is diagonal, and it is eliminated in time linear in their number.
 */
export class NormalEquations {
  /** The penalised information of the parameters, with the effects eliminated. */
  readonly matrix: Rows;
  /** Minus half the gradient of the objective, likewise. */
  readonly pull: Float64Array;
  /** For each effect: its own information, its pull, and its information with each coefficient. */
  readonly effectInformation: Float64Array;
  readonly effectPull: Float64Array;
  readonly border: Rows;

  constructor(
    private readonly problem: LeastSquaresProblem,
    readonly borderColumns: readonly number[][],
    point: Point,
    linearisation: Linearisation,
    weights: Float64Array,
    smoothing: Smoothing,
  ) {
    const size = problem.parameters.length;
    this.matrix = zeroRows(size);
    this.pull = new Float64Array(size);
    this.border = zeroRows(point.effects.length, size);
    this.effectInformation = new Float64Array(point.effects.length).fill(smoothing.effects);
    this.effectPull = point.effects.map((effect) => -smoothing.effects * effect);

    this.addObservations(linearisation, weights);
    this.eliminateEffects();
    this.passToParents();
    this.addPenalties(point.parameters, smoothing.penalties);
  }

  /** The effects' step that goes with a step of the coefficients. */
  effectStep(coefficientStep: Float64Array): Float64Array {
    return this.effectPull.map((pull, effect) => {
      let remaining = pull;
      for (const k of this.borderColumns[effect]) {
        remaining -= this.border[effect][k] * coefficientStep[k];
      }
      return remaining / this.effectInformation[effect];
    });
  }

  /** Fills the lower triangle only. */
  private addObservations(linearisation: Linearisation, weights: Float64Array): void {
    const { residuals, slopes, effectSlopes } = linearisation;
    const { matrix, pull } = this;
    for (let i = 0; i < residuals.length; i++) {
      const { columns, effect } = this.problem.observations[i];
      const slope = slopes[i];
      for (let a = 0; a < columns.length; a++) {
        const weighted = weights[i] * slope[a];
        if (weighted === 0) continue;
        const row = matrix[columns[a]];
        pull[columns[a]] += weighted * residuals[i];
        for (let b = 0; b <= a; b++) row[columns[b]] += weighted * slope[b];
      }
      if (effect === undefined) continue;
      const weighted = weights[i] * effectSlopes[i];
      const border = this.border[effect];
      this.effectInformation[effect] += weighted * effectSlopes[i];
      this.effectPull[effect] += weighted * residuals[i];
      for (let a = 0; a < columns.length; a++) border[columns[a]] += weighted * slope[a];
    }
  }

  /** Takes the Schur complement, then mirrors the lower triangle. */
  private eliminateEffects(): void {
    const { matrix, pull } = this;
    for (let effect = 0; effect < this.border.length; effect++) {
      const columns = this.borderColumns[effect];
      const border = this.border[effect];
      for (let a = 0; a < columns.length; a++) {
        const share = border[columns[a]] / this.effectInformation[effect];
        const row = matrix[columns[a]];
        pull[columns[a]] -= share * this.effectPull[effect];
        for (let b = 0; b <= a; b++) row[columns[b]] -= share * border[columns[b]];
      }
    }
    for (let i = 0; i < matrix.length; i++) {
      for (let j = 0; j < i; j++) matrix[j][i] = matrix[i][j];
    }
  }

  /** From coefficients to parameters: a parameter moves its own coefficient and all below it. */
  private passToParents(): void {
    const { matrix, pull } = this;
    for (let child = matrix.length - 1; child > 0; child--) {
      const { parent } = this.problem.parameters[child];
      if (parent === undefined) continue;
      pull[parent] += pull[child];
      for (let k = 0; k < matrix.length; k++) matrix[parent][k] += matrix[child][k];
      for (let k = 0; k < matrix.length; k++) matrix[k][parent] += matrix[k][child];
    }
  }

  private addPenalties(parameters: Float64Array, strengths: readonly number[]): void {
    this.problem.penalties.forEach(({ terms }, penalty) => {
      for (const term of terms) {
        const value = combine(term, parameters);
        const { columns, weights } = term;
        for (let a = 0; a < columns.length; a++) {
          const weighted = strengths[penalty] * weights[a];
          const row = this.matrix[columns[a]];
          this.pull[columns[a]] -= weighted * value;
          for (let b = 0; b < columns.length; b++) row[columns[b]] += weighted * weights[b];
        }
      }
    });
  }
}
