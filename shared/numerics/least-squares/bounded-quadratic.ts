import { range } from "../../base/collections";
import { NoSolutionError } from "../../base/no-solution";
import type { Rows } from "../matrices";
import { dot } from "../statistics";
import { ConstrainedSystem } from "./constrained-system";
import type { Combination } from "./problem";

/** Minimise ½·x'Hx − g'x with lower ≤ x ≤ upper and every constraint at 0. x = 0 must be feasible. */
export interface BoundedQuadratic {
  /** H: symmetric and positive definite. */
  matrix: Rows;
  /** g. */
  pull: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  constraints: readonly Combination[];
}

/** A bound is let go only if that lowers the objective by more than this. */
const MIN_GAIN = 1e-13;

/**
 * The primal active-set method. It starts with the bounds that hold at 0, which in a sequence of
 * Gauss–Newton steps are almost always the final ones, so one factorisation usually suffices.
 */
export function solveBoundedQuadratic(problem: BoundedQuadratic): Float64Array {
  const { matrix, pull, lower, upper, constraints } = problem;
  const all = range(pull.length);
  const x = new Float64Array(pull.length);
  const isHeld = all.map((i) => lower[i] === 0 || upper[i] === 0);
  const remainingPull = (): Float64Array => pull.map((value, i) => value - dot(matrix[i], x));

  for (let pass = 0; pass < 100 + 20 * all.length; pass++) {
    const free = all.filter((i) => !isHeld[i]);
    const system = new ConstrainedSystem(matrix, free, constraints);
    const { solution: move, multipliers } = system.solve(remainingPull());

    const boundAhead = (i: number): number => (move[i] < 0 ? lower[i] : upper[i]);
    const reach = free.map((i) => (move[i] === 0 ? Infinity : (boundAhead(i) - x[i]) / move[i]));
    const share = Math.min(1, ...reach);
    free.forEach((i, position) => {
      isHeld[i] = reach[position] <= share;
      x[i] = isHeld[i] ? boundAhead(i) : x[i] + share * move[i];
    });
    if (share < 1) continue;

    const force = remainingPull();
    constraints.forEach(({ columns, weights }, constraint) => {
      columns.forEach((column, k) => (force[column] -= multipliers[constraint] * weights[k]));
    });
    const released = all.filter((i) => {
      const pullsInward = force[i] > 0 ? x[i] < upper[i] : x[i] > lower[i];
      return isHeld[i] && pullsInward && force[i] ** 2 > MIN_GAIN * matrix[i][i];
    });
    if (released.length === 0) return x;
    for (const i of released) isHeld[i] = false;
  }
  throw new NoSolutionError(
    "The fit did not converge within its bounds. Check the inputs, or ask for a smaller model.",
  );
}
