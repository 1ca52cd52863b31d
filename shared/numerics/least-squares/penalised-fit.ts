import { checkDeadline } from "../../base/deadline";
import { NoSolutionError } from "../../base/no-solution";
import { clamp, dot, maximum, rootMeanSquare, sum } from "../statistics";
import { solveBoundedQuadratic } from "./bounded-quadratic";
import { Covariance } from "./covariance";
import { ErrorScales } from "./error-scales";
import { type Point, NormalEquations, effectColumns } from "./normal-equations";
import { roughness, updatedStrength } from "./penalties";
import {
  type LeastSquaresProblem,
  type Linearisation,
  type Smoothing,
  coefficientsOf,
  emptyLinearisation,
} from "./problem";

/** Outliers can be told from a poor start only once the fit is near. */
const PLAIN_ROUNDS = 3;

/**
 * Scales and λ stop moving when a round changes no scale by this share and no penalty's degrees of
 * freedom by this much. A λ that is still creeping stops at the round limit: the BIC is then
 * all but flat in it.
 */
const SCALE_TOLERANCE = 1e-3;
const FREEDOM_TOLERANCE = 1e-2;
const MAX_TUNING_ROUNDS = 60;

/** The fit ends when a step gains less than this in −2 × the log-likelihood. */
const GAIN_TOLERANCE = 1e-6;
const MAX_ROUNDS = 500;
const MAX_HALVINGS = 40;

/**
 * Gauss–Newton ignores the curvature of the residuals. Where the data barely determine some
 * direction, that curvature is all there is, so every step overshoots, is halved, and zigzags. After
 * this many halved steps, Marquardt's damping stands in for it.
 */
const HALVED_STEPS_BEFORE_DAMPING = 20;
const FIRST_DAMPING = 1e-4;
/** Heavier damping would shrink any step until it passed for convergence. */
const MAX_DAMPING = 1;

/**
 * Bounded Gauss–Newton with reweighting. Each round takes one step, then re-estimates the error
 * scales and every λ until they settle; the last rounds converge with both held.
 */
export class PenalisedFit {
  point: Point;
  linearisation: Linearisation;
  smoothing: Smoothing;
  readonly errors: ErrorScales;
  weights: Float64Array;
  /** The effective number of parameters. */
  freedom = 0;
  /** The share added to the diagonal of the information. Above 0, some direction is undetermined. */
  damping = 0;

  private spare: Linearisation;
  private penaltyFreedom: number[] = [];
  private readonly borderColumns: number[][];

  /** @throws NoSolutionError unless the fit converges. */
  constructor(readonly problem: LeastSquaresProblem) {
    this.point = {
      parameters: Float64Array.from(problem.parameters, ({ start }) => start),
      effects: new Float64Array(problem.effects?.count ?? 0),
    };
    this.smoothing = {
      penalties: problem.penalties.map(({ strength }) => strength.start),
      effects: problem.effects?.strength.start ?? 0,
    };
    this.borderColumns = effectColumns(problem);
    this.linearisation = emptyLinearisation(problem.observations);
    this.spare = emptyLinearisation(problem.observations);
    problem.evaluate(this.coefficients, this.point.effects, this.linearisation);

    const { residuals } = this.linearisation;
    this.errors = new ErrorScales(problem.errors, problem.observations, rootMeanSquare(residuals));
    this.weights = this.errors.weights(residuals, false);
    this.converge();
  }

  get coefficients(): Float64Array {
    return coefficientsOf(this.problem, this.point.parameters);
  }

  get logLikelihood(): number {
    return this.errors.logLikelihood(this.linearisation.residuals);
  }

  /** For standard errors and bands. A large λ passes for certainty, so the caller weakens it. */
  covariance(weakened: Smoothing): Covariance {
    const weights = this.weights.map((weight) => weight * this.errors.informationShare);
    return new Covariance(this.problem, this.equations(weights, weakened));
  }

  /** How much of its own fitted value each observation decides, at the final weights. */
  leverages(): Float64Array {
    const covariance = new Covariance(this.problem, this.equations(this.weights, this.smoothing));
    return covariance.leverages(this.linearisation, this.weights);
  }

  private converge(): void {
    let isTuning = true;
    let halvedSteps = 0;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      checkDeadline();
      if (round >= PLAIN_ROUNDS) {
        this.problem.refresh?.(this.coefficients, this.point.effects, this.linearisation);
      }
      this.weights = this.errors.weights(this.linearisation.residuals, round >= PLAIN_ROUNDS);
      const equations = this.equations(this.weights, this.smoothing);
      if (this.damping > 0) equations.matrix.forEach((row, i) => (row[i] *= 1 + this.damping));
      const solution = this.boundedStep(equations);
      const step = {
        parameters: solution,
        effects: equations.effectStep(coefficientsOf(this.problem, solution)),
      };

      if (isTuning) {
        const covariance = new Covariance(this.problem, equations);
        const leverages = covariance.leverages(this.linearisation, this.weights);
        this.descend(step);
        const hasSettled = this.tune(covariance, leverages);
        isTuning = round <= PLAIN_ROUNDS || (!hasSettled && round < MAX_TUNING_ROUNDS);
      } else {
        const gain = expectedGain(equations, solution);
        const share = this.descend(step);
        if (gain < GAIN_TOLERANCE) return;
        if (share === 0 || (share < 1 && ++halvedSteps >= HALVED_STEPS_BEFORE_DAMPING)) {
          if (share === 0 && this.damping === MAX_DAMPING) break;
          this.damping = clamp(10 * this.damping, FIRST_DAMPING, MAX_DAMPING);
        }
      }
    }
    throw new NoSolutionError(
      "The fit did not converge. Look for prices in another unit, or ask for a smaller model.",
    );
  }

  private equations(weights: Float64Array, smoothing: Smoothing): NormalEquations {
    const { problem, borderColumns, point, linearisation } = this;
    return new NormalEquations(problem, borderColumns, point, linearisation, weights, smoothing);
  }

  private boundedStep({ matrix, pull }: NormalEquations): Float64Array {
    const { parameters, constraints } = this.problem;
    const lower = this.point.parameters.map((value, i) => parameters[i].lower - value);
    const upper = this.point.parameters.map((value, i) => parameters[i].upper - value);
    return solveBoundedQuadratic({ matrix, pull, lower, upper, constraints });
  }

  /** Takes the step, halved until the objective does not rise. Gives the share taken, or 0. */
  private descend(step: Point): number {
    const { problem, point } = this;
    const before = this.objective(point, this.linearisation);
    for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      const share = 2 ** -halvings;
      const trial = {
        parameters: point.parameters.map((value, i) => {
          const { lower, upper } = problem.parameters[i];
          return clamp(value + share * step.parameters[i], lower, upper);
        }),
        effects: point.effects.map((value, i) => value + share * step.effects[i]),
      };
      problem.evaluate(coefficientsOf(problem, trial.parameters), trial.effects, this.spare);
      // The slack lets through a last step whose gain is below the rounding of the objective.
      if (this.objective(trial, this.spare) <= before + 1e-3 * GAIN_TOLERANCE) {
        this.point = trial;
        [this.linearisation, this.spare] = [this.spare, this.linearisation];
        return share;
      }
    }
    return 0;
  }

  private objective({ parameters, effects }: Point, { residuals }: Linearisation): number {
    let total = this.smoothing.effects * dot(effects, effects);
    for (let i = 0; i < residuals.length; i++) {
      total += this.weights[i] * residuals[i] * residuals[i];
    }
    this.problem.penalties.forEach((penalty, index) => {
      total += this.smoothing.penalties[index] * roughness(penalty, parameters);
    });
    return total;
  }

  /** Re-estimates the scales and every λ. True once they have settled. */
  private tune(covariance: Covariance, leverages: Float64Array): boolean {
    const { problem, point, smoothing } = this;
    const freedom = covariance.freedom(smoothing);
    const penalties = problem.penalties.map((penalty, index) =>
      updatedStrength(
        smoothing.penalties[index],
        freedom.penalties[index],
        roughness(penalty, point.parameters),
        penalty.strength,
      ),
    );
    const effectSquares = dot(point.effects, point.effects);
    const effects = problem.effects
      ? updatedStrength(smoothing.effects, freedom.effects, effectSquares, problem.effects.strength)
      : 0;
    this.smoothing = { penalties, effects };
    this.freedom = sum(leverages);

    const before = this.penaltyFreedom;
    this.penaltyFreedom = [...freedom.penalties, freedom.effects];
    const freedomChange = maximum(this.penaltyFreedom.map((now, i) => Math.abs(now - before[i])));
    const scaleChange = this.errors.update(this.linearisation.residuals, this.weights, leverages);
    return scaleChange < SCALE_TOLERANCE && freedomChange < FREEDOM_TOLERANCE;
  }
}

/** The fall in the objective that the linear model promises, to within a factor of two. */
function expectedGain(equations: NormalEquations, step: Float64Array): number {
  const { pull, effectPull, effectInformation } = equations;
  return dot(pull, step) + sum(effectPull.map((value, i) => value ** 2 / effectInformation[i]));
}
