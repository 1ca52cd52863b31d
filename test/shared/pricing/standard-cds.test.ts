import { expect, test } from "vitest";
import { cdsDates } from "../../../shared/market/cds-dates";
import { dayOf } from "../../../shared/market/dates";
import { Spline } from "../../../shared/numerics/spline";
import { StandardCds } from "../../../shared/pricing/standard-cds";

const TRADE_DATE = dayOf(2025, 5, 15);
const SLICES_PER_DAY = 100;

/** Both legs by the midpoint rule, a hundredth of a day at a time. */
function summedLegs({ periods, stepIn, cashSettlement }, rates, hazard) {
  const time = (day) => (day - TRADE_DATE) / 365;
  const survival = (day) => Math.exp(-hazard.integral(time(day)));
  const discount = (day) =>
    Math.exp(rates.integral(time(cashSettlement)) - rates.integral(time(day)));
  let protection = 0;
  let annuity = -(stepIn - periods[0].start) / 360;
  for (const { start, end, payment } of periods) {
    annuity += ((end - start) / 360) * survival(end - 1) * discount(payment);
    const first = Math.max(start - 1, TRADE_DATE);
    for (let slice = 0; slice < (end - 1 - first) * SLICES_PER_DAY; slice++) {
      const at = (share) => first + (slice + share) / SLICES_PER_DAY;
      const defaults = (survival(at(0)) - survival(at(1))) * discount(at(0.5));
      protection += defaults;
      annuity += (defaults * (at(0.5) - (start - 1) + 0.5)) / 360;
    }
  }
  return { protection, annuity };
}

const stepped = (...weights) => Spline.from({ degree: 0, knots: [0, 0.7, 2.2, 9], weights });
const smooth = (...weights) => Spline.from({ degree: 3, knots: [0, 2, 9], weights });

test.each([
  ["stepped curves", stepped(0.05, 0.03, 0.04), stepped(0.3, 0, 0.08), 1e-9],
  ["a rate that cancels the hazard", Spline.flat(-0.01), Spline.flat(0.01), 1e-9],
  [
    "smooth curves",
    smooth(0.05, 0.03, 0.02, 0.04, 0.05),
    smooth(0.01, 0.05, 0.08, 0.06, 0.07),
    1e-7,
  ],
])("the legs on %s agree with a plain sum", (_, rates, hazard, tolerance) => {
  const dates = cdsDates(TRADE_DATE, dayOf(2030, 6, 20));
  const legs = new StandardCds(dates, rates, hazard).legs();
  const expected = summedLegs(dates, rates, hazard);
  expect(legs.protection).toBeWithin(tolerance, expected.protection);
  expect(0.05 * legs.annuity).toBeWithin(tolerance, 0.05 * expected.annuity);
});

test("a contract that ends on its step-in date covers one day", () => {
  const dates = cdsDates(dayOf(2025, 6, 19), dayOf(2025, 6, 20));
  const legs = new StandardCds(dates, Spline.flat(0)).legs(0.02);
  expect(legs.protection).toBeWithin(1e-15, -Math.expm1(-0.02 / 365));
  expect(legs.annuity).toBeWithin(1e-9, 1 / 360);
});
