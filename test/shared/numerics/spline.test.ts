import fc from "fast-check";
import { expect, test } from "vitest";
import { flooredAtZero } from "../../../shared/numerics/curve";
import { Spline } from "../../../shared/numerics/spline";
import { SplineBasis, quantileBasis } from "../../../shared/numerics/spline-basis";
import { dot, sum } from "../../../shared/numerics/statistics";
import { simpson } from "../../support/made-up-bonds";

const KNOTS = [0, 0.5, 2, 7, 30];
const anySpline = fc
  .tuple(
    fc.integer({ min: 0, max: 3 }),
    fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: 7, maxLength: 7 }),
  )
  .map(([degree, weights]) =>
    Spline.from({ degree, knots: KNOTS, weights: weights.slice(0, 4 + degree) }),
  );
const anyTime = fc.double({ min: 0, max: 40, noNaN: true });

test("on one interval the cubic basis is Bernstein's", () => {
  const values = new SplineBasis(3, [0, 2]).values(0.5);
  expect([...values]).toEqual([27 / 64, 27 / 64, 9 / 64, 1 / 64]);
});

test("the functions sum to 1, and the polynomial pieces agree with the recursion", () => {
  fc.assert(
    fc.property(anySpline, anyTime, (spline, x) => {
      expect(sum(spline.basis.values(x))).toBeWithin(1e-14, 1);
      expect(spline.value(x)).toBeWithin(1e-13, dot(spline.basis.values(x), spline.weights));
      expect(spline.integral(x)).toBeWithin(1e-12, spline.orderedIntegral(x));
    }),
  );
});

test("the integral is that of the values, which stay flat past the last knot", () => {
  fc.assert(
    fc.property(anySpline, anyTime, (spline, x) => {
      const edges = [...KNOTS.filter((knot) => knot < x), x];
      const pieces = edges
        .slice(1)
        .map((to, i) => simpson((t) => spline.value(t), edges[i] + 1e-13, to, 2));
      expect(spline.integral(x)).toBeWithin(1e-11, sum(pieces));
      expect(spline.value(30 + x)).toBeWithin(1e-13, spline.weights.at(-1));
    }),
  );
});

test("a line floored at zero keeps only its triangle, and what lies beyond", () => {
  const floored = flooredAtZero(Spline.from({ degree: 1, knots: [0, 3], weights: [-1, 2] }));
  expect([0.5, 3, 4].map((x) => floored.integral(x))).toEqual(
    [0, 2, 4].map((area) => expect.toBeWithin(1e-12, area)),
  );
});

test("quantiles that coincide give fewer knots, not equal ones", () => {
  expect(quantileBasis([1, 5, 5, 5, 5, 5, 5, 10], 8, 0.2).knots).toEqual([0, 5, 10]);
});
