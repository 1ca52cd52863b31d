import fc from "fast-check";
import { expect, test } from "vitest";
import { maximumLikelihoodWithin } from "../../../shared/numerics/maximise";

function search(height, grid = [0, 1]) {
  let trials = 0;
  const fitAt = (x) => {
    trials++;
    return height(x) === undefined ? undefined : { x, logLikelihood: height(x) };
  };
  return { x: maximumLikelihoodWithin(fitAt, grid, 1e-5)?.x, trials };
}

test("finds a peak anywhere, whether smooth, sharp or lopsided", () => {
  const shapes = [(d) => -d * d, (d) => -Math.abs(d), (d) => 9 * d - Math.exp(9 * d)];
  const peaks = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(peaks, fc.constantFrom(...shapes), (peak, shape) => {
      const { x, trials } = search((at) => shape(at - peak));
      expect(x).toBeWithin(2e-5, peak);
      expect(trials).toBeLessThan(50);
    }),
  );
});

test("an end that is the answer costs one trial beyond the grid", () => {
  expect(search((x) => -x)).toEqual({ x: 0, trials: 3 });
  expect(search((x) => x)).toEqual({ x: 1, trials: 3 });
});

test("the grid picks the higher of two peaks", () => {
  const height = (x) => Math.max(-20 * (x - 0.2) ** 2, 1 - 20 * (x - 0.85) ** 2);
  expect(search(height, [0, 0.25, 0.5, 0.75, 1]).x).toBeWithin(2e-5, 0.85);
});

test("passes over trials that give no fit", () => {
  expect(search((x) => (x > 0.6 ? undefined : -((x - 0.4) ** 2))).x).toBeWithin(2e-5, 0.4);
  expect(search(() => undefined).x).toBeUndefined();
});
