import { checkDeadline } from "../../base/deadline";

export interface Point {
  parameters: Float64Array;
  value: number;
  /** Newton's step, or undefined if there is none. Asked before any other point is evaluated. */
  step(round: number): Float64Array | undefined;
}

export interface AscentSettings {
  /** How far a unit of each parameter can move a row's score. Those beyond the list are not watched. */
  reach: readonly number[];
  /** On the change in any row's score, relative to that parameter's part in it. */
  tolerance: number;
  mostRounds: number;
  /** A last test, of a step that is small in every parameter. */
  isNegligible?(step: Float64Array): boolean;
  /** Shown each step taken after the value has all but stopped rising. It may throw. */
  onPlateau?(point: Point, step: Float64Array): void;
}

export interface Ascent<Reached extends Point> {
  point: Reached;
  /** The parameters that had not settled, the most restless first. None if it converged. */
  unsettled: number[];
}

const MAX_HALVINGS = 60;
const PLATEAU = 1e-3;

/** The rounding in a sum of a million terms, within which a step may appear to go downhill. */
const ROUNDING = 1e-12;

/**
 * Newton's method, halving any step that goes downhill.
 *
 * It ends when the parameters stop moving, not when the value stops rising. One survivor with a
 * distance to default of a million flattens the likelihood for thirty rounds, with that coefficient
 * still near 0 and its true maximum far off.
 */
export function climb<Reached extends Point>(
  evaluate: (parameters: Float64Array) => Reached,
  start: Float64Array,
  settings: AscentSettings,
): Ascent<Reached> {
  let point = evaluate(start);
  let unsettled = settings.reach.map((_, index) => index);
  let rise = Infinity;

  for (let round = 0; round < settings.mostRounds; round++) {
    const step = point.step(round);
    if (step === undefined || !step.every(Number.isFinite)) break;
    const moving = restless(point.parameters, step, settings);
    if (moving.length > 0) unsettled = moving;
    else if (settings.isNegligible?.(step) ?? true) return { point, unsettled: [] };
    if (rise < PLATEAU) settings.onPlateau?.(point, step);

    const next = searchLine(evaluate, point, step);
    if (next === undefined) break;
    rise = next.value - point.value;
    point = next;
  }
  return { point, unsettled };
}

function searchLine<Reached extends Point>(
  evaluate: (parameters: Float64Array) => Reached,
  { parameters, value }: Point,
  step: Float64Array,
): Reached | undefined {
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
    checkDeadline();
    const next = evaluate(parameters.map((parameter, i) => parameter + step[i] / 2 ** halvings));
    if (next.value >= value - ROUNDING * (1 + Math.abs(value))) return next;
  }
  return undefined;
}

function restless(
  parameters: Float64Array,
  step: Float64Array,
  { reach, tolerance }: AscentSettings,
): number[] {
  const moves = reach.map(
    (size, i) => Math.abs(step[i] * size) / (1 + Math.abs(parameters[i] * size)),
  );
  return [...moves.keys()].filter((i) => moves[i] > tolerance).sort((a, b) => moves[b] - moves[a]);
}
