import fc from "fast-check";
import { expect, test } from "vitest";
import { decay } from "../../../shared/numerics/exponential";

test("is exp(−x) to its last digits, inside the table and past both its ends", () => {
  fc.assert(
    fc.property(fc.integer({ min: -3e6, max: 2e7 }), (millionths) => {
      const x = millionths / 1e6;
      expect(decay(x)).toBeWithinRelative(1e-15, Math.exp(-x));
    }),
    { numRuns: 5000 },
  );
  expect([0, Infinity, NaN].map(decay)).toEqual([1, 0, NaN]);
});
