import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { normalCdf } from "../../../shared/numerics/normal";
import reference from "../../reference/merton.json";
import { call, nonEmpty, refusal, result } from "../../support/calls";
import { published } from "../../support/published";

const HULL = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };

/** Equations (7) and (8), forwards. */
function equityOf({ assetValue, assetVol, debt, rate, horizon = 1 }) {
  const strike = debt * Math.exp(-rate * horizon);
  const deviation = assetVol * Math.sqrt(horizon);
  const d1 = Math.log(assetValue / strike) / deviation + deviation / 2;
  const equity = assetValue * normalCdf(d1) - strike * normalCdf(d1 - deviation);
  return {
    equity,
    equityVol: (assetVol * assetValue * normalCdf(d1)) / equity,
    debt,
    rate,
    horizon,
  };
}

test.each(reference.cases)(
  "the 60-digit reference holds for $arguments",
  ({ arguments: given, expected }) => {
    const [row] = result("MERTON", given);
    for (const [name, value] of Object.entries(expected)) {
      expect(row[name], name).toBeWithinRelative(name === "spread" ? 1e-6 : 1e-9, value);
    }
    expect(result("EDP", given)).toBe(row.edp);
    expect(result("DISTANCE_TO_DEFAULT", given)).toBe(row.distanceToDefault);
  },
);

test.each([
  "hull-merton",
  "matlab-mertonmodel",
  "financepy-merton-market",
  "financepy-merton-forward",
  "financepy-issue-263",
  "financepy-issue-263-scaled",
  "dtd-jl-merton",
  "dtd-call",
])("the published example %s holds", (id) => {
  const { inputs, expected, tolerance } = published(id);
  const given = inputs.assetValue ? { ...equityOf(inputs), drift: inputs.drift } : inputs;
  const at = (value, i) => (Array.isArray(value) ? value[i] : value);

  nonEmpty(result("MERTON", given)).forEach((row, i) => {
    const strike = at(given.debt, i) * Math.exp(-at(given.rate, i));
    const actual = {
      ...row,
      pd: row.edp,
      equity: row.assetValue - row.debtValue,
      spreadBp: 1e4 * row.spread,
      riskFreeDebtValue: row.debtValue * Math.exp(row.spread),
      expectedLoss: -Math.expm1(-row.spread),
      linearDistance: (row.assetValue - strike) / (row.assetValue * row.assetVol),
    };
    for (const name of Object.keys(expected)) {
      expect(actual[name], name).toBeWithin(tolerance[name], at(expected[name], i));
    }
  });
});

describe("for any firm", () => {
  const logUniform = (low, high) =>
    fc.integer({ min: 0, max: 1e6 }).map((i) => low * (high / low) ** (i / 1e6));
  const anyFirm = fc.record({
    equity: logUniform(1e-4, 1e4),
    equityVol: logUniform(0.01, 5),
    debt: fc.constant(1),
    rate: fc.double({ min: -0.02, max: 0.2, noNaN: true }),
    horizon: logUniform(0.01, 10),
  });

  test("the solved assets give back the equity and its volatility", () => {
    fc.assert(
      fc.property(anyFirm, (firm) => {
        const back = equityOf({ ...firm, ...result("MERTON", firm)[0] });
        expect(back.equity).toBeWithinRelative(1e-8, firm.equity);
        expect(back.equityVol).toBeWithinRelative(1e-8, firm.equityVol);
      }),
      { numRuns: 2000 },
    );
  });

  test("the unit of money changes nothing", () => {
    fc.assert(
      fc.property(anyFirm, logUniform(1e-9, 1e15), (firm, unit) => {
        const distance = result("DISTANCE_TO_DEFAULT", firm);
        const scaled = result("DISTANCE_TO_DEFAULT", {
          ...firm,
          equity: unit * firm.equity,
          debt: unit,
        });
        expect(scaled).toBeWithin(1e-10 * (1 + Math.abs(distance)), distance);
      }),
    );
  });

  test("even absurd inputs give a probability", () => {
    const absurd = fc.record({
      equity: logUniform(1e-14, 1e14),
      equityVol: logUniform(1e-6, 10),
      debt: fc.constant(1),
      rate: fc.constant(0.03),
      horizon: logUniform(1e-6, 100),
    });
    fc.assert(
      fc.property(absurd, (firm) => {
        expect(result("EDP", firm)).toBeWithin(0.5, 0.5);
      }),
      { numRuns: 2000 },
    );
  });
});

describe("ranges", () => {
  test("the result takes the shape of the arguments", () => {
    const edp = result("EDP", HULL);
    expect(result("EDP", { ...HULL, equity: [3] })).toEqual([edp]);
    expect(result("EDP", { ...HULL, equity: [[3, 3]] })).toEqual([[edp, edp]]);
    const grid = result("EDP", { ...HULL, equity: [2, 3], debt: [[10, 20, 30]] });
    expect(grid.map((row) => row.length)).toEqual([3, 3]);
    expect(grid[1][0]).toBe(edp);
  });

  test("a blank optional cell takes its default", () => {
    const edp = result("EDP", HULL);
    expect(result("EDP", { ...HULL, horizon: [null, 1], drift: ["", 0.05] })).toEqual([edp, edp]);
  });

  test("a bad cell of a grid is placed by row and column", () => {
    const { errors } = call("EDP", {
      ...HULL,
      equity: [
        [3, 3],
        [3, "abc"],
      ],
    });
    expect(errors).toEqual([
      { row: 2, column: 2, argument: "equity", detail: 'equity must be a number; got "abc".' },
    ]);
  });

  test("ranges of different lengths are refused, naming both", () => {
    const { detail } = refusal("EDP", { ...HULL, equity: [1, 2, 3], debt: [1, 2] });
    expect(detail).toContain("debt has 2 rows, and equity has 3");
  });
});

test.each([
  [{ equity: 0 }, "equity", "above zero"],
  [{ debt: null }, "debt", "blank"],
  [{ debt: "" }, "debt", "blank"],
  [{ equity: true }, "equity", "must be a number"],
  [{ equity: "5%" }, "equity", "plain number"],
  [{ equityVol: 80 }, "equityVol", 'Write 0.8 or "80%"'],
  [{ rate: 5 }, "rate", "Did you mean 5%?"],
  [{ horizon: 365 }, "horizon", "at most 100"],
  [{ forbearance: 95 }, "forbearance", "Did you mean 95%?"],
  [{ forbearance: 0 }, "forbearance", "above zero"],
  [{ equity: 1e300, debt: 1e-300 }, undefined, "Check their units"],
])("%j is refused", (change, argument, cause) => {
  const problem = refusal("EDP", { ...HULL, ...change });
  expect([problem.status, problem.argument]).toEqual([422, argument]);
  expect(problem.detail).toContain(cause);
});

test("a high rate, and a forbearance or drift that swamps a levered firm, are warned of", () => {
  expect(call("EDP", { ...HULL, rate: [0.05, 0.5] }).warnings).toEqual([
    expect.stringMatching(/rate past 0.25.*row 2\.$/),
  ]);
  const levered = { equity: 2, equityVol: 1.2, debt: 600, rate: 0.02 };
  expect(call("EDP", { ...levered, forbearance: 0.92 }).warnings[0]).toContain("forbearance moves");
  expect(call("EDP", { ...levered, drift: 0.08 }).warnings[0]).toContain("drift moves");
  expect(call("EDP", { ...HULL, forbearance: 0.92, drift: 0.08 }).warnings).toEqual([]);
});
