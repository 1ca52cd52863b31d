import fc from "fast-check";
import { expect, test } from "vitest";
import reference from "../../reference/pension.json";
import { call, refusal, result } from "../../support/calls";

test.each(reference.cases)(
  "the reference holds at α $riskAversion, θ $linkage, $options",
  ({ expected, options, ...given }) => {
    for (const [output, value] of Object.entries(expected)) {
      const actual = result("FUNDING_RATIO", { ...given, options: { ...options, output } });
      expect(actual, output).toBeWithinRelative(1e-9, value);
    }
  },
);

test("a row of θ against a column of α gives the left panel of figure 4", () => {
  const grid = result("FUNDING_RATIO", {
    riskAversion: [[1e-5], [1e-3], [1e-2]],
    linkage: [[0, 0.5, 1]],
  });
  expect(grid.map((row) => row.length)).toEqual([3, 3, 3]);
  grid.flat().forEach((ratio, i) => {
    expect(ratio).toBeWithinRelative(1e-9, reference.cases[i].expected.ratio);
  });
});

test("any economy's solution satisfies equations (17) and (18)", () => {
  const between = (low, high) => fc.nat(1000).map((i) => low + ((high - low) * i) / 1000);
  const anyEconomy = fc.record({
    wealth: between(100, 5000),
    liability: between(200, 900),
    bondPayoff: between(200, 900),
    roa: between(-0.1, 0.5),
    timePreference: between(0, 0.3),
    bondVariance: between(0, 1e4),
    roaVariance: between(1e-6, 0.5),
  });
  const property = (power, linkage, economy) => {
    const riskAversion = 10 ** power;
    const { wealth, liability, bondPayoff, roa, timePreference, bondVariance, roaVariance } =
      economy;
    const [rate, capital, bondPrice] = ["rate", "capital", "bondPrice"].map((output) =>
      result("FUNDING_RATIO", { riskAversion, linkage, options: { ...economy, output } }),
    );
    const variance = capital ** 2 * roaVariance + (1 - linkage) ** 2 * bondVariance;
    const later = (1 + roa) * capital + bondPayoff - liability - (riskAversion / 2) * variance;
    const now = wealth - capital - bondPrice;
    expect(Math.log1p(rate)).toBeWithin(
      1e-10,
      Math.log1p(timePreference) + riskAversion * (later - now),
    );
    expect(rate).toBeWithin(1e-12, roa - riskAversion * capital * roaVariance);
  };
  fc.assert(fc.property(between(-8, -2), between(0, 1), anyEconomy, property));
});

test("a bad cell, or an economy with no solution, spoils its own result", () => {
  const reply = call("FUNDING_RATIO", { riskAversion: [0.001, 0, 10], linkage: 0 });
  expect(reply.result).toEqual([expect.any(Number), null, null]);
  expect(reply.errors.map(({ detail }) => detail).join(" ")).toMatch(/above zero.*worth nothing/);
});

test("capital below zero is warned of", () => {
  const given = { riskAversion: 0.001, linkage: 0, options: "wealth=100" };
  expect(call("FUNDING_RATIO", given).warnings[0]).toContain("negative capital");
});

test.each([
  [{ linkage: 50 }, "Did you mean 50%?"],
  [{ options: "roaVariance=0" }, "above zero"],
  [{ options: "roa=20" }, "Did you mean 20%?"],
])("%j is refused", (change, cause) => {
  const given = { riskAversion: 0.001, linkage: 0.5, ...change };
  expect(refusal("FUNDING_RATIO", given).detail).toContain(cause);
});
