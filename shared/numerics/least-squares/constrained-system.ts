import { NoSolutionError } from "../../base/no-solution";
import { Cholesky } from "../cholesky";
import { type Rows, zeroRows } from "../matrices";
import { dot } from "../statistics";
import type { Combination } from "./problem";

/** Added to the diagonal, relatively, so that rounding cannot make a sound matrix indefinite. */
const JITTER = 1e-12;

/** H·x + A'·μ = g with A·x = 0, where only the `free` entries of x may be non-zero. */
export class ConstrainedSystem {
  private readonly factor: Cholesky;
  /** The rows of A, and H⁻¹ times each, on the free entries. */
  private readonly constraintRows: Float64Array[];
  private readonly responses: Float64Array[];
  private readonly constraintFactor: Cholesky;

  constructor(
    private readonly matrix: Rows,
    readonly free: readonly number[],
    constraints: readonly Combination[],
  ) {
    const reduced = zeroRows(free.length);
    for (let i = 0; i < free.length; i++) {
      const source = matrix[free[i]];
      for (let j = 0; j <= i; j++) reduced[i][j] = source[free[j]];
      reduced[i][i] *= 1 + JITTER;
    }
    this.factor = factorise(reduced);
    this.constraintRows = constraints.map(({ columns, weights }) =>
      Float64Array.from(free, (column) => weights[columns.indexOf(column)] ?? 0),
    );
    this.responses = this.constraintRows.map((row) => this.factor.solve(row));
    this.constraintFactor = factorise(
      this.constraintRows.map((row) =>
        Float64Array.from(this.responses, (other) => dot(row, other)),
      ),
    );
  }

  /** x at full length, and the multipliers μ. */
  solve(right: ArrayLike<number>): { solution: Float64Array; multipliers: Float64Array } {
    const unconstrained = this.factor.solve(this.free.map((column) => right[column]));
    const multipliers = this.constraintFactor.solve(
      this.constraintRows.map((row) => dot(row, unconstrained)),
    );
    const solution = new Float64Array(this.matrix.length);
    this.free.forEach((column, i) => {
      solution[column] = unconstrained[i];
      this.responses.forEach((response, constraint) => {
        solution[column] -= multipliers[constraint] * response[i];
      });
    });
    return { solution, multipliers };
  }

  /** H⁻¹ on the directions left free, at full size: H⁻¹ − H⁻¹A'(A·H⁻¹A')⁻¹A·H⁻¹. */
  inverse(): Rows {
    const { free, responses } = this;
    const reduced = this.factor.inverse();
    const inverse = zeroRows(this.matrix.length);
    for (let i = 0; i < free.length; i++) {
      const target = inverse[free[i]];
      for (let j = 0; j < free.length; j++) target[free[j]] = reduced[i][j];
      this.constraintFactor
        .solve(responses.map((response) => response[i]))
        .forEach((share, constraint) => {
          for (let j = 0; j < free.length; j++) target[free[j]] -= share * responses[constraint][j];
        });
    }
    return inverse;
  }

  /** ln det of H on the directions left free, up to a constant that depends on A alone. */
  logDeterminant(): number {
    return this.factor.logDeterminant() + this.constraintFactor.logDeterminant();
  }
}

function factorise(matrix: Rows): Cholesky {
  const factor = Cholesky.of(matrix);
  if (factor) return factor;
  throw new NoSolutionError(
    "The data do not determine every part of the model. Add rows, or ask for a smaller model.",
  );
}
