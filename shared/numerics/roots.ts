import { NoSolutionError } from "../base/no-solution";

export interface ValueAndSlope {
  value: number;
  slope: number;
}

const MAX_STEPS = 300;

/** On the root, not the residual: relative above 1 and absolute below. */
const ROOT_TOLERANCE = 1e-14;

/** With an exact slope, a Newton step this small leaves an error of about its square. */
export const EXACT_SLOPE_TOLERANCE = 1e-8;

/** With `halleySlope`, a step this small leaves an error of about its cube. */
export const HALLEY_TOLERANCE = 5e-6;

/** The slope that makes Newton's step into Halley's; the plain one where the two are far apart. */
export function halleySlope(value: number, slope: number, curvature: number): number {
  const bend = (0.5 * value * curvature) / slope;
  return Math.abs(bend) < 0.5 * Math.abs(slope) ? slope - bend : slope;
}

/**
 * The root of a function that is positive to its left and negative to its right.
 *
 * Newton's method, with each point narrowing a bracket. A step that leaves the bracket or does not
 * shrink is replaced by bisection, or by a doubling stride while one side is still open.
 *
 * @param lastNewtonStep The search ends by taking a Newton step no larger than this.
 * @throws NoSolutionError if the function never changes sign, or gives NaN.
 */
export function findFallingRoot(
  evaluate: (x: number) => ValueAndSlope,
  start: number,
  lastNewtonStep = ROOT_TOLERANCE,
): number {
  let low = -Infinity;
  let high = Infinity;
  let x = start;
  let lastStep = Infinity;

  for (let step = 0; step < MAX_STEPS; step++) {
    const { value, slope } = evaluate(x);
    if (value === 0) return x;
    if (Number.isNaN(value)) break;
    if (value > 0) low = x;
    else high = x;

    const size = Math.max(1, Math.abs(x));
    let next = x - value / slope;
    if (Number.isFinite(slope) && Math.abs(next - x) <= lastNewtonStep * size) return next;

    const isInside = next > low && next < high;
    if (Number.isFinite(high - low)) {
      if (high - low <= ROOT_TOLERANCE * size) return x;
      if (!isInside || Math.abs(next - x) > 0.75 * lastStep) next = 0.5 * (low + high);
    } else if (!isInside || Math.abs(next - x) > size) {
      next = x + Math.sign(value) * size;
    }
    lastStep = Math.abs(next - x);
    x = next;
  }
  throw new NoSolutionError("No value solves the equation for these inputs. Check their units.");
}

/** A step this small leaves an error far smaller, or of its own size if the slope was a guess. */
const SECANT_TOLERANCE = 1e-9;

/**
 * `findFallingRoot` for a function whose slope is not known: it comes from the last two points.
 *
 * @param firstSlope A guess at the slope at the start, below zero.
 */
export function findFallingRootBySecant(
  evaluate: (x: number) => number,
  start: number,
  firstSlope: number,
): number {
  let last: { x: number; value: number } | undefined;
  const withSlope = (x: number): ValueAndSlope => {
    const value = evaluate(x);
    const slope = last ? (value - last.value) / (x - last.x) : firstSlope;
    last = { x, value };
    return { value, slope };
  };
  return findFallingRoot(withSlope, start, SECANT_TOLERANCE);
}
