import { Matrix, determinant, inverse } from "ml-matrix";
import { solveQP } from "quadprog";
import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { NoSolutionError } from "../../../shared/base/no-solution";
import { Cholesky } from "../../../shared/numerics/cholesky";
import { solveBoundedQuadratic } from "../../../shared/numerics/least-squares/bounded-quadratic";
import { PenalisedFit } from "../../../shared/numerics/least-squares/penalised-fit";
import {
  deviationBetween,
  differences,
  fixedStrength,
} from "../../../shared/numerics/least-squares/penalties";
import { dot, mean, standardDeviation } from "../../../shared/numerics/statistics";
import { seededRandom } from "../../support/random";

const FREE = { start: 0, lower: -Infinity, upper: Infinity };
const NORMAL = { distribution: "normal", pooling: 0, priorScale: 1e-9 };

const rowsOf = (matrix) => matrix.to2DArray().map((row) => Float64Array.from(row));
const near = (values, tolerance) => [...values].map((value) => expect.toBeWithin(tolerance, value));

function positiveDefinite(random, size) {
  const factor = Matrix.rand(size + 3, size, { random: random.normal });
  return factor.transpose().mmul(factor);
}

describe("Cholesky", () => {
  test("agrees with ml-matrix's LU decomposition", () => {
    const matrix = positiveDefinite(seededRandom(1), 9);
    const factor = Cholesky.of(rowsOf(matrix));
    expect(factor.inverse().flatMap((row) => [...row])).toEqual(
      near(inverse(matrix).to1DArray(), 1e-10),
    );
    expect([...factor.solve(matrix.getColumn(2))]).toEqual(near(Matrix.eye(9).getRow(2), 1e-10));
    expect(factor.logDeterminant()).toBeWithin(1e-10, Math.log(determinant(matrix)));
  });

  test.each([
    [
      [
        [1, 2],
        [2, 1],
      ],
    ],
    [
      [
        [1, 1],
        [1, 1],
      ],
    ],
    [[[NaN]]],
  ])("refuses %j", (rows) => {
    expect(Cholesky.of(rows.map((row) => Float64Array.from(row)))).toBeUndefined();
  });
});

test.each(range(30))("the bounded, pinned quadratic agrees with quadprog, seed %i", (seed) => {
  const random = seededRandom(seed);
  const size = 8;
  const matrix = positiveDefinite(random, size);
  const pull = range(size).map(() => 8 * random.normal());
  const lower = range(size).map((i) => (i % 2 ? 0 : -random.uniform()));
  const upper = range(size).map(() => random.uniform(0.1, 1));
  const constraint = [1, 2, 0.5, 0, 0, 0, 0, 0];

  // quadprog counts from 1, and takes its constraints as columns of A'x ≥ b, equalities first.
  const fromOne = (list) => [undefined, ...list];
  const constraints = new Matrix([
    constraint,
    ...Matrix.eye(size).to2DArray(),
    ...Matrix.eye(size).neg().to2DArray(),
  ]);
  const expected = solveQP(
    fromOne(matrix.to2DArray().map(fromOne)),
    fromOne(pull),
    fromOne(constraints.transpose().to2DArray().map(fromOne)),
    fromOne([0, ...lower, ...upper.map((bound) => -bound)]),
    1,
  ).solution.slice(1);

  const solution = solveBoundedQuadratic({
    matrix: rowsOf(matrix),
    pull: Float64Array.from(pull),
    lower: Float64Array.from(lower),
    upper: Float64Array.from(upper),
    constraints: [{ columns: [0, 1, 2], weights: constraint.slice(0, 3) }],
  });
  expect([...solution]).toEqual(near(expected, 1e-8));
});

describe("a penalised fit", () => {
  function linearProblem(design, observed, effectOf, more) {
    const columns = range(design[0].length);
    return {
      parameters: columns.map(() => FREE),
      penalties: [],
      constraints: [],
      observations: design.map((_, i) => ({ columns, group: 0, effect: effectOf?.(i) })),
      errors: NORMAL,
      evaluate(coefficients, effects, { residuals, slopes, effectSlopes }) {
        design.forEach((row, i) => {
          residuals[i] =
            observed[i] - dot(row, coefficients) - (effectOf ? effects[effectOf(i)] : 0);
          slopes[i].set(row);
          effectSlopes[i] = 1;
        });
      },
      ...more,
    };
  }

  test("with parents and eliminated effects equals the dense ridge solution", () => {
    const random = seededRandom(2);
    const design = range(60).map(() => range(3).map(random.normal));
    const observed = design.map((row, i) => dot(row, [1, 2, 4]) + (i % 5) + random.normal());
    const fit = new PenalisedFit(
      linearProblem(design, observed, (i) => i % 5, {
        parameters: [FREE, { ...FREE, parent: 0 }, { ...FREE, parent: 1 }],
        penalties: [{ terms: differences([1, 2], 0), strength: fixedStrength(3) }],
        effects: { count: 5, strength: fixedStrength(2) },
      }),
    );

    // Penalising the steps is penalising the coefficients' first differences.
    const wide = new Matrix(
      design.map((row, i) => [...row, ...range(5).map((g) => Number(g === i % 5))]),
    );
    const penalty = Matrix.diag([3, 6, 3, 2, 2, 2, 2, 2])
      .set(0, 1, -3)
      .set(1, 0, -3)
      .set(1, 2, -3)
      .set(2, 1, -3);
    const weighted = wide.transpose().mul(fit.errors.scales[0] ** -2);
    const covariance = inverse(weighted.mmul(wide).add(penalty));
    const expected = covariance.mmul(weighted).mmul(Matrix.columnVector(observed)).to1DArray();

    const actual = fit.covariance(fit.smoothing);
    expect([...fit.coefficients, ...fit.point.effects]).toEqual(near(expected, 1e-8));
    expect(actual.block([0, 1, 2]).flat()).toEqual(
      near(covariance.subMatrix(0, 2, 0, 2).to1DArray(), 1e-10),
    );
    expect([...actual.effectVariances]).toEqual(near(covariance.diag().slice(3), 1e-10));
    expect([...actual.effectsWithCoefficients[1]]).toEqual(
      near(covariance.getRow(4).slice(0, 3), 1e-10),
    );
    expect(fit.freedom).toBeWithin(0.01, covariance.mmul(weighted).mmul(wide).trace());
  });

  test("estimates the variance of balanced effects as the analysis of variance does", () => {
    const random = seededRandom(3);
    const [groups, size] = [40, 10];
    const samples = range(groups)
      .map(() => 2 * random.normal())
      .map((u) => range(size).map(() => u + random.normal()));
    const within = mean(samples.map((sample) => standardDeviation(sample) ** 2));
    const between = standardDeviation(samples.map(mean)) ** 2 - within / size;

    const observed = samples.flat();
    const effects = { count: groups, strength: deviationBetween(0.01, 1, 100) };
    const fit = new PenalisedFit(
      linearProblem(
        observed.map(() => [1]),
        observed,
        (i) => Math.floor(i / size),
        { effects },
      ),
    );

    expect(1 / fit.smoothing.effects).toBeWithinRelative(0.005, between);
    expect(fit.errors.scales[0] ** 2).toBeWithinRelative(0.005, within);
  });

  test("with Student errors is not dragged by an outlier", () => {
    const observed = [...range(20).map((i) => (i % 2 ? 1 : -1)), 1000];
    const errors = { ...NORMAL, distribution: "student" };
    const fit = new PenalisedFit(
      linearProblem(
        observed.map(() => [1]),
        observed,
        undefined,
        { errors },
      ),
    );
    expect(fit.coefficients[0]).toBeWithin(0.05, 0);
  });

  test("that cannot converge is an error, not a result", () => {
    const problem = linearProblem([[1], [1], [1]], [1, 2, 3]);
    const { evaluate } = problem;
    problem.evaluate = (coefficients, effects, out) => {
      evaluate(coefficients, effects, out);
      for (const slope of out.slopes) slope[0] = -1;
    };
    expect(() => new PenalisedFit(problem)).toThrow(NoSolutionError);
  });
});
