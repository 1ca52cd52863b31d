import { expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../../shared/catalog/samples/bonds";
import { SAMPLE_SWAP_RATES as rates } from "../../../../shared/catalog/samples/cds";
import reference from "../../../reference/cds.json";
import { call, nonEmpty, refusal, result, statisticsOf } from "../../../support/calls";

const CASES = reference.cases.filter((own) => own.function === "HAZARD_CURVE");
const [UPFRONTS, SPREADS] = CASES;
const tradeDate = "2025-03-19";
const tenors = [1, 3, 5];

function expectProbabilities(given, { expected }) {
  const rows = result("HAZARD_CURVE", { tenors, ...given });
  expected.forEach((value, i) => expect(rows[i].defaultProbability).toBeWithin(1e-8, value));
}

test.each(CASES)("reference case %#, directly and through a saved model", (own) => {
  expectProbabilities(own.arguments, own);
  const { source, options } = own.arguments;
  expectProbabilities({ source: result("HAZARD_FIT", { bonds: source, rates, options }) }, own);
});

test.each([
  ["tenor,upfront,coupon\n5Y,0.3,500\n1Y,0.12,500\n3Y,0.24,500", { settlement: tradeDate }],
  ["Tenor,Upfront (%),Running Coupon\n1,12,5%\n3,24,5%\n5,30,5%", { quoteDate: tradeDate }],
  ["tenor,spread,upfront\n1,500,12%\n3,500,24%\n5,500,30%", { tradeDate }],
  ["tenor,spread,coupon,puf\n1,2300,500,12\n3,1800,500,24\n5,1700,500,30", { tradeDate }],
  [
    "date,maturity,coupon,upfront\n2025-03-19,2025-12-20,500,0.12\n" +
      "2025-03-19,2027-12-20,500,0.24\n2025-03-19,2029-12-20,500,0.3",
    {},
  ],
])("upfronts select the standard model: %j", (source, options) => {
  expectProbabilities({ source, rates, options }, UPFRONTS);
});

test.each([
  ["maturity,spread\n20/12/2025,72\n20/12/2027,126\n20/12/2029,180", { quoteDate: tradeDate }],
  ["maturity,spread\n1Y,72\n3Y,126\n5Y,180", { tradeDate }],
  ["maturity,coupon,spread\n2025-12-20,100,72\n2027-12-20,100,126\n5Y,100,180", { tradeDate }],
  ["tenor,bid,ask\n1,70,74\n3,125,127\n5,175,185", { tradeDate }],
  ["date,ticker,1Y,3Y,5Y\n2025-03-19,X,72,126,180", { cdsModel: "isda" }],
  ["date,ticker,1Y,3Y,5Y\n2025-03-18,X,1,2,3\n2025-03-19,X,72,126,180", { tradeDate }],
])("spreads under the standard model: %j", (source, options) => {
  expectProbabilities({ source, rates, options }, SPREADS);
  const rows = result("HAZARD_CURVE", { source, rates, options, tenors });
  [0.0072, 0.0126, 0.018].forEach((spread, i) =>
    expect(rows[i].cdsSpread).toBeWithin(1e-10, spread),
  );
});

test.each([
  ["tenor,spread,date\n5,180,2025-03-19", {}],
  ["maturity,spread\n5Y,180", {}],
  ["tenor,maturity,spread,upfront\n5,03/04/2030,180,0", {}],
  ["tenor,spread\n5,180", { tradeDate, cdsModel: "simple" }],
  ["maturity,spread\n2030-03-18,180", { tradeDate, cdsModel: "simple" }],
])("the simple model stays, in format 1: %j", (bonds, options) => {
  const plain = result("HAZARD_FIT", { bonds: [{ tenor: 5, spread: 0.018 }], rates: 0.04 });
  const model = result("HAZARD_FIT", { bonds, rates: 0.04, options });
  expect(model.format).toBe(1);
  expect(model.parameters).toEqual(plain.parameters);
});

test("a model says which CDS model and day it has, and keeps its holidays", () => {
  const options = { tradeDate: "2025-05-15", holidays: "2025-03-20,2025-06-20" };
  const model = result("HAZARD_FIT", { bonds: SPREADS.arguments.source, rates, options });
  expect(model.format).toBe(2);
  expect(statisticsOf(model)).toMatchObject({ cdsModel: "isda", tradeDate: "2025-05-15" });
  expect(result("HAZARD_CURVE", { source: model, tenors: 1 })[0].cdsSpread).toBeWithin(
    1e-12,
    0.0072,
  );
});

test.each([0.04, -0.005])("a flat curve at 12,000 bp is repriced, at a rate of %d", (rate) => {
  const all = [0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30];
  const source = all.map((tenor) => ({ tenor, spread: 12_000 }));
  const rows = result("HAZARD_CURVE", { source, rates: rate, tenors: all, options: { tradeDate } });
  for (const { cdsSpread, hazard } of nonEmpty(rows)) {
    expect(cdsSpread).toBeWithin(1e-8, 1.2);
    expect(hazard).toBeWithinRelative(0.05, 1.2 / 0.6);
  }
});

test("in a fit of bonds, the model changes cdsSpread and nothing else", () => {
  const [simple, standard] = [null, "cdsModel=isda"].map(
    (options) =>
      result("HAZARD_CURVE", { source: SAMPLE_BONDS, credit: "A", tenors: 5, options })[0],
  );
  expect({ ...standard, cdsSpread: 0 }).toEqual({ ...simple, cdsSpread: 0 });
  expect(standard.cdsSpread).not.toBe(simple.cdsSpread);
  expect(standard.cdsSpread).toBeWithinRelative(0.05, simple.cdsSpread);
});

test("each tier is its own curve, and a subordinated one's recovery is warned of", () => {
  const source = ["SNRFOR", "SNRLAC", "SUBLT2"].map((tier) => ({ issuer: "X", tier, "5Y": 100 }));
  const reply = call("HAZARD_CURVE", { source, rates, tenors: 5, options: { tradeDate } });
  expect(reply.result.map(({ credit }) => credit)).toEqual(["X", "X SNRLAC", "X SUBLT2"]);
  expect(reply.warnings.join()).toMatch(/subordinated CDS took the senior recovery/);
});

test.each([
  [{ tenor: 3, upfront: 0.02 }, /row 3: the upfront of 2% to 2027-12-20 needs a negative hazard/],
  [{ tenor: 3, upfront: 0.65 }, /row 3: the upfront of 65% .* above one less recovery/],
])("an issuer with %j spoils only its own rows", (change, message) => {
  const quote = { tenor: 1, upfront: 0.12, coupon: 500 };
  const source = [
    { ...quote, issuer: "Sound" },
    { ...quote, issuer: "Odd" },
    { ...quote, issuer: "Odd", ...change },
  ];
  const reply = call("HAZARD_CURVE", { source, rates, tenors: 1, options: { tradeDate } });
  expect(reply.result[0].defaultProbability).toBeGreaterThan(0.3);
  expect(reply.result[1]).toMatchObject({ credit: "Odd", note: expect.stringMatching(message) });
});

test.each([
  ["tenor,upfront,coupon\n5,0.3,500", {}, /need a trade date/],
  ["tenor,upfront\n5,0.3", { tradeDate }, /no coupon column/],
  ["tenor,upfront,spread\n5,0.3,1650", { tradeDate }, /1650 bp is not a standard coupon/],
  ["tenor,upfront,coupon\n5,0.3,5", { tradeDate }, /coupon of 5 is ambiguous/],
  ["tenor,upfront,coupon\n5,0.3,500", { cdsModel: "simple" }, /Upfronts need the ISDA/],
  ["maturity,spread\n2024-12-20,50", { tradeDate }, /must be after the trade date/],
  ["tenor,spread\n5,50", { holidays: "none" }, /holidays are for the ISDA standard model/],
  ["tenor,spread\n5,50", { tradeDate, currency: "XYZ" }, /currency/],
])("%j with %j is refused", (source, options, message) => {
  expect(refusal("HAZARD_CURVE", { source, rates, options }).detail).toMatch(message);
});
