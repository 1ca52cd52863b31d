import { expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../../shared/catalog/samples/bonds";
import { call, refusal, result } from "../../../support/calls";

const SWAPS = "Tenor,Swap Rate (%)\n1W,4.4\n6M,4.2\n18M,3.9\n2Y,3.8";
const daysFrom = (from, to) => (Date.parse(to) - Date.parse(from)) / 86_400_000;

/** The discount factors on some dates. */
function discounts(quoteDate, currency, dates) {
  const tenors = dates.map((date) => daysFrom(quoteDate, date) / 365 || 1e-12);
  const rows = result("RATE_CURVE", { source: SWAPS, tenors, options: { quoteDate, currency } });
  return rows.map(({ discount }) => discount);
}

test.each([
  ["USD", "2025-05-15", 0.044, 360, ["2025-05-19", "2025-05-26"]],
  ["EUR", "2025-05-15", 0.042, 360, ["2025-05-19", "2025-11-19"]],
  ["CHF", "2025-05-15", 0.039, 360, ["2025-05-19", "2025-11-19", "2026-11-19"]],
  ["JPY", "2025-05-15", 0.038, 365, ["2025-05-19", "2026-05-19", "2027-05-19"]],
  ["AUD", "2025-05-15", 0.038, 365, ["2025-05-16", "2026-05-18", "2027-05-17"]],
  ["GBP", "2025-05-30", 0.038, 365, ["2025-05-30", "2026-05-29", "2027-05-31"]],
])("a %s swap of %s is at par", (currency, quoteDate, rate, basis, dates) => {
  const [start, ...paid] = discounts(quoteDate, currency, dates);
  const annuity = paid.reduce(
    (total, discount, i) => total + (discount * daysFrom(dates[i], dates[i + 1])) / basis,
    0,
  );
  expect((start - paid.at(-1)) / annuity).toBeWithin(1e-11, rate);
});

test("without a date, tenors are exact years and a warning says so", () => {
  const reply = call("RATE_CURVE", { source: [{ tenor: 5, ois: -0.005 }], tenors: 3 });
  expect(reply.result[0].zeroRate).toBeWithin(1e-13, Math.log(1 - (0.005 * 365) / 360));
  expect(reply.warnings[0]).toMatch(/swap rates have no date/);
});

test("a fit of bonds takes swap rates on its own day", () => {
  const model = result("HAZARD_FIT", { bonds: SAMPLE_BONDS, rates: SWAPS });
  const options = { settlement: model.parameters.conventions.settlement };
  const [expected] = result("RATE_CURVE", { source: SWAPS, tenors: 2, options });
  const [fitted] = result("RATE_CURVE", { source: model, tenors: 2 });
  expect(fitted.discount).toBeWithin(1e-14, expected.discount);
});

test("a currency column sets the conventions, and the option picks among several", () => {
  const source = [
    { ccy: "GBP", tenor: 1, swapRate: 0.04 },
    { ccy: "USD", tenor: 1, swapRate: 0.05 },
  ];
  const zeroRate = (given) => result("RATE_CURVE", { tenors: 1, ...given })[0].zeroRate;
  expect(zeroRate({ source: source.slice(0, 1) })).toBeWithin(1e-13, Math.log(1.04));
  expect(zeroRate({ source, options: "currency=gbp" })).toBeWithin(1e-13, Math.log(1.04));
  expect(refusal("RATE_CURVE", { source }).detail).toMatch(/holds rates in GBP, USD. Pick one/);
});

test("columns that describe another kind of swap are warned of", () => {
  const source = [{ tenor: 5, swapRate: 0.04, dayCount: "30/360", frequency: 2 }];
  const { warnings } = call("RATE_CURVE", { source, options: "quoteDate=2025-05-15" });
  expect(warnings).toEqual([
    expect.stringMatching(/"frequency" in source was not used/),
    expect.stringMatching(/"dayCount" in source was not used/),
  ]);
});
