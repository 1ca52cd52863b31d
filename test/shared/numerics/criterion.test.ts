import { Matrix, determinant, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { informationCriterion } from "../../../shared/numerics/least-squares/criterion";
import { PenalisedFit } from "../../../shared/numerics/least-squares/penalised-fit";
import { differences, fixedStrength } from "../../../shared/numerics/least-squares/penalties";
import { dot } from "../../../shared/numerics/statistics";
import { seededRandom } from "../../support/random";

test("for a linear model the BIC is −2 × the exact log marginal likelihood", () => {
  const random = seededRandom(8);
  const [count, columns, ridge, effectRidge] = [18, range(3), 0.7, 2];
  const design = Matrix.rand(count, columns.length, { random: random.normal });
  const outcomes = range(count).map(random.normal);
  const fit = new PenalisedFit({
    parameters: columns.map(() => ({ start: 0, lower: -Infinity, upper: Infinity })),
    penalties: [{ terms: differences(columns, 0), strength: fixedStrength(ridge) }],
    constraints: [],
    effects: { count: 4, strength: fixedStrength(effectRidge) },
    observations: outcomes.map((_, i) => ({ columns, group: 0, effect: i % 4 })),
    errors: { distribution: "normal", pooling: 0, priorScale: 1e-9 },
    evaluate(coefficients, effects, out) {
      outcomes.forEach((outcome, i) => {
        out.residuals[i] = outcome - dot(design.getRow(i), coefficients) - effects[i % 4];
        out.slopes[i].set(design.getRow(i));
        out.effectSlopes[i] = 1;
      });
    },
  });

  const sameEffect = range(count).map((i) => range(count).map((j) => Number(i % 4 === j % 4)));
  const covariance = Matrix.eye(count, count, fit.errors.scales[0] ** 2)
    .add(design.mmul(design.transpose()).div(ridge))
    .add(new Matrix(sameEffect).div(effectRidge));
  const distance = dot(outcomes, solve(covariance, Matrix.columnVector(outcomes)).to1DArray());
  const exact = count * Math.log(2 * Math.PI) + Math.log(determinant(covariance)) + distance;
  expect(informationCriterion(fit)).toBeWithin(1e-6, exact);
});
