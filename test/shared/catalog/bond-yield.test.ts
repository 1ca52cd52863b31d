import { describe, expect, test } from "vitest";
import { call, result } from "../../support/calls";
import { published } from "../../support/published";
import { hasRealData, sharedRecords } from "../../support/real-data";

const measure = (bond, options) => result("BOND_YIELD", { bonds: [bond], options })[0];

function excelBond({ settlement, maturity, coupon, frequency, basis }, price) {
  return {
    settlement,
    maturity,
    coupon: 100 * coupon,
    frequency,
    dayCount: ["30/360", "ACT/ACT"][basis],
    price,
  };
}

describe("Excel's published examples", () => {
  test("YIELD", () => {
    const { inputs, expected, tolerance } = published("microsoft-yield");
    expect(measure(excelBond(inputs, inputs.price)).yield).toBeWithin(
      tolerance.YIELD,
      expected.YIELD,
    );
  });

  test("PRICE, backwards", () => {
    const { inputs, expected } = published("microsoft-price");
    expect(measure(excelBond(inputs, expected.PRICE)).yield).toBeWithin(1e-13, inputs.yield);
  });

  test.each([
    ["microsoft-mduration", "MDURATION", 16, 1],
    ["microsoft-duration", "DURATION", 59, 1.045],
  ])("%s", (id, name, periods, toMacaulay) => {
    const { inputs, expected, tolerance } = published(id);
    // Both settle on a coupon date, so the price at 9% is an annuity's.
    const price = (4 / 0.045) * (1 - 1.045 ** -periods) + 100 * 1.045 ** -periods;
    expect(measure(excelBond(inputs, price)).duration * toMacaulay).toBeWithin(
      tolerance[name],
      expected[name],
    );
  });
});

test.each(["jgb-negative-yield", "jgb-positive-yield", "jgb-leap-day"])(
  "the yen example %s holds",
  (id) => {
    const { inputs, expected, tolerance } = published(id);
    const row = measure({ ...inputs, coupon: 100 * inputs.coupon }, { dayCount: "ACT/365" });
    expect(row.simpleYield).toBeWithin(tolerance.simpleYield, expected.simpleYield);
    if (expected.accrued) expect(row.accrued).toBeWithin(tolerance.accrued, expected.accrued);
  },
);

describe("hard cases", () => {
  test("settling on the 31st", () => {
    const row = measure({
      coupon: 1.75,
      dayCount: "30/360",
      maturity: "2017-08-25",
      price: 100,
      settlement: "2016-08-31",
    });
    expect(row.accrued).toBeWithin(5e-8, 0.0291667);
    expect(row.yield).toBeWithin(5e-8, 0.0174987);
  });

  test("settling on a coupon date", () => {
    const row = measure({
      coupon: 5,
      maturity: "2031-01-01",
      price: 137.9748,
      settlement: "2021-01-01",
    });
    expect(row.accrued).toBe(0);
    expect(row.yield).toBeWithin(5e-7, 0.01);
  });

  test("the last period earns simple interest", () => {
    const row = measure(
      { coupon: 4, maturity: "2025-09-15", price: 99, settlement: "2025-06-15" },
      "dayCount=30/360",
    );
    expect(row.yield).toBeWithin(1e-14, (102 / 100 - 1) * 4);
    // MDURATION divides by a whole period's growth even here.
    expect(row.duration).toBeWithin(1e-14, 0.25 / (1 + 0.08 / 2));
  });

  test("a price of next to nothing, or far above par, still has its yield", () => {
    const zero = { coupon: 0, maturity: "2035-06-15", settlement: "2025-06-15", frequency: 1 };
    for (const price of [1e-6, 250]) {
      expect(measure({ ...zero, price }).yield).toBeWithinRelative(1e-12, (100 / price) ** 0.1 - 1);
    }
  });

  test("a bond with no days left under 30/360 has a yield on its actual days", () => {
    const bonds = [
      {
        coupon: 4,
        maturity: "2025-07-31",
        price: 99.99,
        settlement: "2025-07-30",
        dayCount: "30/360",
      },
    ];
    expect(call("BOND_YIELD", { bonds }).result[0]).toMatchObject({
      yield: expect.toBeWithin(1e-12, (102 / 101.99 - 1) * 360),
    });
  });

  test("negative accrued interest means that the next coupon goes to the seller", () => {
    const row = measure(
      { coupon: 4, maturity: "2025-09-15", price: 99.1, accrued: -0.1, settlement: "2025-09-06" },
      "dayCount=30/360",
    );
    expect(row.yield).toBeWithin(1e-13, (100 / 99 - 1) * 40);
  });
});

test.skipIf(!hasRealData)(
  "accrued interest and yields agree with a vendor's on 1,644 real quotes",
  () => {
    const quotes = sharedRecords("data/us-2024/bonds.csv");
    const bonds = quotes.map((quote) => ({
      ...quote,
      accrued: null,
      dayCount: quote.rating ? "ACT/ACT" : "30/360",
    }));
    const rows = result("BOND_YIELD", { bonds });
    // One bond accrues from its issue in February 2024, which a table of terms cannot say.
    const missed = rows.filter((row, i) => Math.abs(row.accrued - quotes[i].accrued) > 0.01);
    expect(new Set(missed.map(({ id }) => id))).toEqual(new Set(["US37045XEQ51"]));
    const gaps = rows
      .map((row, i) => Math.abs(100 * row.yield - quotes[i].yield))
      .sort((a, b) => a - b);
    // The vendor prints yields to 0.001 of a point.
    expect(gaps[Math.floor(0.9 * gaps.length)]).toBeLessThan(0.002);
  },
);

test.each([
  ["ACT/360", 0.058499],
  ["ACT/365", 0.058519],
])(
  "under %s the days to the next coupon are the period less those accrued, as in Excel",
  (dayCount, excel) => {
    const bonds = [
      { coupon: 6, maturity: "2025-09-17", price: 100, settlement: "2025-08-18", dayCount },
    ];
    expect(result("BOND_YIELD", { bonds })[0].yield).toBeWithin(5e-7, excel);
  },
);
