import { Cholesky } from "../../numerics/cholesky";
import { type Rows, quadraticForm } from "../../numerics/matrices";
import { dot } from "../../numerics/statistics";
import type { Estimate } from "./problem";

/**
 * The log-likelihood as a quadratic about a known maximum β₀, found under the penalty S₀ with
 * information A. Under another penalty S, the maximum then needs no pass over the rows:
 *
 *     β = (A − S₀ + S)⁻¹·A·β₀
 */
export class QuadraticLikelihood {
  private readonly information: Rows | undefined;

  constructor(
    private readonly known: Estimate,
    private readonly penalty: Rows,
  ) {
    this.information = Cholesky.of(known.covariance)?.inverse();
  }

  /** With `distance`, the squared length of the move from β₀ in standard errors. */
  maximumUnder(penalty: Rows): (Estimate & { distance: number }) | undefined {
    const { information, known } = this;
    const factor =
      information &&
      Cholesky.of(
        information.map((row, i) =>
          row.map((value, j) => value - this.penalty[i][j] + penalty[i][j]),
        ),
      );
    if (!information || !factor) return undefined;
    const slopes = factor.solve(information.map((row) => dot(row, known.parameters)));
    const move = slopes.map((value, j) => value - known.parameters[j]);
    // Any fixed effects follow the slopes, and are left as they were.
    const parameters = known.parameters.slice();
    parameters.set(slopes);
    return { parameters, covariance: factor.inverse(), distance: quadraticForm(information, move) };
  }
}
