import { expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../shared/catalog/samples/bonds";
import { call, refusal, result } from "../../support/calls";
import { zero } from "../../support/made-up-bonds";
import { hasRealData, sharedText, US_BONDS } from "../../support/real-data";

const zeroRates = (source, tenors, options) =>
  result("RATE_CURVE", { source, tenors, options }).map((row) => row.zeroRate);
const near = (values, tolerance = 1e-13) =>
  values.map((value) => expect.toBeWithin(tolerance, value));

test("zero rates come back exactly, in any order, with flat forwards between", () => {
  const source = [
    ["Tenor", "Zero rate"],
    ["2Y", 0.03],
    ["6M", -0.01],
    [1, 0.02],
  ];
  expect(zeroRates(source, [0.5, 1, 2, 1.5, 4])).toEqual(
    near([-0.01, 0.02, 0.03, 0.04 / 1.5, 0.035]),
  );
});

test("par yields give a curve on which par bonds are worth par", () => {
  const source = "months,parYield (%)\n3,5.5\n24,5.1\n120,4.4";
  const discounts = (tenors) => result("RATE_CURVE", { source, tenors }).map((row) => row.discount);
  const dates = discounts(Array.from({ length: 20 }, (_, i) => (i + 1) / 2));
  expect(0.022 * dates.reduce((a, b) => a + b) + dates[19]).toBeWithin(1e-13, 1);
  expect(discounts([0.25])).toEqual(near([1 / (1 + 0.055 / 4)]));
});

test("a flat annual par yield is its own compounded rate", () => {
  const source = [{ tenor: 10, parYield: "4%", frequency: 1 }];
  expect(zeroRates(source, [3])).toEqual(near([Math.log(1.04)]));
});

test("a table of rates stands in for government bonds", () => {
  const rates = [
    { tenor: 1, zeroRate: 0.01 },
    { tenor: 5, zeroRate: 0.03 },
  ];
  const [row] = result("HAZARD_CURVE", {
    source: [zero(5, 75)],
    rates,
    options: "recovery=0",
    tenors: 5,
  });
  expect(row.hazard).toBeWithin(5e-9, 0.02753641);
});

test("the unit is taken from the column, and asked for where it is in doubt", () => {
  const table = (header, rate) => [
    ["tenor", header],
    [1, rate / 2],
    [2, rate],
  ];
  expect(call("RATE_CURVE", { source: table("zeroRate", 4), tenors: 2 })).toMatchObject({
    result: [{ zeroRate: 0.04 }],
    warnings: [expect.stringContaining("read as percent")],
  });
  expect(call("RATE_CURVE", { source: table("zeroRate (%)", 0.8), tenors: 2 })).toMatchObject({
    result: [{ zeroRate: 0.008 }],
    warnings: [],
  });
  expect(refusal("RATE_CURVE", { source: table("zeroRate", 0.8) }).detail).toContain("rateUnit");
  expect(refusal("RATE_CURVE", { source: table("zeroRate (%)", 0.04) }).detail).toContain(
    "rateUnit",
  );
  expect(zeroRates(table("zeroRate", 0.8), 2, "rateUnit=percent")).toEqual(near([0.008]));
});

test.each([
  [5, "Did you mean 5%?"],
  [
    [
      ["tenor", "rate"],
      [1, 0.03],
    ],
    "zeroRate or parYield",
  ],
  [
    [
      ["tenor", "zeroRate"],
      [1, 0.03],
      ["12M", 0.04],
    ],
    "also in row 2",
  ],
])("rates of %j are refused", (rates, cause) => {
  expect(refusal("HAZARD_FIT", { bonds: [zero(5, 75)], rates })).toMatchObject({
    argument: "rates",
    detail: expect.stringContaining(cause),
  });
});

test("a model and its bonds give one curve", () => {
  const model = result("HAZARD_FIT", { bonds: SAMPLE_BONDS });
  expect(zeroRates(model)).toEqual(near(zeroRates(SAMPLE_BONDS)));
});

test("corporates are never taken as risk-free without a word", () => {
  expect(refusal("RATE_CURVE", { source: [zero(5, 75, { rating: "A" })] }).detail).toContain(
    "no government bonds",
  );
  expect(call("RATE_CURVE", { source: [zero(5, 75)] }).warnings[0]).toContain("taken as risk-free");
});

test.skipIf(!hasRealData)(
  "the curve of 70 Treasuries lies within 6 bp of the Treasury's own",
  () => {
    const tenors = [1, 2, 3, 5, 7, 10];
    const official = zeroRates(sharedText("data/us-2023-09-22/par-curve.csv"), tenors);
    expect(zeroRates(sharedText(US_BONDS), tenors)).toEqual(near(official, 6e-4));
  },
);
