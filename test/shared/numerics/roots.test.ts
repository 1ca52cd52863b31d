import { expect, test } from "vitest";
import { NoSolutionError } from "../../../shared/base/no-solution";
import { findFallingRoot, findFallingRootBySecant } from "../../../shared/numerics/roots";

test.each([-1e6, 0, 50])("finds a root on which plain Newton diverges, from %d", (start) => {
  const root = findFallingRoot(
    (x) => ({ value: Math.atan(3 - x), slope: -1 / (1 + (3 - x) ** 2) }),
    start,
  );
  expect(root).toBeWithin(1e-13, 3);
});

test("needs no usable slope", () => {
  expect(findFallingRoot((x) => ({ value: 2 - x ** 3, slope: NaN }), 0)).toBeWithin(
    1e-13,
    Math.cbrt(2),
  );
});

test.each([1, NaN])("refuses a function that is %d everywhere", (value) => {
  expect(() => findFallingRoot(() => ({ value, slope: 0 }), 0)).toThrow(NoSolutionError);
});

test.each([-40, 0, 3.5, 50])("the secant finds a root from %d, on a poor first slope", (start) => {
  expect(findFallingRootBySecant((x) => Math.atan(3 - x), start, -10)).toBeWithin(1e-12, 3);
});
