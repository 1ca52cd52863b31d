import fc from "fast-check";
import { expect, test } from "vitest";
import { call, refusal, result } from "../../../support/calls";

const FIRM = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };

test.each([
  ["edp", 0.232042561],
  ["spread", 0.026317487],
  ["equityVol", 0.950825577],
])("a fall of 30%% gives the reference's %s", (output, expected) => {
  const given = { ...FIRM, equityChange: "-30%", options: { output } };
  expect(result("EDP_WHAT_IF", given)).toBeWithin(1e-9, expected);
});

test("no change gives EDP itself, and a range of changes gives a range", () => {
  const firm = { ...FIRM, horizon: 2, forbearance: 0.95 };
  const [down, same, up] = result("EDP_WHAT_IF", { ...firm, equityChange: [-0.1, 0, 0.1] });
  expect(same).toBe(result("EDP", firm));
  expect([down > same, same > up]).toEqual([true, true]);
});

test("the changed firm, solved afresh, has the same asset volatility and a spread that moved the right way", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      between(0.5, 30),
      between(0.3, 1.5),
      between(-0.95, -0.01),
      (equity, equityVol, equityChange) => {
        const firm = { ...FIRM, equity, equityVol };
        const after = (output) =>
          result("EDP_WHAT_IF", { ...firm, equityChange, options: { output } });
        const [before] = result("MERTON", firm);
        const [changed] = result("MERTON", {
          ...firm,
          equity: equity * (1 + equityChange),
          equityVol: after("equityVol"),
        });
        expect(changed.assetVol).toBeWithinRelative(1e-7, before.assetVol);
        expect(after("distanceToDefault")).toBeWithin(1e-6, changed.distanceToDefault);
        expect(after("spread")).toBeGreaterThan(before.spread);
      },
    ),
  );
});

test("a change in percent, or of all the equity, is refused", () => {
  expect(refusal("EDP_WHAT_IF", { ...FIRM, equityChange: -30 }).detail).toContain('"-30%"');
  const { result: values, errors } = call("EDP_WHAT_IF", { ...FIRM, equityChange: [-1, 0.1] });
  expect(values[0]).toBeNull();
  expect(errors[0].detail).toContain("above -1");
});
