import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY_COUNTS } from "../../../shared/market/day-counts";
import { ratesFromZeros } from "../../../shared/market/rate-curve";
import { normalCdf } from "../../../shared/numerics/normal";
import { Spline } from "../../../shared/numerics/spline";
import { buildSchedule } from "../../../shared/pricing/build-schedule";
import { USUAL_HULL_WHITE } from "../../../shared/pricing/hull-white";
import { flowsOf, promisedValue, zSpread } from "../../../shared/pricing/price-equation";
import { calledOn } from "../../../shared/pricing/schedule";
import { optionAdjustedSpread, valueAtSpread } from "../../../shared/pricing/spreads";
import { yieldToMaturity, yieldToWorst } from "../../../shared/pricing/yields";

const SETTLEMENT = 20_200;
const RATES = Spline.from(
  ratesFromZeros([
    { tenor: 1, rate: 0.05 },
    { tenor: 5, rate: 0.035 },
    { tenor: 30, rate: 0.045 },
  ]).forward,
);
const between = (min, max) => fc.double({ min, max, noNaN: true });

const anyBullet = fc.record({
  coupon: fc.integer({ min: 0, max: 96 }).map((eighths) => eighths / 8),
  maturity: fc.integer({ min: SETTLEMENT + 100, max: SETTLEMENT + 11_000 }),
  settlement: fc.integer({ min: SETTLEMENT - 400, max: SETTLEMENT }),
  frequency: fc.constantFrom(1, 2, 4),
  dayCount: fc.constantFrom(...DAY_COUNTS),
});

const anyCallable = fc
  .tuple(anyBullet, fc.integer({ min: -10, max: 95 }), fc.integer({ min: 100, max: 106 }))
  .map(([terms, percent, price]) => {
    const life = terms.maturity - terms.settlement;
    const day = terms.settlement + Math.round((life * percent) / 100);
    const calls = [
      { day, price },
      { day: day + 366, price: 100 },
    ];
    return buildSchedule({ ...terms, calls: calls.filter((call) => call.day < terms.maturity) });
  });

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 15, numRuns: 150 });

test("a callable is worth no more than its bullet, or than any one of its calls", () => {
  holds(anyCallable, between(0, 0.1), (schedule, spread) => {
    const value = valueAtSpread(schedule, RATES, spread, USUAL_HULL_WHITE);
    const ends = [schedule, ...schedule.calls.map((call) => calledOn(schedule, call))];
    const least = Math.min(...ends.map((end) => promisedValue(flowsOf(end), RATES, spread)));
    expect(value).toBeLessThan(least + 1e-3);
    const still = valueAtSpread(schedule, RATES, spread, { meanReversion: 0.03, volatility: 0 });
    expect(still).toBeWithin(1e-9, least);
  });
});

test("the option-adjusted spread gives the price back, and is at most the Z-spread", () => {
  holds(anyCallable, between(40, 115), (schedule, price) => {
    const { spread } = optionAdjustedSpread(schedule, RATES, price, USUAL_HULL_WHITE);
    expect(valueAtSpread(schedule, RATES, spread, USUAL_HULL_WHITE)).toBeWithin(1e-3, price);
    expect(spread).toBeLessThan(zSpread(flowsOf(schedule), RATES, price) + 1e-6);
  });
});

test("the yield to worst is the least of the yields to each date", () => {
  holds(anyCallable, between(60, 115), (schedule, price) => {
    const ends = [schedule, ...schedule.calls.map((call) => calledOn(schedule, call))];
    const least = Math.min(...ends.map((end) => yieldToMaturity(end, price)));
    expect(yieldToWorst(schedule, price).yield).toBeWithin(1e-10, least);
  });
});

test("an issue date long past changes nothing of a bullet", () => {
  holds(anyBullet, (terms) => {
    const [plain, dated] = [terms, { ...terms, issueDate: 10_000 }].map((own) =>
      buildSchedule(own),
    );
    expect(dated.paymentDays).toEqual(plain.paymentDays);
    expect(dated.amounts).toEqual(plain.amounts);
    expect(dated.accrued).toBeWithin(1e-12, plain.accrued);
    expect(dated.periodsToNextCoupon).toBeWithin(1e-12, plain.periodsToNextCoupon);
  });
});

test.each([0.005, 0.01, 0.02])(
  "one call on a zero is Hull and White's bond option, at σ = %f",
  (volatility) => {
    const [expiry, maturity, strike, meanReversion] = [5, 15, 66, 0.05];
    const day = SETTLEMENT + 365 * expiry;
    const schedule = {
      ...buildSchedule({
        coupon: 0,
        settlement: SETTLEMENT,
        maturity: SETTLEMENT + 365 * maturity,
        frequency: 1,
        dayCount: "ACT/365",
      }),
      calls: [{ day, price: strike, amount: strike, periods: expiry, paymentsMade: 5 }],
    };
    const [bond, paid] = [
      100 * Math.exp(-RATES.integral(maturity)),
      strike * Math.exp(-RATES.integral(expiry)),
    ];
    const deviation =
      (volatility / meanReversion) *
      -Math.expm1(-meanReversion * (maturity - expiry)) *
      Math.sqrt(-Math.expm1(-2 * meanReversion * expiry) / (2 * meanReversion));
    const d = Math.log(bond / paid) / deviation + deviation / 2;
    const option = bond * normalCdf(d) - paid * normalCdf(d - deviation);
    expect(valueAtSpread(schedule, RATES, 0, { meanReversion, volatility })).toBeWithin(
      5e-3,
      bond - option,
    );
  },
);
