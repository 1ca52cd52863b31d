import { expect, test } from "vitest";
import { range } from "../../../../shared/base/collections";
import { Design } from "../../../../shared/models/hybrid/design";
import { LINKS } from "../../../../shared/models/hybrid/links";
import {
  approachMaximum,
  maximiseLikelihood,
} from "../../../../shared/models/hybrid/maximum-likelihood";
import {
  chooseSmoothing,
  isLargeDesign,
  roughnessPenalty,
} from "../../../../shared/models/hybrid/smoothing";
import { logistic } from "../../../../shared/numerics/logistic";
import { maximum } from "../../../../shared/numerics/statistics";
import { seededRandom } from "../../../support/random";

const { normal, uniform } = seededRandom(3);
const numeric = (kind, rows) => ({
  kind,
  name: kind,
  values: Float64Array.from(range(rows), () => normal()),
});

test("X'WX of mixed features is the sum of each row's outer product", () => {
  const codes = Int32Array.from(range(60), (row) => row % 3);
  const category = { kind: "category", name: "industry", labels: ["a", "b", "c"], codes };
  const [linear, smooth] = ["linear", "smooth"].map((kind) => () => numeric(kind, 60));
  const design = new Design(60, [linear(), smooth(), linear(), category, smooth(), smooth()]);
  const weights = Float64Array.from(range(60), () => uniform());
  const rows = range(60).map((row) => {
    const full = new Float64Array(design.size);
    design.addRow(row, 1, full);
    return full;
  });
  design.crossProduct(weights).forEach((products, i) =>
    products.forEach((product, j) => {
      const direct = rows.reduce((total, row, k) => total + weights[k] * row[i] * row[j], 0);
      expect(product).toBeWithin(1e-11, direct);
    }),
  );
});

test("a large design's smoothing gives the scores of fitting in every round", () => {
  const rows = 20_000;
  const features = range(4).map(() => numeric("smooth", rows));
  const [a, b, c] = features.map(({ values }) => values);
  const outcomes = Uint8Array.from(range(rows), (row) =>
    Number(uniform() < logistic(-3.5 + Math.sin(2 * a[row]) + 0.3 * b[row] ** 2 + 0.5 * c[row])),
  );
  const design = new Design(rows, features);
  expect(isLargeDesign(design)).toBe(true);
  const scoresOf = (isLarge) => {
    const problem = {
      design,
      outcomes,
      link: LINKS.logit,
      penalty: roughnessPenalty(design),
      fixedGroups: [],
    };
    const searches = { maximise: maximiseLikelihood, approach: approachMaximum };
    return design.times(chooseSmoothing(problem, undefined, searches, isLarge).maximum.parameters);
  };
  const exact = scoresOf(false);
  expect(maximum(scoresOf(true).map((score, row) => Math.abs(score - exact[row])))).toBeLessThan(
    0.01,
  );
});
