/**
 * A penalised, bounded, nonlinear least-squares problem.
 *
 * The search moves *parameters*, on which the bounds, constraints and penalties act. The model sees
 * *coefficients*: each is its parameter plus its parent's coefficient, so a chain of parameters
 * bounded at zero gives coefficients that never fall. An observation may also touch one *effect*:
 * one of many ridge-penalised numbers, which are eliminated rather than factorised.
 */
export interface LeastSquaresProblem {
  parameters: Parameter[];
  penalties: Penalty[];
  /** Linear combinations of parameters that keep their starting value. */
  constraints: Combination[];
  effects?: Effects;
  observations: Observation[];
  errors: ErrorModel;
  /** Fills `out` at the given point. */
  evaluate(coefficients: Float64Array, effects: Float64Array, out: Linearisation): void;
  /** Between rounds, updates whatever `evaluate` holds fixed, and `out` wherever that changes it. */
  refresh?(coefficients: Float64Array, effects: Float64Array, out: Linearisation): void;
}

export interface Parameter {
  start: number;
  lower: number;
  upper: number;
  /** An earlier parameter. */
  parent?: number;
}

export interface Combination {
  columns: readonly number[];
  weights: ArrayLike<number>;
}

/** λ, the prior precision of a penalised quantity. It is estimated within [least, most]. */
export interface Strength {
  start: number;
  least: number;
  most: number;
}

/** Adds λ·Σ term² to −2 × the log-likelihood. The terms of all penalties are independent. */
export interface Penalty {
  terms: Combination[];
  strength: Strength;
}

export interface Effects {
  count: number;
  strength: Strength;
}

export interface Observation {
  /** The coefficients on which it depends, rising. */
  columns: readonly number[];
  /** Observations of one group share an error scale. Groups are numbered from 0. */
  group: number;
  effect?: number;
}

export interface ErrorModel {
  /** Student's t with 4 degrees of freedom, or normal. */
  distribution: "student" | "normal";
  /** How many observations' worth of the overall scale each group's scale is pooled with. */
  pooling: number;
  /** One observation's worth of this enters the overall scale, so an exact fit still has one. */
  priorScale: number;
}

export interface Linearisation {
  /** Observed less modelled. */
  residuals: Float64Array;
  /** For each observation, the model's slope in each of its `columns`. */
  slopes: Float64Array[];
  effectSlopes: Float64Array;
}

/** The λ of each penalty, and that of the effects. */
export interface Smoothing {
  penalties: number[];
  effects: number;
}

export function emptyLinearisation(observations: readonly Observation[]): Linearisation {
  const cells = new Float64Array(observations.reduce((n, { columns }) => n + columns.length, 0));
  let used = 0;
  return {
    residuals: new Float64Array(observations.length),
    slopes: observations.map(({ columns }) => cells.subarray(used, (used += columns.length))),
    effectSlopes: new Float64Array(observations.length),
  };
}

export function coefficientsOf(
  problem: LeastSquaresProblem,
  parameters: Float64Array,
): Float64Array {
  const coefficients = parameters.slice();
  problem.parameters.forEach(({ parent }, index) => {
    if (parent !== undefined) coefficients[index] += coefficients[parent];
  });
  return coefficients;
}

export function combine({ columns, weights }: Combination, values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < columns.length; k++) total += weights[k] * values[columns[k]];
  return total;
}
