import { describe, expect, test } from "vitest";
import { distinct } from "../../../../shared/base/collections";
import { call, nonEmpty, refusal, result } from "../../../support/calls";
import { SETTLEMENT, daysAfter } from "../../../support/made-up-bonds";
import { hasRealData, sharedRecords, sharedText } from "../../../support/real-data";

const HUNDREDTH_OF_A_BASIS_POINT = 1e-6;
const QUOTES = [
  { tenor: 1, spread: 0.005 },
  { tenor: 2, spread: 0.008 },
  { tenor: 5, spread: 0.012 },
  { tenor: 10, spread: 0.011 },
];
const TENORS = QUOTES.map(({ tenor }) => tenor);

const curve = (source, more) =>
  call("HAZARD_CURVE", { source, tenors: TENORS, rates: 0.03, ...more });
const hazards = (source, more) => curve(source, more).result.map(({ hazard }) => hazard);

/** The par spread under flat curves, in closed form: every quarter is the last one, discounted. */
function flatSpread(hazard, rate, recovery) {
  const decay = hazard + rate;
  const survives = Math.exp(-decay / 4);
  const defaults = (hazard * (1 - survives)) / decay;
  const accrued = (defaults - (hazard * survives) / 4) / decay;
  return ((1 - recovery) * defaults) / ((365 / 360) * (survives / 4 + accrued));
}

test.each([
  [0.02, 0.03],
  [0.0001, -0.005],
  [2.5, 0.05],
])("a flat hazard of %d comes back from its spreads, at a rate of %d", (hazard, rates) => {
  const spread = `${1e4 * flatSpread(hazard, rates, 0.25)}bp`;
  const source = [1, 3].map((tenor) => ({ tenor, spread }));
  for (const value of nonEmpty(hazards(source, { rates, options: "recovery=0.25" }))) {
    expect(value).toBeWithinRelative(1e-7, hazard);
  }
});

test("every quote is repriced, and there is no band", () => {
  nonEmpty(curve(QUOTES).result).forEach((row, i) => {
    expect(row.cdsSpread).toBeWithin(1e-12, QUOTES[i].spread);
    expect(row).toMatchObject({ credit: "CDS", recovery: 0.4, low: null, high: null });
  });
});

test.each([
  ["out of order", [3, 0, 1, 2].map((i) => QUOTES[i])],
  ["in basis points", "Tenor,Spread (bp)\n12M,50\n2Y,80\n5y,120\n10 years,110"],
  ["in months", "months;par spread\n12;0,5%\n24;0,8%\n60;1,2%\n120;1,1%"],
  ["across, below a title", "Quotes\n\n1Y,2Y,5Y,10Y\n50,80,120,110"],
  ["across, by issuer", [{ name: "X", spread1y: 50, "CDS 2Y": 80, "5年": 120, "10Y (bp)": 110 }]],
])("quotes %s give the same curve", (_, source) => {
  const expected = hazards(QUOTES);
  nonEmpty(hazards(source)).forEach((value, i) => expect(value).toBeWithin(1e-13, expected[i]));
});

test("the table's recovery is used, unless the option gives another", () => {
  const source = QUOTES.map((quote) => ({ ...quote, "Assumed Recovery": "25%" }));
  expect(hazards(source)).toEqual(hazards(QUOTES, { options: "recovery=0.25" }));
  expect(hazards(source, { options: "recovery=0.4" })).toEqual(hazards(QUOTES));
});

test("a blank quote, even as 0, is left out and named", () => {
  const reply = curve([{ issuer: "X", "1Y": 50, "2Y": 0, "5Y": 120, "10Y": null }]);
  expect(reply.warnings[0]).toMatch(/2 quotes left out as blank: 2Y in row 1/);
  expect(reply.result[2].cdsSpread).toBeWithin(1e-12, 0.012);
});

test("one issuer's impossible quotes leave the others their curves", () => {
  const source = [
    { issuer: "Inverted", "1Y": 500, "2Y": 100 },
    { issuer: "Sound", "1Y": 50, "2Y": 80 },
  ];
  const { result: rows, errors } = curve(source, { tenors: 2 });
  expect(rows.map(({ credit }) => credit)).toEqual(["Sound", "Inverted"]);
  expect(rows[0].cdsSpread).toBeWithin(1e-12, 0.008);
  expect(rows[1].defaultProbability).toBeNull();
  expect(errors[0].detail).toMatch(
    /row 1: the spread of 100 bp at 2 years needs a negative hazard/,
  );
  const asked = refusal("HAZARD_CURVE", { source, rates: 0.03, credit: "inverted" });
  expect(asked.detail).toMatch(/negative hazard/);
});

test.each([
  [{ rates: null }, /CDS quotes need rates/],
  [{ source: [...QUOTES, QUOTES[1]] }, /row 5: the tenor of 2 years is also in row 2/],
  [{ source: [{ "1Y": 50, "2Y": 90_000 }] }, /at 2 years is above the most that the model allows/],
  [{ source: [{ tenor: 5, spread: -0.01 }] }, /spread must be above zero/],
  [{ source: [{ spread: 0.01 }] }, /no tenor column/],
  [{ options: "method=paper" }, /method is for a fit of bonds/],
  [{ options: "recovery=implied" }, /recovery=implied is for a fit of bonds/],
])("bad input %# names its cause", (change, message) => {
  const problem = refusal("HAZARD_CURVE", { source: QUOTES, rates: 0.03, ...change });
  expect(problem.detail).toMatch(message);
});

test("a model of CDS quotes prices a bond", () => {
  const quotes = [{ tenor: 5, spread: flatSpread(0.02, 0.03, 0.4) }];
  const model = result("HAZARD_FIT", { bonds: quotes, rates: 0.03 });
  const bonds = [{ coupon: 0, maturity: daysAfter(1825), settlement: SETTLEMENT }];
  const survival = Math.exp(-0.05 * 5);
  const expected = 100 * survival + 40 * (0.02 / 0.05) * (1 - survival);
  expect(result("BOND_PRICE", { model, bonds })[0].modelPrice).toBeWithin(1e-8, expected);
});

describe.skipIf(!hasRealData)("real quotes of 2024", () => {
  test("every day's CDS quotes are repriced to a hundredth of a basis point", () => {
    const quotes = sharedRecords("data/us-2024/cds.csv");
    let count = 0;
    for (const quoteDate of distinct(quotes.map(({ date }) => date))) {
      const rows = result("HAZARD_CURVE", { source: quotes, rates: 0.045, options: { quoteDate } });
      for (const { credit, tenor, cdsSpread } of rows) {
        const quote = quotes.find(({ date, issuer }) => date === quoteDate && issuer === credit);
        expect(cdsSpread).toBeWithin(HUNDREDTH_OF_A_BASIS_POINT, quote[`spread${tenor}y`] / 1e4);
        count++;
      }
    }
    expect(count).toBe(6 * quotes.length);
  });

  test.each(["2024-04-01", "2024-04-08", "2024-04-19", "2024-05-03"])(
    "the bonds of %s give a curve for each issuer",
    (quoteDate) => {
      const source = sharedText("data/us-2024/bonds.csv");
      const rows = result("HAZARD_CURVE", { source, tenors: 10, options: { quoteDate } });
      const byIssuer = Object.fromEntries(rows.map((row) => [row.credit, row.defaultProbability]));
      expect(Object.keys(byIssuer).sort().join()).toBe("AAPL,DIS,F,GM,IBM,MS,ORCL,VZ");
      expect(byIssuer.AAPL).toBeLessThan(byIssuer.F);
    },
  );
});
