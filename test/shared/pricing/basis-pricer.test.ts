import { expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { dayOfIsoDate } from "../../../shared/market/dates";
import { Spline } from "../../../shared/numerics/spline";
import { BasisPricer } from "../../../shared/pricing/basis-pricer";
import { buildSchedule } from "../../../shared/pricing/build-schedule";
import { flowsOf, riskyValue } from "../../../shared/pricing/price-equation";
import { byMaturity } from "../../../shared/pricing/pricing-times";
import { SETTLEMENT, randomTerms } from "../../support/made-up-bonds";
import { seededRandom } from "../../support/random";

test.each([
  [0.03, 0.02, 5, 1e-12],
  [-0.005, 0.3, 30, 1e-5],
  [0.05, 20, 100, 1e-5],
  [0.05, 0, 0.01, 1e-12],
])(
  "a zero is priced in closed form at r = %d, h = %d, T = %d",
  (rate, hazard, years, tolerance) => {
    const survival = Math.exp(-(rate + hazard) * years);
    const expected = 100 * survival + (40 * hazard * (1 - survival)) / (rate + hazard);
    const market = { rates: Spline.flat(rate), hazard: Spline.flat(hazard), recovery: 0.4 };
    expect(riskyValue({ times: [years], amounts: [100] }, market)).toBeWithin(tolerance, expected);
  },
);

test("the fit's pricer agrees with equation (1), and its slopes with finite differences", () => {
  const random = seededRandom(4);
  const rates = Spline.from({
    degree: 3,
    knots: [0, 3, 25],
    weights: [-0.01, 0.02, 0.05, 0.03, 0.04],
  });
  const hazard = Spline.from({
    degree: 3,
    knots: [0, 2, 9, 20],
    weights: [0.01, 0, 0.2, 0.05, 0.1, 0.02],
  });
  const schedules = range(25).map(() => {
    const { coupon, maturity } = randomTerms(random, 40);
    const dates = { maturity: dayOfIsoDate(maturity), settlement: dayOfIsoDate(SETTLEMENT) };
    return buildSchedule({ coupon, frequency: 2, dayCount: "ACT/ACT", ...dates });
  });
  const direct = (bond, k = 0, shift = 0) => {
    const shifted = new Spline(hazard.basis, hazard.weights.with(k, hazard.weights[k] + shift));
    return riskyValue(flowsOf(schedules[bond]), { rates, hazard: shifted, recovery: 0.35 });
  };

  expect.assertions(25 * 7);
  const pricer = new BasisPricer(
    schedules.map((schedule) => ({ schedule })),
    rates,
    hazard.basis,
  );
  pricer.price(
    byMaturity(range(25), schedules),
    Float64Array.from(hazard.weights),
    () => 0.35,
    (bond, price, slopes) => {
      expect(price).toBeWithin(1e-7, direct(bond));
      for (const k of range(6)) {
        expect(slopes[k]).toBeWithin(1e-5, (direct(bond, k, 1e-5) - direct(bond, k, -1e-5)) / 2e-5);
      }
    },
  );
});
