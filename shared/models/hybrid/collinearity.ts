import { distinct, range } from "../../base/collections";
import { Cholesky } from "../../numerics/cholesky";
import type { Rows } from "../../numerics/matrices";
import { dot } from "../../numerics/statistics";
import { FitFailure } from "./fit-failure";
import { Information } from "./information";
import type { LikelihoodProblem } from "./problem";
import { loneSeparators } from "./separation";

/** The share of a column's squares that the columns before it leave unexplained. */
const COLLINEAR = 1e-9;
const NEARLY_COLLINEAR = 1e-4;

/** A column that supplies less than this share of another is not named with it. */
const MIN_PART = 1e-2;

/**
 * Gives the sets of columns that are nearly collinear, whose coefficients are ill determined.
 *
 * @throws FitFailure if a column is constant, or follows from others.
 */
export function checkCollinearity(problem: LikelihoodProblem): string[][] {
  const { design } = problem;
  const { matrix, squares } = balancedProduct(problem);
  const constant = design.blocks.filter(({ size }) => size === 0).map(({ name }) => name);
  const collinear: string[][] = [];
  const nearly: string[][] = [];

  const kept = [0];
  let factor = factorOf(matrix, kept);
  for (const column of range(design.size - 1, 1)) {
    const products = kept.map((j) => matrix[column][j]);
    const weights = factor.solve(products);
    const unexplained = (matrix[column][column] - dot(weights, products)) / squares[column];
    const sources = kept.filter(
      (j, k) => j > 0 && weights[k] ** 2 * matrix[j][j] > MIN_PART ** 2 * squares[column],
    );
    const names = distinct([...sources, column].map((j) => design.names[j]));

    if (unexplained > COLLINEAR) {
      if (unexplained < NEARLY_COLLINEAR && names.length > 1) nearly.push(names);
      kept.push(column);
      factor = factorOf(matrix, kept);
    } else if (names.length > 1) collinear.push(names);
    else constant.push(names[0]);
  }
  if (constant.length + collinear.length === 0) return nearly;
  throw new FitFailure({ constant, collinear, separating: loneSeparators(problem) });
}

/** X'X with every row scaled to one length, so that a shared outlier does not pass for collinearity. */
function balancedProduct(problem: LikelihoodProblem): { matrix: Rows; squares: Float64Array } {
  const { rows, values, width } = problem.design;
  const weights = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    let length = 0;
    for (let at = row * width; at < (row + 1) * width; at++) length += values[at] * values[at];
    weights[row] = 1 / length;
  }
  const { matrix, totals, means } = new Information(problem, weights);
  // With what the fixed effects explain put back.
  const squares = Float64Array.from(matrix, (row, j) =>
    means.reduce((total, mean, group) => total + totals[group] * mean[j] ** 2, row[j]),
  );
  return { matrix, squares };
}

function factorOf(matrix: Rows, kept: readonly number[]): Cholesky {
  const factor = Cholesky.of(kept.map((i) => Float64Array.from(kept, (j) => matrix[i][j])));
  if (factor === undefined) throw new FitFailure({ unsettled: [] });
  return factor;
}
