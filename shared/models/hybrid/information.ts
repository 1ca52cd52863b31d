import { Cholesky } from "../../numerics/cholesky";
import { type Rows, zeroRows } from "../../numerics/matrices";
import { dot } from "../../numerics/statistics";
import { type LikelihoodProblem, addOuterProduct, addPenalty } from "./problem";

/**
 * X'WX + S with the fixed effects eliminated. Among themselves they are diagonal, so the whole
 * matrix is never formed: what is left is the cross product of X about each group's weighted mean.
 */
export class Information {
  readonly matrix: Rows;
  /** Undefined if the matrix is singular. */
  readonly factor: Cholesky | undefined;
  /** For each fixed group, Σw and the weighted mean of its rows. */
  readonly totals: Float64Array;
  readonly means: Rows;

  constructor(problem: LikelihoodProblem, weights: Float64Array) {
    const { design, fixedGroups } = problem;
    this.matrix = design.crossProduct(weights);
    this.totals = new Float64Array(fixedGroups.length);
    this.means = zeroRows(fixedGroups.length, design.size);
    fixedGroups.forEach((rows, group) => {
      for (const row of rows) this.totals[group] += weights[row];
      const total = this.totals[group];
      // A group that is fitted perfectly holds no information.
      if (total === 0) return;
      for (const row of rows) design.addRow(row, weights[row] / total, this.means[group]);
      addOuterProduct(this.matrix, this.means[group], -total);
    });
    addPenalty(this.matrix, problem);
    if (fixedGroups.length > 0) {
      this.matrix.forEach((row, i) => (row[0] = this.matrix[0][i] = i === 0 ? 1 : 0));
    }
    this.factor = Cholesky.of(this.matrix);
  }

  /** Newton's step for β and the fixed effects, from their gradient. */
  solve(gradient: Float64Array): Float64Array | undefined {
    const size = this.matrix.length;
    const reduced = gradient.slice(0, size);
    this.means.forEach((mean, group) => {
      for (let j = 0; j < size; j++) reduced[j] -= mean[j] * gradient[size + group];
    });
    if (this.means.length > 0) reduced[0] = 0;

    const slopes = this.factor?.solve(reduced);
    if (slopes === undefined) return undefined;
    const step = new Float64Array(gradient.length);
    step.set(slopes);
    this.totals.forEach((total, group) => {
      if (total === 0) return;
      step[size + group] = gradient[size + group] / total - dot(slopes, this.means[group]);
    });
    return step;
  }
}
