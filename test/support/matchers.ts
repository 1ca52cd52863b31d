import fc from "fast-check";
import { expect } from "vitest";

fc.configureGlobal({ seed: 20_080_915, numRuns: 200 });

function closeness(actual, expected, allowed) {
  return {
    pass: typeof actual === "number" && Math.abs(actual - expected) <= allowed,
    message: () => `expected ${actual} to be within ${allowed} of ${expected}`,
  };
}

expect.extend({
  toBeWithin: (actual, tolerance, expected) => closeness(actual, expected, tolerance),
  toBeWithinRelative: (actual, tolerance, expected) =>
    closeness(actual, expected, tolerance * Math.abs(expected)),
});
