import { describe, expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../shared/catalog/samples/bonds";
import { SAMPLE_SWAP_RATES as rates } from "../../../shared/catalog/samples/cds";
import { call, refusal, result } from "../../support/calls";

const tradeDate = "2025-05-15";
const TRADE = { maturity: "5Y", coupon: 100, spread: 180, tradeDate };
const price = (change, more) =>
  result("CDS_PRICE", { trades: [{ ...TRADE, ...change }], rates, ...more })[0];
const upfront = (change) => result("CDS_UPFRONT", { ...TRADE, rates, ...change });
const MONEY = ["principal", "accrued", "cash", "cs01", "ir01", "recovery01", "jumpToDefault"];

test("a buyer's cash is the upfront less 57 days of premium", () => {
  const row = price();
  expect(row).toMatchObject({ id: "row 1", maturity: "2030-06-20" });
  expect(row.spreadBp).toBeWithin(1e-7, 180);
  expect(row.price).toBeWithin(1e-10, 100 * (1 - upfront()));
  expect(row.accrued).toBeWithin(1e-6, (-1e7 * 0.01 * 57) / 360);
  expect(row.cash).toBeWithin(1e-6, 1e7 * upfront() + row.accrued);
  expect(row.upfront).toBeWithin(1e-12, 0.008 * row.riskyAnnuity);
  expect(row.jumpToDefault).toBeWithin(1e-6, 6e6 - row.principal);
});

test("each risk is the change in the upfront when its quote is moved", () => {
  const row = price();
  const gain = (change) => 1e7 * (upfront(change) - upfront());
  const raised = rates.map(([tenor, rate], i) => [tenor, i === 0 ? rate : rate + 1e-4]);
  expect(row.cs01).toBeWithin(1e-4, gain({ spread: 181 }));
  expect(row.ir01).toBeWithin(1e-4, gain({ rates: raised }));
  expect(row.recovery01).toBeWithin(
    0.01,
    5 * (gain({ recovery: 0.401 }) - gain({ recovery: 0.399 })),
  );
  const flatGain = 1e7 * (upfront({ rates: 0.0401 }) - upfront({ rates: 0.04 }));
  expect(price({}, { rates: 0.04 }).ir01).toBeWithin(1e-4, flatGain);
});

test("a seller's money is the buyer's, reversed and scaled", () => {
  const [bought, sold] = [price(), price({ side: "Sell Protection", notional: "5,000,000" })];
  for (const name of MONEY) expect(sold[name]).toBeWithin(1e-6, -bought[name] / 2);
  expect(sold.upfront).toBe(bought.upfront);
});

test.each([
  ["the day before a coupon date", "2025-06-19", "USD", null, 0],
  ["two days before it", "2025-06-18", "USD", null, 91],
  ["a Friday, when the 20th is a Saturday", "2025-09-19", "USD", null, 92],
  ["the Monday after", "2025-09-22", "USD", null, 1],
  ["after Tokyo's spring holiday", tradeDate, "JPY", null, 56],
  ["in yen with no holidays", tradeDate, "JPY", "none", 57],
  ["after two listed holidays", tradeDate, "USD", "2025-03-20, 45737", 53],
])("accrual on %s", (_, day, currency, holidays, days) => {
  const row = price({ tradeDate: day, currency }, { options: { holidays } });
  expect(row.accrued).toBeWithin(1e-6, (-1e7 * 0.01 * days) / 360);
});

test.each([
  ["a fraction", "tenor,coupon,upfront\n5Y,500,0.3"],
  ["points, by their header", "Tenor,Coupon (bp),Points Upfront\n5,500,30"],
  ["points, by their size", "Maturity Date,Coupon (%),Upfront\n20-Jun-2030,5,30"],
  ["written units", "Title\n\nterm;cpn;PUF;spread\n5Y;5%;30%;"],
  ["a date beside a stale tenor", "tenor,maturity,couponBp,upfront\n7Y,2030-06-20,500,0.3"],
])("an upfront as %s", (_, trades) => {
  const [row] = result("CDS_PRICE", { trades, rates, options: { tradeDate } });
  const contract = { coupon: 500, maturity: "5Y", tradeDate, rates };
  expect(row.principal).toBeWithin(1e-4, 3e6);
  expect(row.spreadBp).toBeWithin(1e-6, 1e4 * result("CDS_SPREAD", { upfront: 0.3, ...contract }));
});

test("a row's upfront governs, and a note says if its spread disagrees", () => {
  expect(price({ upfront: 0.1 }).note).toMatch(/upfront was used, and not its spread of 180 bp/);
  expect(price({ upfront: upfront() }).note).not.toMatch(/upfront was used/);
  expect(price({ upfront: 0 }).spreadBp).toBeWithin(1e-7, 180);
  expect(price({ upfront: 0, spread: null }).spreadBp).toBeWithin(1e-7, 100);
});

test("each currency takes its own rates, or a warning says that it could not", () => {
  const trades = ["USD", "EUR"].map((currency) => ({ ...TRADE, currency }));
  const both = [
    { currency: "USD", tenor: 5, zeroRate: 0.04 },
    { currency: "EUR", tenor: 5, zeroRate: 0.02 },
  ];
  const rows = result("CDS_PRICE", { trades, rates: both });
  expect(rows[0].upfront).toBeWithin(1e-12, upfront({ rates: 0.04 }));
  expect(rows[1].upfront).toBeWithin(1e-12, upfront({ rates: 0.02 }));
  expect(call("CDS_PRICE", { trades, rates }).warnings[0]).toMatch(/several currencies/);
});

test.each([
  [{ coupon: 5 }, /coupon of 5 is ambiguous/],
  [{ maturity: "2024-06-20" }, /must be after the trade date/],
  [{ upfront: 0.7 }, /above one less recovery/],
  [{ spread: null }, /no spread and no upfront/],
  [{ side: "long" }, /side must be buy or sell/],
  [{ notional: -5e6 }, /set side to sell/],
  [{ notional: null }, /notional is blank/],
  [{ currency: "dollars" }, /currency must be a code/],
  [{ tradeDate: null }, /tradeDate is blank/],
])("%j spoils its own row", (change, message) => {
  const good = { ...TRADE, notional: 1e7 };
  const reply = call("CDS_PRICE", { trades: [good, { ...good, ...change }], rates });
  expect(reply.result[0].cash).toBe(price().cash);
  expect(reply.result[1]).toMatchObject({ cash: null, note: expect.stringMatching(message) });
  expect(reply.errors).toMatchObject([{ argument: "trades", row: 2 }]);
});

test.each([
  ["tenor,coupon,spread\n5,100,180", /no tradeDate column.*tradeDate=2025-06-20/],
  [`tenor,coupon,date\n5,100,${tradeDate}`, /no spread column/],
  [`tenor,spread,date\n5,100,${tradeDate}`, /no coupon column/],
  [`tenor,coupon,points upfront,date\n5,100,0.5,${tradeDate}`, /points or in fractions/],
])("%j is refused", (trades, message) => {
  expect(refusal("CDS_PRICE", { trades, rates }).detail).toMatch(message);
});

describe("with a model", () => {
  const quotes = [
    { issuer: "Alder", tier: "SNRFOR", tenor: 1, spread: 60 },
    { issuer: "Alder", tier: "SNRFOR", tenor: 5, spread: 180 },
    { issuer: "Alder", tier: "SUBLT2", tenor: 5, spread: 300, recovery: 0.2 },
    { issuer: "Cedar", tier: "SNRFOR", tenor: 5, upfront: 0.3, coupon: 500 },
  ];
  const model = result("HAZARD_FIT", { bonds: quotes, rates, options: { tradeDate } });

  test("the quotes are repriced on the model's day, each on its tier's curve", () => {
    const trades = quotes.map(({ issuer, tier, tenor }) => ({ issuer, tier, tenor, coupon: 500 }));
    const rows = result("CDS_PRICE", { trades, rates, model });
    [60, 180, 300].forEach((spread, i) => expect(rows[i].spreadBp).toBeWithin(1e-6, spread));
    expect(rows[2].jumpToDefault).toBeWithin(1e-6, 8e6 - rows[2].principal);
    expect(rows[3].upfront).toBeWithin(1e-10, 0.3);
  });

  test("a flat curve gives every figure that its quote does", () => {
    const trade = { issuer: "cedar", coupon: 500, spread: null, upfront: 0.3 };
    const [quoted, modelled] = [price(trade), price(trade, { model })];
    for (const name of MONEY) expect(modelled[name]).toBeWithin(1e-3, quoted[name]);
    expect(modelled.note).toMatch(/not on their own spreads or upfronts/);
  });

  test("an issuer that it lacks spoils its own row", () => {
    const trades = ["Alder", "Aldr"].map((issuer) => ({ issuer, tenor: 5, coupon: 100 }));
    const { errors } = call("CDS_PRICE", { trades, rates, model });
    expect(errors).toMatchObject([{ row: 2, detail: expect.stringMatching(/mean Alder\?/) }]);
  });

  test("a fit of bonds prices a CDS on a rating's curve", () => {
    const fitted = result("HAZARD_FIT", { bonds: SAMPLE_BONDS, options: "cdsModel=isda" });
    const [point] = result("HAZARD_CURVE", { source: fitted, credit: "A", tenors: 5 });
    const trades = [{ issuer: "A", tenor: 5, coupon: 100 }];
    const [row] = result("CDS_PRICE", { trades, rates: fitted, model: fitted });
    expect(row.spreadBp).toBeWithin(1e-8, 1e4 * point.cdsSpread);
  });
});
