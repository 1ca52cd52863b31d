import { describe, expect, test } from "vitest";
import { call, refusal, result } from "../../../support/calls";
import { SETTLEMENT, daysAfter, zero } from "../../../support/made-up-bonds";
import { RATE, TIDY_BONDS, parPercent, treasuryFile } from "../../../support/vendor-lists";

// Every table here is a flat continuous rate of 4% on the day of settlement.

const PAR = parPercent(RATE);
const discount = (days) => Math.exp((-RATE * days) / 365);
const GOVERNMENTS = [1, 3, 6, 12].map((years) => zero(years, 100 * discount(365 * years)));

const TABLES = {
  "the Treasury's file": treasuryFile({ "06/23/2025": 9, "06/20/2025": PAR, "06/18/2025": 1 }),
  "FRED's, whose holiday has dots": `observation_date,DGS6MO,DGS10,DFII10\n2025-06-19,${PAR},${PAR},2\n2025-06-20,.,.,.`,
  "the Federal Reserve's H.15": `Unit:,Percent:_Per_Year,Percent:_Per_Year\nTime Period,RIFLGFCM06_N.B,RIFLGFCY10_N.B\n2025-06-19,ND,ND\n2025-06-20,${PAR},${PAR}`,
  "its fitted zero curve": "A note\nDate,BETA0,SVENPY01,SVENY01,SVENY10\n2025-06-20,1,7,4,4",
  "Japan's, in English": `Interest Rate,,,(Unit : %)\nDate,1Y,10Y,40Y\n2025/6/19,0.1,0.1,-\n2025/6/20,${PAR},${PAR},-`,
  "a terminal's curve": `Tenor,Description,Yield,\n6M,Bill,${PAR}, \n10Y, ,${PAR},BGN`,
  "a long table of several days": "date,tenor,zeroRate\n2025-06-13,5,1.5\n2025-06-20,5,4",
  "dates and discounts": [365, 4000].map((days) => ({
    date: daysAfter(days),
    discount: discount(days),
  })),
  "tenors and discounts": [1, 10].map((tenor) => ({ tenor, discount: discount(365 * tenor) })),
  "government bonds": GOVERNMENTS,
  "a fitted model": result("HAZARD_FIT", { bonds: TIDY_BONDS, rates: RATE }),
};

describe.each(Object.entries(TABLES))("%s", (_, table) => {
  test("is a source of RATE_CURVE", () => {
    const [point] = result("RATE_CURVE", {
      source: table,
      tenors: 5,
      options: `quoteDate=${SETTLEMENT}`,
    });
    expect(point.zeroRate).toBeWithin(1e-8, RATE);
  });

  test("serves as rates, on the bonds' own day", () => {
    const given = { source: TIDY_BONDS, credit: "BIRCH POWER CO", tenors: 5, rates: table };
    expect(result("HAZARD_CURVE", given)[0].hazard).toBeWithin(2e-6, 0.03);
  });
});

test("bonds take the rates of their quote date before those of their settlement", () => {
  const source = TIDY_BONDS.map((bond) => ({ ...bond, quoteDate: "2025-06-18" }));
  const rates = treasuryFile({ "2025-06-18": PAR, [SETTLEMENT]: 2 });
  expect(result("HAZARD_CURVE", { source, rates, tenors: 5 })[0].hazard).toBeWithin(2e-6, 0.01);
});

test("latest is the last day, wherever its row is", () => {
  const source = treasuryFile({ "2025-06-23": PAR, "2025-06-20": 2 });
  expect(result("RATE_CURVE", { source, options: "quoteDate=latest" })[0].zeroRate).toBeWithin(
    1e-10,
    RATE,
  );
});

test("a file of rates is never read as CDS quotes, but one issuer's spreads still are", () => {
  const source = treasuryFile({ [SETTLEMENT]: 5 });
  expect(refusal("HAZARD_CURVE", { source, rates: RATE }).detail).toContain("Give it as rates");
  const spreads = `date,1Y,5Y\n${SETTLEMENT},60,120`;
  expect(
    result("HAZARD_CURVE", { source: spreads, rates: RATE, tenors: 5 })[0].cdsSpread,
  ).toBeWithin(1e-9, 0.012);
});

describe("CDS layouts", () => {
  const spreads = (source, options, rates = RATE) =>
    call("HAZARD_CURVE", { source, rates, tenors: 5, options }).result.map(
      ({ credit, cdsSpread, recovery }) => [credit, cdsSpread, recovery],
    );
  const at = (spread) => expect.toBeWithin(1e-9, spread);

  test("each tier of an issuer has its own curve", () => {
    const source =
      "Date,Ticker,Tier,Ccy,Spread6m,Spread5y,Recovery,Rating5y,CompositeDepth5y\n" +
      "20-JUN-25,ALD,SNRFOR,EUR,0.2%,0.5%,40%,AA,7\n20-JUN-25,ALD,SUBLT2,EUR,0.4%,1%,20%,A,5";
    expect(spreads(source)).toEqual([
      ["ALD", at(0.005), 0.4],
      ["ALD SUBLT2", at(0.01), 0.2],
    ]);
  });

  test.each(["quoteDate=2025-06-20", "quoteDate=latest", "settlement=2025-06-20"])(
    "a history, with %s",
    (options) => {
      const source =
        "date,ticker,running_coupon,cds_assumed_recovery,par_spread_1y,par_spread_5y\n" +
        "2025-06-19,ALD,0.01,0.3,10,40\n2025-06-20,ALD,0.01,0.3,14,45";
      expect(spreads(source, options, TABLES["the Treasury's file"])).toEqual([
        ["ALD", at(0.0045), 0.3],
      ]);
    },
  );

  test("bid and ask give their mid", () => {
    expect(spreads("Tenor,Bid,Ask\n5Y,95,105")).toEqual([["CDS", at(0.01), 0.4]]);
  });
});
