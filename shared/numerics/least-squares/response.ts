import { range } from "../../base/collections";
import { ConstrainedSystem } from "./constrained-system";
import { NormalEquations, effectColumns } from "./normal-equations";
import type { PenalisedFit } from "./penalised-fit";
import { coefficientsOf, combine } from "./problem";

/** How a fit follows a small move of its observations. */
export interface Response {
  coefficients: Float64Array;
  effects: Float64Array;
  /** The part of each observation's move that the fit does not follow. */
  remainder: Float64Array;
}

/** To first order, with the weights, every λ and the bounds that hold all kept as they are. */
export function responseTo(move: Float64Array, fit: PenalisedFit): Response {
  const { problem, point, linearisation } = fit;
  const origin = {
    parameters: new Float64Array(point.parameters.length),
    effects: new Float64Array(point.effects.length),
  };
  const equations = new NormalEquations(
    problem,
    effectColumns(problem),
    origin,
    { ...linearisation, residuals: move },
    fit.weights,
    fit.smoothing,
  );
  const free = range(problem.parameters.length).filter((i) => {
    const { lower, upper } = problem.parameters[i];
    return point.parameters[i] > lower && point.parameters[i] < upper;
  });
  const { solution } = new ConstrainedSystem(equations.matrix, free, problem.constraints).solve(
    equations.pull,
  );

  const coefficients = coefficientsOf(problem, solution);
  const effects = equations.effectStep(coefficients);
  const remainder = move.map((value, i) => {
    const { columns, effect } = problem.observations[i];
    const followed = combine({ columns, weights: linearisation.slopes[i] }, coefficients);
    const ownEffect = effect === undefined ? 0 : linearisation.effectSlopes[i] * effects[effect];
    return value - followed - ownEffect;
  });
  return { coefficients, effects, remainder };
}
