import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { call, nonEmpty, result, statisticsOf } from "../../../support/calls";
import { heldOutErrors, isCorporate } from "../../../support/held-out";
import { hasRealData, recordsOf, sharedRecords } from "../../../support/real-data";

const reference = (name) => recordsOf(readFileSync(`test/reference/${name}.csv`, "utf8"));
const BOND = {
  id: "X",
  coupon: 8,
  maturity: "2033-06-15",
  settlement: "2025-06-15",
  dayCount: "30/360",
};

describe("a made-up high-yield market, whose hazard is a·(1.5 − 0.5·exp(−t/4))", () => {
  const [bonds, schedules] = ["simulated-callable", "simulated-callable-schedules"].map(reference);
  const levels = { BBB: 0.012, BB: 0.025, B: 0.05 };
  const truth = (rating, years) =>
    -Math.expm1(-levels[rating] * (1.5 * years + 2 * Math.expm1(-years / 4)));

  test.each(["method=market", "method=paper; recovery=0.4"])("%s finds the truth", (options) => {
    const rows = result("HAZARD_CURVE", {
      source: bonds,
      tenors: [3, 5],
      rates: 0.04,
      options,
      schedules,
    });
    expect(rows).toHaveLength(6);
    for (const { rating, tenor, defaultProbability } of rows) {
      expect(defaultProbability).toBeWithinRelative(0.05, truth(rating, tenor));
    }
  });

  test("BOND_PRICE, which decides the calls afresh, has the errors that the fit reports", () => {
    const model = result("HAZARD_FIT", { bonds, rates: 0.04, schedules });
    const rows = result("BOND_PRICE", { model, bonds, schedules });
    const error = Math.sqrt(
      rows.reduce((sum, { cheapness }) => sum + cheapness ** 2, 0) / rows.length,
    );
    expect(error).toBeWithin(1e-3, statisticsOf(model).priceError);
  });

  test("recovery can be implied", () => {
    const model = result("HAZARD_FIT", {
      bonds,
      rates: 0.04,
      schedules,
      options: "recovery=implied",
    });
    const { recoveryLow, recoveryHigh } = statisticsOf(model);
    expect(recoveryLow).toBeLessThan(0.4);
    expect(recoveryHigh).toBeGreaterThan(0.4);
  });
});

describe("one bond alone is repriced by its own curve", () => {
  const step = (date, more) => ({ id: "X", date, ...more });
  test.each([
    ["callable later", { price: 103, callDate: "2028-06-15", callPrice: 102 }],
    ["callable now", { price: 99.8, callDate: "2024-06-15" }],
    ["floating", { price: 97, type: "FRN", marginBp: 250 }],
    ["fixed to floating", { price: 101, type: "variable", marginBp: 300, callDate: "2030-06-15" }],
    ["perpetual", { price: 92, maturity: "perpetual", marginBp: 300, callDate: "2030-06-15" }],
    ["subordinated", { price: 90, seniority: "Jr Subordinated" }],
    [
      "sinking",
      { price: 95 },
      [step("2028-06-15", { principal: 30 }), step("2030-09-01", { principal: 30 })],
    ],
    ["stepping up", { price: 95 }, [step("2028-06-15", { coupon: 9 })]],
  ])("%s", (_, terms, schedules = undefined) => {
    const bonds = [{ ...BOND, rating: "BB", ...terms }];
    for (const options of ["method=market", "method=paper; recovery=0.4"]) {
      const model = result("HAZARD_FIT", { bonds, rates: 0.04, options, schedules });
      const [row] = result("BOND_PRICE", { model, bonds, schedules });
      expect(row.modelPrice).toBeWithin(1e-3, terms.price);
    }
  });
});

test("a callable above its value with no default risk is left out, and named", () => {
  const bonds = [
    { ...BOND, rating: "BB", price: 103, callDate: "2025-01-01" },
    { ...BOND, id: "Y", rating: "BB", price: 103 },
  ];
  const { result: model, warnings } = call("HAZARD_FIT", { bonds, rates: 0.04 });
  expect(warnings.join()).toMatch(/above its callable value with no default risk: X/);
  expect(statisticsOf(model).corporateBonds).toBe(1);
});

describe("recovery follows seniority", () => {
  const years = 1826 / 365;
  const [rate, hazard] = [0.04, 0.05];
  const zeroPrice = (recovery) => {
    const survival = Math.exp(-(rate + hazard) * years);
    return 100 * (survival + (recovery * hazard * (1 - survival)) / (rate + hazard));
  };
  const zero = { ...BOND, coupon: 0, maturity: "2030-06-15", rating: "B" };

  test.each([
    ["1st lien", "", 0.6],
    ["2nd lien", "", 0.4],
    ["Sr Unsecured", "", 0.4],
    ["Sr Subordinated", "", 0.2],
    ["Secured", "recovery=0.25", 0.5],
    ["Secured", "securedRecovery=0.55", 0.55],
    ["Subordinated", "subordinatedRecovery=0.1", 0.1],
  ])("%s %s", (seniority, options, recovery) => {
    const bonds = [{ ...zero, seniority, price: zeroPrice(recovery) }];
    const model = result("HAZARD_FIT", { bonds, rates: rate, options });
    expect(result("HAZARD_CURVE", { source: model, tenors: 3 })[0].hazard).toBeWithin(1e-6, hazard);
    const [row] = result("BOND_PRICE", { model, bonds });
    expect(row.recovery).toBeWithin(1e-12, recovery);
    expect(row.cheapness).toBeWithin(1e-4, 0);
  });

  test("the paper method implies the senior recovery from bonds of each rank", () => {
    const bonds = nonEmpty([
      ["Secured", 1 - (2 / 3) * 0.7],
      ["Senior", 0.3],
      ["Subordinated", 0.15],
    ]).map(([seniority, recovery]) => ({
      ...zero,
      id: seniority,
      seniority,
      price: zeroPrice(recovery),
    }));
    const model = result("HAZARD_FIT", {
      bonds,
      rates: rate,
      defaultRates: [{ rating: "B", defaultRate: -Math.expm1(-hazard) }],
    });
    expect(statisticsOf(model)["meanRecovery:B"]).toBeWithin(1e-3, 0.3);
  });
});

test.runIf(hasRealData)("seniority lowers the held-out error on real high-yield bonds", () => {
  const bonds = sharedRecords("data/us-2023-05/high-yield.csv").filter(({ price }) => price > 45);
  const ranked = heldOutErrors(bonds, isCorporate);
  const unranked = heldOutErrors(bonds, isCorporate, {
    securedRecovery: 0.4,
    subordinatedRecovery: 0.4,
  });
  expect(ranked.rootMeanSquare).toBeLessThan(0.9 * unranked.rootMeanSquare);
  expect(ranked.median).toBeLessThan(1.06);
});
