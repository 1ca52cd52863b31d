import { findFallingRoot } from "../../numerics/roots";
import { sum } from "../../numerics/statistics";
import { Information } from "./information";
import { LogTerms } from "./links";
import { type LikelihoodProblem, type Maximum, penaltyGradient } from "./problem";

/** A variance inflated by more than this has lost nearly all its digits to rounding. */
const MAX_INFLATION = 1e12;

/** The log-likelihood of independent rows, with each row's terms at the last parameters given. */
export class RowLikelihood {
  /** η. */
  readonly scores: Float64Array;
  /** The first derivative by η, and minus the second. */
  readonly residuals: Float64Array;
  readonly weights: Float64Array;
  private readonly allRows: Int32Array;
  private readonly terms = new LogTerms();

  constructor(private readonly problem: LikelihoodProblem) {
    const { rows } = problem.design;
    this.scores = new Float64Array(rows);
    this.residuals = new Float64Array(rows);
    this.weights = new Float64Array(rows);
    this.allRows = new Int32Array(rows);
    for (let row = 0; row < rows; row++) this.allRows[row] = row;
  }

  /** @param isProfiled Whether to move each fixed effect, in `parameters`, to its best given β. */
  evaluate(parameters: Float64Array, isProfiled = false): number {
    const { design, outcomes, link, fixedGroups, rowWeights } = this.problem;
    const { scores, residuals, weights, terms } = this;
    design.times(parameters, scores);
    fixedGroups.forEach((rows, group) => {
      const index = design.size + group;
      if (isProfiled) parameters[index] = this.bestEffect(rows);
      for (const row of rows) scores[row] += parameters[index];
    });

    let total = 0;
    for (let row = 0; row < scores.length; row++) {
      const sign = 2 * outcomes[row] - 1;
      link.logTerms(sign * scores[row], terms);
      const count = rowWeights ? rowWeights[row] : 1;
      total += count * terms.value;
      residuals[row] = count * sign * terms.slope;
      weights[row] = count * terms.curvature;
    }
    return total;
  }

  /** X'r − Sβ, then each fixed group's Σr. */
  gradient(parameters: Float64Array, residuals = this.residuals): Float64Array {
    const { design, fixedGroups } = this.problem;
    const gradient = new Float64Array(parameters.length);
    design.addRows(this.allRows, residuals, gradient);
    penaltyGradient(this.problem, parameters).forEach((pull, j) => (gradient[j] -= pull));
    fixedGroups.forEach((rows, group) => {
      for (const row of rows) gradient[design.size + group] += residuals[row];
    });
    return gradient;
  }

  /** The last parameters evaluated, as a maximum; or undefined if their information is singular. */
  maximum(
    parameters: Float64Array,
    logLikelihood: number,
    information = new Information(this.problem, this.weights),
  ): Maximum | undefined {
    const { design, fixedGroups } = this.problem;
    const covariance = information.factor?.inverse();
    if (covariance === undefined) return undefined;
    if (covariance.some((row, j) => row[j] * information.matrix[j][j] > MAX_INFLATION)) {
      return undefined;
    }

    const visitGradients: Maximum["visitGradients"] = (visit) => {
      const gradient = new Float64Array(design.size);
      const visitRow = (row: number, mean?: Float64Array): void => {
        const residual = this.residuals[row];
        design.addRow(row, residual, gradient.fill(0));
        mean?.forEach((value, j) => (gradient[j] -= residual * value));
        visit(row, gradient);
      };
      if (fixedGroups.length === 0) this.residuals.forEach((_, row) => visitRow(row));
      fixedGroups.forEach((rows, i) => rows.forEach((row) => visitRow(row, information.means[i])));
    };
    return { parameters, logLikelihood, covariance, visitGradients };
  }

  /**
   * Where the defaults pull the effect up as hard as the survivors pull it down. The logarithm of
   * their ratio is nearly linear, even where both are tiny.
   */
  private bestEffect(rows: Int32Array): number {
    const { outcomes, link, rowWeights } = this.problem;
    const { scores, terms } = this;
    let [lowestDefault, highestSurvivor] = [Infinity, -Infinity];
    for (const row of rows) {
      if (outcomes[row] === 1) lowestDefault = Math.min(lowestDefault, scores[row]);
      else highestSurvivor = Math.max(highestSurvivor, scores[row]);
    }
    const middle = -(lowestDefault + highestSurvivor) / 2;

    const balance = (shift: number): { value: number; slope: number } => {
      const pulls = [0, 0];
      const curvatures = [0, 0];
      for (const row of rows) {
        link.logTerms((2 * outcomes[row] - 1) * (scores[row] + middle + shift), terms);
        const count = rowWeights ? rowWeights[row] : 1;
        pulls[outcomes[row]] += count * terms.slope;
        curvatures[outcomes[row]] += count * terms.curvature;
      }
      return {
        value: sum(pulls) > 0 ? Math.log(pulls[1] / pulls[0]) : 0,
        slope: -curvatures[0] / pulls[0] - curvatures[1] / pulls[1],
      };
    };
    return middle + findFallingRoot(balance, 0, 1e-8);
  }
}
