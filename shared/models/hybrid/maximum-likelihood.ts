import { distinct } from "../../base/collections";
import { type Point, climb } from "./ascent";
import { FitFailure } from "./fit-failure";
import { Information } from "./information";
import { RowLikelihood } from "./likelihood";
import {
  type Estimate,
  type LikelihoodProblem,
  type Maximum,
  eventRate,
  penaltyAt,
} from "./problem";
import { separatingColumns } from "./separation";

/** An outlier r times the typical size takes about 2·ln r rounds to lose its grip. */
const MAX_ROUNDS = 200;

/** An outlier that is still losing its grip moves by a hundredth of its score in each round. */
const STILL = 1e-4;

const NEAR = 0.05;
const ROUNDS_TO_APPROACH = 12;

/**
 * The pooled or fixed-effect maximum.
 *
 * @throws FitFailure if there is none.
 */
export function maximiseLikelihood(problem: LikelihoodProblem, start = startOf(problem)): Maximum {
  const { design } = problem;
  const likelihood = new RowLikelihood(problem);
  let information: Information | undefined;

  const evaluate = (parameters: Float64Array): Point & { logLikelihood: number } => {
    const logLikelihood = likelihood.evaluate(parameters, true);
    return {
      parameters,
      logLikelihood,
      value: logLikelihood - penaltyAt(problem, parameters),
      step() {
        information = new Information(problem, likelihood.weights);
        return information.solve(likelihood.gradient(parameters));
      },
    };
  };
  const refuseSeparation = (direction: Float64Array): void => {
    const separating = separatingColumns(problem, direction);
    if (separating.length > 0) throw new FitFailure({ separating });
  };

  const { point, unsettled } = climb(evaluate, start.slice(), {
    reach: design.reach,
    tolerance: 1e-8,
    mostRounds: MAX_ROUNDS,
    // Where one row is an outlier in two columns, a step can be small in each and yet move that row.
    isNegligible: (step) => movesNoRow(design.times(step), likelihood.scores),
    onPlateau({ parameters }, step) {
      refuseSeparation(step);
      refuseSeparation(parameters);
    },
  });
  const maximum = likelihood.maximum(point.parameters, point.logLikelihood, information);
  if (maximum && unsettled.length === 0) return maximum;
  refuseSeparation(point.parameters);
  throw unsettledFailure(problem, unsettled);
}

/**
 * A point near the maximum, with about its covariance, for a third of the passes over the rows.
 * Newton's last step is taken on trust, which leaves an error of about its square.
 */
export function approachMaximum(problem: LikelihoodProblem, start = startOf(problem)): Estimate {
  const likelihood = new RowLikelihood(problem);
  const last: { information?: Information; step?: Float64Array } = {};
  const evaluate = (parameters: Float64Array): Point => ({
    parameters,
    value: likelihood.evaluate(parameters, true) - penaltyAt(problem, parameters),
    step() {
      last.information = new Information(problem, likelihood.weights);
      return (last.step = last.information.solve(likelihood.gradient(parameters)));
    },
  });
  const settings = { reach: problem.design.reach, tolerance: NEAR, mostRounds: ROUNDS_TO_APPROACH };
  const { point, unsettled } = climb(evaluate, start.slice(), settings);
  const { step, information } = last;
  const covariance = information?.factor?.inverse();
  // The full search says what is wrong.
  if (unsettled.length > 0 || !step || !covariance) return maximiseLikelihood(problem, start);
  return { parameters: point.parameters.map((value, j) => value + step[j]), covariance };
}

export function unsettledFailure(
  { design }: LikelihoodProblem,
  unsettled: readonly number[],
): FitFailure {
  const names = unsettled.filter((j) => j > 0 && j < design.size).map((j) => design.names[j]);
  return new FitFailure({ unsettled: distinct(names) });
}

function movesNoRow(moves: Float64Array, scores: Float64Array): boolean {
  for (let row = 0; row < moves.length; row++) {
    if (Math.abs(moves[row]) > STILL * (1 + Math.abs(scores[row]))) return false;
  }
  return true;
}

/** The constant alone. */
function startOf(problem: LikelihoodProblem): Float64Array {
  const { design, link, fixedGroups } = problem;
  const start = new Float64Array(design.size + fixedGroups.length);
  if (fixedGroups.length === 0) start[0] = link.quantile(eventRate(problem));
  return start;
}
