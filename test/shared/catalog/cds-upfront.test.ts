import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SAMPLE_SWAP_RATES } from "../../../shared/catalog/samples/cds";
import reference from "../../reference/cds.json";
import { call, refusal, result } from "../../support/calls";

const CASES = reference.cases.filter((own) => own.function === "CDS_UPFRONT");
const CONTRACT = { coupon: 100, maturity: "5Y", tradeDate: "2025-03-20" };
const TRADE = { spread: 180, ...CONTRACT };
const upfront = (change) =>
  result("CDS_UPFRONT", { ...TRADE, rates: SAMPLE_SWAP_RATES, ...change });
const EXPECTED = 0.035710717561589896;

test.each(CASES)("reference case %#, by tenor, by date and back", (own) => {
  const { spread, ...contract } = own.arguments;
  expect(result("CDS_UPFRONT", own.arguments)).toBeWithin(1e-8, own.expected);
  expect(upfront({ ...own.arguments, maturity: own.standardMaturity })).toBeWithin(
    1e-8,
    own.expected,
  );
  expect(result("CDS_SPREAD", { upfront: own.expected, ...contract })).toBeWithin(1e-8, spread);
});

test.each([
  { spread: 0.018, coupon: 0.01 },
  { spread: "180bp", coupon: "1%" },
  { spread: "1,8 %", coupon: "100 bps" },
  { spread: 0.018, coupon: 100 },
  { maturity: 5, tradeDate: 45736 },
  { maturity: "60M", tradeDate: "20 Mar 2025" },
  { maturity: "5年", tradeDate: "2025年3月20日" },
  { maturity: 47654, tradeDate: 20250320 },
  { maturity: "20/06/2030", recovery: "40%" },
  { maturity: 46192, tradeDate: 44274, options: "dateSystem=1904" },
  { options: "spreadUnit=bp; currency=usd; holidays=none" },
  { coupon: 1, options: "couponUnit=percent" },
])("%j is the same trade", (change) => {
  expect(upfront(change)).toBeWithin(1e-8, EXPECTED);
});

test("spreadUnit overrides the size of a spread and of a coupon", () => {
  const written = upfront({ spread: "1.5bp", coupon: "10bp" });
  expect(upfront({ spread: 1.5, coupon: 10, options: "spreadUnit=bp" })).toBe(written);
  const distressed = upfront({ spread: "25000bp", coupon: "30%" });
  expect(upfront({ spread: 2.5, coupon: 0.3, options: "spreadUnit=fraction" })).toBe(distressed);
});

test("a column of spreads and a row of tenors give a grid", () => {
  const grid = upfront({ spread: [[100], [180]], maturity: [["3Y", "5Y"]] });
  expect(grid[0][0]).toBeWithin(1e-12, 0);
  expect(grid[0][1]).toBeWithin(1e-12, 0);
  expect(grid[1][1]).toBeWithin(1e-8, EXPECTED);
});

test("each trade date takes its own day's rates", () => {
  const [header, ...rows] = SAMPLE_SWAP_RATES;
  const rates = [
    [...header, "date"],
    ...rows.map((row) => [...row, "2025-03-20"]),
    ...rows.map(([tenor]) => [tenor, 0.01, "2025-09-22"]),
  ];
  const tradeDate = ["2025-03-20", "2025-09-22", "2025-12-19"];
  const reply = call("CDS_UPFRONT", { ...TRADE, tradeDate, rates });
  const flat = [header, ...rows.map(([tenor]) => [tenor, 0.01])];
  expect(reply.result[0]).toBeWithin(1e-8, EXPECTED);
  expect(reply.result[1]).toBe(upfront({ tradeDate: tradeDate[1], rates: flat }));
  expect(reply.errors).toMatchObject([{ row: 3, detail: expect.stringMatching(/no rates for/) }]);
});

test("with no rates and no coupon, the upfront is the expected loss", () => {
  const trades = [{ maturity: "5Y", coupon: 0, spread: 0.12, tradeDate: "2025-05-15" }];
  const [row] = result("CDS_PRICE", { trades, rates: 0 });
  expect(row.upfront).toBeWithin(1e-13, 0.6 * row.defaultProbability);
});

test("spread to upfront and back is the identity", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const contracts = fc.record({
    coupon: fc.constantFrom(0.0025, 0.01, 0.05, 0.1),
    maturity: fc.constantFrom("3M", "6M", "1Y", "5Y", "10Y", "30Y"),
    tradeDate: fc.integer({ min: 42_400, max: 50_000 }),
    rates: fc.oneof(between(-0.01, 0.15), fc.constant(SAMPLE_SWAP_RATES)),
    recovery: between(0, 0.8),
    options: fc.record({
      spreadUnit: fc.constant("fraction"),
      currency: fc.constantFrom("USD", "JPY", "GBP"),
    }),
  });
  fc.assert(
    fc.property(between(Math.log(1e-5), Math.log(3)), contracts, (logSpread, contract) => {
      // Where rates are as far below zero as the coupon is above it, wide spreads share one upfront.
      fc.pre(!(contract.rates < -contract.coupon / 2));
      const spread = Math.exp(logSpread);
      const paid = result("CDS_UPFRONT", { spread, ...contract });
      const back = result("CDS_SPREAD", { upfront: paid, ...contract });
      expect(back).toBeWithin(1e-10 + 1e-8 * spread, spread);
    }),
    { numRuns: 1000 },
  );
});

test("a distressed name at negative rates is ordinary input", () => {
  const contract = { ...TRADE, coupon: 500, rates: -0.005 };
  const reply = call("CDS_UPFRONT", { ...contract, spread: 12_000 });
  expect(reply).toMatchObject({ errors: [], warnings: [] });
  // Default is all but sure, so the upfront is near (s − c)·(1 − R)/s.
  expect(reply.result).toBeWithin(0.005, (1.15 * 0.6) / 1.2);
});

describe("warnings", () => {
  const { spread, ...contract } = { ...TRADE, rates: 0.04 };

  test("a result that would be read back as basis points", () => {
    const reply = call("CDS_SPREAD", { ...contract, upfront: 0.594 });
    expect(reply.result).toBeGreaterThan(2);
    expect(reply.warnings[0]).toMatch(/above 2 \(20,000 bp\)/);
  });

  test("a spread that may be in percent", () => {
    expect(call("CDS_UPFRONT", { ...contract, spread: 1.8 }).warnings[0]).toMatch(/as a fraction/);
  });

  test("a tenor from the years of the quarterly roll", () => {
    const reply = call("CDS_UPFRONT", { ...contract, spread, tradeDate: "2014-01-22" });
    expect(reply.warnings[0]).toMatch(/rolled every quarter/);
  });
});

describe("bad input spoils its own row, and says what to change", () => {
  test.each([
    ["spread", 0, /spread must be above zero.*empty cell/],
    ["spread", null, /spread is blank/],
    ["spread", "wide", /spread must be a number/],
    ["spread", 9e6, /above the most that the model allows/],
    ["coupon", 5, /ambiguous.*Write "5%" or "5bp"/],
    ["coupon", -0.01, /coupon must be from 0/],
    ["maturity", "2025-03-20", /must be after the trade date/],
    ["maturity", "2019-06-20", /must be after the trade date/],
    ["maturity", "7M", /whole number of quarters/],
    ["maturity", 0, /maturity is blank/],
    ["maturity", "2290-06-20", /over 100 years/],
    ["tradeDate", "soon", /tradeDate must be a date/],
    ["tradeDate", 0, /tradeDate is blank/],
    ["recovery", 40, /Did you mean 40%/],
  ])("%s of %j", (argument, value, message) => {
    const given = { ...TRADE, recovery: 0.4, rates: SAMPLE_SWAP_RATES };
    const reply = call("CDS_UPFRONT", { ...given, [argument]: [given[argument], value] });
    expect(reply.result[0]).toBeWithin(1e-8, EXPECTED);
    expect(reply.result[1]).toBeNull();
    expect(reply.errors).toEqual([{ row: 2, argument, detail: expect.stringMatching(message) }]);
  });

  test.each([
    [0.61, /above one less recovery \(60%\)/],
    [-0.2, /needs a negative hazard/],
    [12, /Did you mean 12 points/],
  ])("an upfront of %d", (value, message) => {
    const reply = call("CDS_SPREAD", {
      ...CONTRACT,
      rates: SAMPLE_SWAP_RATES,
      upfront: [EXPECTED, value],
    });
    expect(reply.result[0]).toBeWithin(1e-8, 0.018);
    expect(reply.errors).toMatchObject([{ row: 2, detail: expect.stringMatching(message) }]);
  });

  test("the lowest upfront is every premium, here 1,918 days of them", () => {
    const { detail } = refusal("CDS_SPREAD", { ...CONTRACT, rates: 0, upfront: -0.2 });
    expect(detail).toMatch(/this coupon allows no less than -5\.32778%/);
  });

  test.each([
    [{ options: "currency=XYZ" }, /currency must be a code such as USD/],
    [{ options: "currency=CAD" }, /swap rates can be read in USD, EUR, GBP, JPY, CHF or AUD/],
    [{ options: "holidays=Christmas" }, /holidays must be a date/],
    [{ rates: 4 }, /Did you mean 4%/],
    [{ rates: [[0.04], [0.05]] }, /rates is a list of numbers. Give one rate/],
    [{ rates: null }, /rates is blank/],
  ])("%j fails the call", (change, message) => {
    const given = { ...TRADE, spread: [100, 200], rates: SAMPLE_SWAP_RATES, ...change };
    expect(refusal("CDS_UPFRONT", given).detail).toMatch(message);
  });
});
