import type { Rows } from "../../numerics/matrices";
import { dot } from "../../numerics/statistics";
import { type Point, climb } from "./ascent";
import { Information } from "./information";
import { RowLikelihood } from "./likelihood";
import { LogTerms } from "./links";
import { maximiseLikelihood, unsettledFailure } from "./maximum-likelihood";
import { type LikelihoodProblem, type Maximum, penaltyAt } from "./problem";

/** The steps leave out part of the penalty's curvature, so they converge only linearly. */
const MAX_ROUNDS = 1000;

/** For the start only: a prior deviation of 2.5 on each scaled coefficient. */
const STARTING_RIDGE = 0.16;

/**
 * Maximises the log-likelihood plus ½·ln det I, with I the expected information (Jeffreys' prior).
 * The maximum is finite even under separation.
 *
 * @throws FitFailure if it does not converge.
 */
export function maximiseFirth(problem: LikelihoodProblem, start = startOf(problem)): Maximum {
  const { design, fixedGroups } = problem;
  const likelihood = new RowLikelihood(problem);

  const evaluate = (parameters: Float64Array): Point & { logLikelihood: number } => {
    const logLikelihood = likelihood.evaluate(parameters);
    const { weights, logSlopes, logCurvatures } = expectedWeights(problem, likelihood.scores);
    const expected = new Information(problem, weights);
    const logDeterminant = expected.totals.reduce(
      (total, weight) => total + Math.log(weight),
      expected.factor?.logDeterminant() ?? -Infinity,
    );
    const step = (): Float64Array | undefined => {
      const leverages = leveragesOf(problem, expected, weights);
      if (leverages === undefined) return undefined;
      const residuals = likelihood.residuals.map((r, i) => r + (leverages[i] * logSlopes[i]) / 2);
      const curvatures = likelihood.weights.map(
        (w, i) => w + (leverages[i] * logCurvatures[i]) / 2,
      );
      return new Information(problem, curvatures).solve(likelihood.gradient(parameters, residuals));
    };
    const value = logLikelihood + logDeterminant / 2 - penaltyAt(problem, parameters);
    return { parameters, logLikelihood, value, step };
  };

  const { point, unsettled } = climb(evaluate, start, {
    reach: [...design.reach, ...fixedGroups.map(() => 1)],
    tolerance: 1e-8,
    mostRounds: MAX_ROUNDS,
  });
  const maximum = likelihood.maximum(point.parameters, point.logLikelihood);
  if (maximum && unsettled.length === 0) return maximum;
  throw unsettledFailure(problem, unsettled);
}

/**
 * Near the ordinary maximum. From the constant alone, the search would stop on a false peak that the
 * penalty raises wherever one outlier holds all the information about a coefficient.
 */
function startOf(problem: LikelihoodProblem): Float64Array {
  const penalty = problem.penalty.map((row, i) =>
    row.map((value, j) => (i === j && i > 0 ? value + STARTING_RIDGE : value)),
  );
  return maximiseLikelihood({ ...problem, penalty }).parameters;
}

/** w = f²/(F(1 − F)) for each row, with the first derivative of ln w and minus its second. */
function expectedWeights(
  { link, rowWeights }: LikelihoodProblem,
  scores: Float64Array,
): Record<"weights" | "logSlopes" | "logCurvatures", Float64Array> {
  const [weights, logSlopes, logCurvatures] = [0, 1, 2].map(() => new Float64Array(scores.length));
  const [up, down] = [new LogTerms(), new LogTerms()];
  scores.forEach((score, row) => {
    link.logTerms(score, up);
    link.logTerms(-score, down);
    weights[row] = (rowWeights?.[row] ?? 1) * up.slope * down.slope;
    if (weights[row] === 0) return;
    logSlopes[row] = down.curvature / down.slope - up.curvature / up.slope;
    // Exact for the logit. For the probit it is within 0.55, and only sizes the step.
    logCurvatures[row] = up.curvature + down.curvature;
  });
  return { weights, logSlopes, logCurvatures };
}

/** The diagonal of the hat matrix: w·x'I⁻¹x, with x taken about its fixed group's mean. */
function leveragesOf(
  { design, fixedGroups }: LikelihoodProblem,
  { factor, totals, means }: Information,
  weights: Float64Array,
): Float64Array | undefined {
  const inverse: Rows | undefined = factor?.inverse();
  if (inverse === undefined) return undefined;
  const { values, columns, width } = design;
  const leverages = weights.map((_, row) => {
    let total = 0;
    for (let at = row * width; at < (row + 1) * width; at++) {
      total += values[at] * design.dot(row, inverse[columns[at]]);
    }
    return total;
  });
  fixedGroups.forEach((rows, group) => {
    const pull = Float64Array.from(inverse, (row) => dot(row, means[group]));
    const own = dot(pull, means[group]) + 1 / totals[group];
    for (const row of rows) leverages[row] += own - 2 * design.dot(row, pull);
  });
  return leverages.map((leverage, row) => leverage * weights[row]);
}
