import { describe, expect, test } from "vitest";
import { sealModel } from "../../../../shared/engine/saved-model";
import { replyToRows } from "../../../../shared/engine/sheet";
import { call, nonEmpty, refusal, result } from "../../../support/calls";
import { daysAfter, simpson, zero } from "../../../support/made-up-bonds";
import {
  DISCOUNT,
  TRUTH,
  discountOf,
  polynomial,
  total,
  tsudaMarket,
  tsudaPrice,
} from "../../../support/tsuda-market";

const BONDS = tsudaMarket();
const REPLY = call("DOWNGRADE_FIT", { bonds: BONDS });
const model = REPLY.result;

const D = discountOf(DISCOUNT);
const H = (s) => polynomial(TRUTH.BBB.Steel, s);
const slope = (f, s) => (f(s + 1e-5) - f(s - 1e-5)) / 2e-5;
const BOND = BONDS.at(-1);
const TOLERANCE = 1e-8;

const curves = (credit, source = model) =>
  result("HAZARD_CURVE", { source, credit, tenors: 5 }).map((row) => `${row.rating} ${row.credit}`);

test("RATE_CURVE reads the discount function", () => {
  const [point] = result("RATE_CURVE", { source: model, tenors: 4 });
  expect(point.discount).toBeWithin(TOLERANCE, D(4));
  expect(point.zeroRate).toBeWithin(TOLERANCE, -Math.log(D(4)) / 4);
  expect(point.forwardRate).toBeWithin(TOLERANCE, -slope(D, 4) / D(4));
});

describe("HAZARD_CURVE", () => {
  test("reads every column from the polynomial", () => {
    const credit = [{ rating: "Baa2", industry: "steel" }];
    const [point] = result("HAZARD_CURVE", { source: model, credit, tenors: 5 });
    const defaults = (s) => slope(H, s) * D(s);
    const annuity = Array.from({ length: 20 }, (_, quarter) => {
      const [from, to] = [quarter / 4, (quarter + 1) / 4];
      return 0.25 * D(to) * (1 - H(to)) + simpson((s) => (s - from) * defaults(s), from, to);
    });
    const expected = {
      defaultProbability: H(5),
      survival: 1 - H(5),
      hazard: slope(H, 5) / (1 - H(5)),
      recovery: 0.3,
      spread: -Math.log(1 - 0.7 * H(5)) / 5,
      cdsSpread: (0.7 * simpson(defaults, 0, 5)) / ((365 / 360) * total(annuity)),
      riskyZeroRate: -Math.log(D(5) * (1 - H(5))) / 5,
    };
    expect(point).toMatchObject({ credit: "Steel", rating: "BBB" });
    for (const name in expected) expect(point[name]).toBeWithin(TOLERANCE, expected[name]);
  });

  test("takes a rating, an industry, an issuer, or its own first two columns", () => {
    expect(curves()).toEqual(["A Foods", "A Steel", "BBB Foods", "BBB Steel"]);
    expect(curves("BBB")).toEqual(["BBB Foods", "BBB Steel"]);
    expect(curves("foods")).toEqual(["A Foods", "BBB Foods"]);
    expect(curves("Steel A1, issuer:Foods BBB0")).toEqual(["A Steel", "BBB Foods"]);
    expect(curves([{ credit: "Foods", rating: "A" }])).toEqual(["A Foods"]);
  });

  test.each([
    ["BB", 'no curve for the rating "BB", only for A, BBB'],
    ["Steal", "Did you mean Steel?"],
    [[{ rating: "A", industry: "Toys" }], 'no curve for "Toys" in A'],
    [[{ issuer: "Nobody" }], 'no issuer "Nobody"'],
  ])("refuses the credit %j", (credit, cause) => {
    expect(refusal("HAZARD_CURVE", { source: model, credit }).detail).toContain(cause);
  });

  test("refuses what only a fit could use", () => {
    expect(refusal("HAZARD_CURVE", { source: model, rates: 0.03 }).argument).toBe("rates");
    const { detail } = refusal("HAZARD_CURVE", { source: model, options: "recovery=0.2" });
    expect(detail).toContain("DOWNGRADE_FIT");
  });
});

test("nothing is read past maxYears, and the other rows stand", () => {
  const bonds = [BOND, { ...BOND, maturity: daysAfter(4000) }];
  for (const [name, given, column] of [
    ["RATE_CURVE", { source: model, tenors: [10, 11] }, "discount"],
    ["HAZARD_CURVE", { source: model, credit: "Steel A1", tenors: [10, 11] }, "survival"],
    ["BOND_PRICE", { model, bonds }, "modelPrice"],
  ]) {
    const { result: rows, errors } = call(name, given);
    expect(rows.map((row) => row[column])).toEqual([expect.any(Number), null]);
    expect(errors).toMatchObject([{ detail: expect.stringContaining("maxYears") }]);
  }
});

describe("a curve that falls and then goes negative", () => {
  // H = 0.008·s − 0.001·s² peaks at 4 years and is zero at 8.
  const bonds = tsudaMarket({ truth: { A: { recovery: 0.4, Foods: [0.008, -0.001] } } });
  const source = result("DOWNGRADE_FIT", { bonds });

  test("is warned of only where it is read, and gives no number that has no meaning", () => {
    expect(call("HAZARD_CURVE", { source, tenors: 3 }).warnings).toEqual([]);
    const { result: rows, warnings } = call("HAZARD_CURVE", { source, tenors: [3, 6, 9] });
    expect(warnings).toEqual([expect.stringMatching(/^1 curve .*falls.*: Foods in A\.$/)]);
    expect(rows[1].defaultProbability).toBeWithin(TOLERANCE, 0.012);
    expect(rows[1]).toMatchObject({ hazard: null, cdsSpread: null });
    expect(rows[2]).toMatchObject({ defaultProbability: null, spread: null, low: null });
    expect(rows[2].note).toContain("goes negative");
  });

  test("has no hazard to shift", () => {
    const given = { model: source, bonds: [zero(3, 90), zero(6, 80)], options: "hazardShift=1%" };
    expect(call("BOND_PRICE", given).errors).toMatchObject([
      { row: 2, detail: expect.stringContaining("remove hazardShift") },
    ]);
  });
});

describe("BOND_PRICE", () => {
  const price = (options, bond = BOND) =>
    result("BOND_PRICE", { model, bonds: [bond], options })[0];
  const shifted = (by) => (s) => D(s) * Math.exp(-by * s);

  test("agrees with LOSS_DEVIATION", () => {
    const bonds = tsudaMarket({ noise: 0.05 });
    const fitted = result("DOWNGRADE_FIT", { bonds });
    const prices = result("BOND_PRICE", { model: fitted, bonds: bonds.slice(16) });
    const deviations = result("LOSS_DEVIATION", { bonds });
    expect(deviations.map(({ id }) => id)).toEqual(prices.map(({ id }) => id));
    nonEmpty(deviations).forEach(({ modelPrice, deviation }, i) => {
      expect(prices[i].modelPrice).toBeWithin(1e-11, modelPrice);
      expect(prices[i].cheapness).toBeWithin(1e-11, deviation);
    });
  });

  test("gives the risk columns under the model's own pricing", () => {
    const row = price();
    expect(row.dv01).toBeWithin(TOLERANCE, BOND.price - tsudaPrice(BOND, shifted(1e-4), H, 0.3));
    expect(tsudaPrice(BOND, shifted(row.zSpread))).toBeWithin(TOLERANCE, BOND.price);
    expect(row.cs01).toBeWithin(
      TOLERANCE,
      BOND.price - tsudaPrice(BOND, shifted(row.zSpread + 1e-4)),
    );
    const { jumpToDefault } = price({}, zero(3, 80, { issuer: BOND.issuer }));
    expect(jumpToDefault).toBeWithin(TOLERANCE, 50);
  });

  test.each([
    ["rateShift=1%", shifted(0.01), H, 0.3],
    ["hazardShift=2%", D, (s) => 1 - (1 - H(s)) * Math.exp(-0.02 * s), 0.3],
    ["hazardShift=-1%", D, (s) => 1 - (1 - H(s)) * Math.exp(0.01 * s), 0.3],
    ["hazardShift=-20%", D, () => 0, 0.3],
    ["recovery=0.8", D, H, 0.8],
    ["rating=A", D, (s) => polynomial(TRUTH.A.Steel, s), 0.6],
  ])("follows %s", (options, ...market) => {
    expect(price(options).modelPrice).toBeWithin(TOLERANCE, tsudaPrice(BOND, ...market));
  });

  test("gives a zero-coupon bond the spread of HAZARD_CURVE", () => {
    const credit = BOND.issuer;
    const [{ spread }] = result("HAZARD_CURVE", { source: model, credit, tenors: 7 });
    expect(price({}, zero(7, null, { issuer: credit })).zSpread).toBeWithin(1e-12, spread);
  });

  test("prices a government bond on the discount function alone", () => {
    const row = price("hazardShift=2%; rating=A", BONDS[0]);
    expect(row.modelPrice).toBeWithin(TOLERANCE, BONDS[0].price);
    expect(row.jumpToDefault).toBeNull();
  });

  test("takes a known issuer's rating and industry, and guesses neither for another", () => {
    const bare = { ...BOND, rating: null, industry: null };
    const stranger = { ...BOND, issuer: "Stranger" };
    const bonds = [bare, stranger, { ...stranger, industry: null }, { ...stranger, rating: null }];
    const { result: rows, errors } = call("BOND_PRICE", { model, bonds });
    for (const row of nonEmpty(rows.slice(0, 2))) {
      expect(row.modelPrice).toBeWithin(TOLERANCE, BOND.price);
    }
    expect(errors).toMatchObject([
      { row: 3, column: "industry" },
      { row: 4, column: "rating" },
    ]);
    expect(refusal("BOND_PRICE", { model, bonds, options: "rating=B" }).argument).toBe("options");
  });
});

describe("the saved model", () => {
  test("holds no quotes, and reads alike from a sheet", () => {
    expect(JSON.stringify(model)).not.toMatch(/price|coupon|BBB2-/i);
    const source = replyToRows("model", REPLY);
    expect(result("HAZARD_CURVE", { source })).toEqual(result("HAZARD_CURVE", { source: model }));
  });

  // Format 1 as released. Later versions must go on reading this, unchanged.
  const formatOne = (covariance) =>
    sealModel({
      model: "downgrade",
      format: 1,
      statistics: [],
      coefficients: [],
      warnings: [],
      parameters: {
        discount: { alpha: 0.1, coefficients: [-0.5], rhoB: 0.5, count: 9, lastMaturity: 9 },
        ratings: [
          {
            name: "A",
            recovery: 0.4,
            rhoA: 0,
            industries: [
              { name: "Foods", coefficients: [0.01], covariance, count: 6, lastMaturity: 8 },
            ],
          },
        ],
        coversNotches: false,
        industryScheme: "column",
        issuers: [{ name: "Alder", rating: "A", industry: "Foods" }],
        maxYears: 10,
        conventions: { settlement: "2025-06-20", frequency: 2, dayCount: "ACT/ACT" },
      },
    });

  test("is read in format 1, and refused if its parts do not fit together", () => {
    const bonds = [zero(5, null, { issuer: "Alder" })];
    const [{ modelPrice }] = result("BOND_PRICE", { model: formatOne([[1e-6]]), bonds });
    expect(modelPrice).toBeWithin(1e-12, 97 * (0.5 + 0.5 * Math.exp(-0.5)));
    expect(refusal("BOND_PRICE", { model: formatOne([]), bonds }).detail).toContain("damaged");
  });
});
