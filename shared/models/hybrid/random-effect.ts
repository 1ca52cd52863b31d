import { Cholesky } from "../../numerics/cholesky";
import type { Rows } from "../../numerics/matrices";
import { clamp, dot } from "../../numerics/statistics";
import { type Point, climb } from "./ascent";
import { FitFailure } from "./fit-failure";
import { RowLikelihood } from "./likelihood";
import { type MarginalTerms, MarginalLikelihood } from "./marginal-likelihood";
import { unsettledFailure } from "./maximum-likelihood";
import {
  type LikelihoodProblem,
  type Maximum,
  addPenalty,
  penaltyAt,
  penaltyGradient,
} from "./problem";

export interface RandomMaximum extends Maximum {
  /** σ. At 0 the rest is the pooled maximum. */
  deviation: number;
  /** Whether more quadrature points would move an estimate by a tenth of its standard error. */
  needsMorePoints: boolean;
}

/** Louis's information is that of the exact integral, so it suits only a quadrature close to exact. */
const MIN_POINTS_FOR_LOUIS = 7;
const MAX_ROUNDS_OF_LOUIS = 15;
const MAX_ROUNDS = 60;

/** Below this σ is 0. Above this, a group's effect alone all but decides its outcomes. */
const MIN_DEVIATION = 1e-4;
const MAX_DEVIATION = 20;

/**
 * Maximises the likelihood with a normal effect for each group, starting from the pooled maximum.
 *
 * @throws FitFailure if σ has no finite estimate, or the search does not converge.
 */
export function maximiseMarginal(
  problem: LikelihoodProblem,
  groups: readonly Int32Array[],
  points: number,
  pooled: Maximum,
): RandomMaximum {
  const { design, outcomes } = problem;
  const isAlike = (rows: Int32Array): boolean =>
    rows.every((row) => outcomes[row] === outcomes[rows[0]]);
  if (groups.every(isAlike)) throw new FitFailure({ hasEndlessEffect: true });

  const likelihood = new MarginalLikelihood(problem, groups, points);
  let factor: Cholesky | undefined;
  const evaluate = (parameters: Float64Array): Point & { logLikelihood: number } => {
    const { logLikelihood, gradient, information } = penalised(problem, likelihood, parameters);
    const step = (round: number): Float64Array | undefined => {
      if (Math.abs(parameters[design.size]) > MAX_DEVIATION) {
        throw new FitFailure({ hasEndlessEffect: true });
      }
      const isLouis = points >= MIN_POINTS_FOR_LOUIS && round < MAX_ROUNDS_OF_LOUIS;
      const matrix = isLouis ? information : differenced(problem, likelihood, parameters, gradient);
      factor = Cholesky.of(matrix);
      return restrained((factor ?? damped(matrix))?.solve(gradient), parameters[design.size]);
    };
    const value = logLikelihood - penaltyAt(problem, parameters);
    return { parameters, logLikelihood, value, step };
  };

  const start = Float64Array.of(...pooled.parameters, startingDeviation(problem, groups, pooled));
  const { point, unsettled } = climb(evaluate, start, {
    reach: [...design.reach, 1],
    tolerance: 1e-6,
    mostRounds: MAX_ROUNDS,
  });
  if (unsettled.length > 0) throw unsettledFailure(problem, unsettled);

  // The likelihood is even in σ, so the search may have ended on either side of 0.
  const { parameters, logLikelihood } = point;
  const deviation = Math.abs(parameters[design.size]);
  const pooledValue = pooled.logLikelihood - penaltyAt(problem, pooled.parameters);
  if (deviation < MIN_DEVIATION || point.value < pooledValue) {
    return { ...pooled, deviation: 0, needsMorePoints: false };
  }
  if (factor === undefined) throw unsettledFailure(problem, []);

  const finer = new MarginalLikelihood(problem, groups, 2 * points + 1);
  const shift = factor.whiten(penalised(problem, finer, parameters).gradient);
  return {
    parameters,
    logLikelihood,
    covariance: factor.inverse(),
    visitGradients: (visit) => void likelihood.evaluate(parameters, visit),
    deviation,
    needsMorePoints: dot(shift, shift) > 0.1 ** 2,
  };
}

function penalised(
  problem: LikelihoodProblem,
  likelihood: MarginalLikelihood,
  parameters: Float64Array,
): MarginalTerms {
  const terms = likelihood.evaluate(parameters);
  penaltyGradient(problem, parameters).forEach((pull, j) => (terms.gradient[j] -= pull));
  addPenalty(terms.information, problem);
  return terms;
}

/** The information as differences of the exact gradient. */
function differenced(
  problem: LikelihoodProblem,
  likelihood: MarginalLikelihood,
  parameters: Float64Array,
  gradient: Float64Array,
): Rows {
  const nudge = 1e-6;
  return Array.from(parameters, (_, i) => {
    const nudged = parameters.map((value, j) => (j === i ? value + nudge : value));
    const moved = penalised(problem, likelihood, nudged).gradient;
    return moved.map((value, j) => (gradient[j] - value) / nudge);
  });
}

/** Far from the maximum the likelihood need not be concave: raise the diagonal until it is. */
function damped(matrix: Rows): Cholesky | undefined {
  for (let share = 1e-3; share < 1e6; share *= 4) {
    const factor = Cholesky.of(
      matrix.map((row, i) =>
        row.map((value, j) => (i === j ? value + share * (Math.abs(value) + 1) : value)),
      ),
    );
    if (factor) return factor;
  }
  return undefined;
}

/** The step, shortened so that it at most about doubles σ. */
function restrained(step: Float64Array | undefined, deviation: number): Float64Array | undefined {
  if (step === undefined) return undefined;
  const share = Math.min(1, (0.5 + Math.abs(deviation)) / Math.abs(step[step.length - 1]));
  return step.map((value) => share * value);
}

/** A group's summed residual has variance W + σ²·W², where W is its summed weight. */
function startingDeviation(
  problem: LikelihoodProblem,
  groups: readonly Int32Array[],
  pooled: Maximum,
): number {
  const likelihood = new RowLikelihood(problem);
  likelihood.evaluate(pooled.parameters);
  let [excess, squares] = [0, 0];
  for (const rows of groups) {
    const residual = rows.reduce((total, row) => total + likelihood.residuals[row], 0);
    const weight = rows.reduce((total, row) => total + likelihood.weights[row], 0);
    excess += residual * residual - weight;
    squares += weight * weight;
  }
  return Math.sqrt(clamp(excess / squares, 0.1 ** 2, 1));
}
