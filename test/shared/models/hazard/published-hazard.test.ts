import { expect, test } from "vitest";
import { range } from "../../../../shared/base/collections";
import { ratesFromZeros, stepCurve } from "../../../../shared/market/rate-curve";
import { Spline } from "../../../../shared/numerics/spline";
import { sum } from "../../../../shared/numerics/statistics";
import {
  defaultLeg,
  promisedValue,
  riskyDiscount,
  riskyValue,
  zSpread,
} from "../../../../shared/pricing/price-equation";
import { cdsParSpread } from "../../../../shared/pricing/simple-cds";
import { bootstrapHazard } from "../../../../shared/pricing/simple-cds-bootstrap";
import { published } from "../../../support/published";

const flatMarket = ({ rate, hazard, recovery }) => ({
  rates: Spline.flat(rate),
  hazard: Spline.flat(hazard),
  recovery,
});

const yearsOf360 = (from, to) => (Date.parse(to) - Date.parse(from)) / 86_400_000 / 360;

/**
 * From our CDS spread to one whose premiums accrue in model time and come `frequency` times a year.
 * A premium is paid half a period after it accrues, on average, so rarer ones are discounted more.
 */
const premiumFactor = (rate, frequency) =>
  (365 / 360) * Math.exp((rate / frequency - rate / 4) / 2);

test("Hull's bond bootstrap: his hazards give his prices", () => {
  const { inputs, expected, tolerance } = published("hull-bond-hazard-bootstrap");
  const rates = Spline.flat(inputs.rate);
  const tenors = inputs.years.map((tenor) => ({ tenor }));
  const market = { rates, hazard: stepCurve(tenors, expected.hazard), recovery: inputs.recovery };
  inputs.years.forEach((years, bond) => {
    const times = range(2 * years, 1).map((half) => half / 2);
    const flows = { times, amounts: times.map((time) => (time === years ? 104 : 4)) };
    expect(promisedValue(flows, rates)).toBeWithin(0.005, expected.riskFreePrice[bond]);
    // His hazards are rounded, and each year of one moves the price by about 60 times its error.
    const allowed = tolerance.price + 60 * years * tolerance.hazard;
    expect(riskyValue(flows, market)).toBeWithin(allowed, expected.price[bond]);
  });
});

test("Hull's credit triangle is the bootstrap where nothing is discounted and spreads are small", () => {
  const { inputs, expected } = published("hull-credit-triangle");
  // The triangle weighs every year alike, which survival does only as hazard goes to zero.
  const shrink = 1e-4;
  const quotes = inputs.years.map((tenor, i) => ({
    tenor,
    spread: (shrink * inputs.spread[i]) / premiumFactor(0, 4),
  }));
  const hazard = bootstrapHazard(quotes, Spline.flat(0), inputs.recovery);
  inputs.years.forEach((years, i) => {
    expect(hazard.weights[i] / shrink).toBeWithinRelative(1e-5, expected.forwardHazard[i]);
    const average = hazard.integral(years) / years;
    expect(average / shrink).toBeWithinRelative(1e-5, expected.averageHazard[i]);
  });
});

test("Hull's CDS, with annual premiums", () => {
  const { inputs, expected, tolerance } = published("hull-cds-spread");
  const market = flatMarket(inputs);
  const annuity = sum(range(inputs.years, 1).map((year) => riskyDiscount(market, year)));
  const defaults = defaultLeg(market, inputs.years);
  expect(annuity).toBeWithin(tolerance.premiumAnnuity, expected.premiumAnnuity);
  expect(defaults / 2).toBeWithin(tolerance.accrualAnnuity, expected.accrualAnnuity);
  expect((1 - inputs.recovery) * defaults).toBeWithin(tolerance.protection, expected.protection);
  const spread = cdsParSpread(market, inputs.years) * premiumFactor(inputs.rate, inputs.frequency);
  expect(spread).toBeWithin(tolerance.spread, expected.spread);
});

test("Hull's hazard from a CDS spread", () => {
  const { inputs, expected, tolerance } = published("hull-cds-implied-hazard");
  const spread = inputs.spread / premiumFactor(inputs.rate, inputs.frequency);
  const quotes = [{ tenor: inputs.years, spread }];
  const hazard = bootstrapHazard(quotes, Spline.flat(inputs.rate), inputs.recovery);
  expect(hazard.weights[0]).toBeWithin(tolerance.hazard, expected.hazard);
});

test("QuantLib's CDS, with half-yearly premiums and curves on ACT/360", () => {
  const { inputs, expected } = published("quantlib-cds-midpoint");
  const years = yearsOf360(inputs.valuation, inputs.periodDates.at(-1));
  const frequency = (inputs.periodDates.length - 1) / years;
  const spread = cdsParSpread(flatMarket(inputs), years) * premiumFactor(inputs.rate, frequency);
  // A hundredth of a basis point, for its defaults at midpoints and its uneven periods.
  expect(spread).toBeWithin(1e-6, expected.spread);
});

test("QuantLib's risky bond, with curves on ACT/360", () => {
  const { inputs, expected } = published("quantlib-risky-bond");
  const times = inputs.paymentDates.map((date) => yearsOf360(inputs.valuation, date));
  const amounts = inputs.couponRates.map((rate, i) => 50 * rate + (i === times.length - 1) * 100);
  const flows = { times: times.slice(1), amounts: amounts.slice(1) };
  // The allowance is for its defaults at the midpoints of periods.
  const value = riskyValue(flows, flatMarket(inputs));
  expect(value).toBeWithin(0.002, (100 * expected.presentValue) / inputs.face);
});

test("Z-spreads, continuous and semiannual", () => {
  const spreadOf = ({ times, cashFlows, price }, zeroRates) => {
    const { forward } = ratesFromZeros(times.map((tenor, i) => ({ tenor, rate: zeroRates[i] })));
    return zSpread({ times, amounts: cashFlows }, Spline.from(forward), price);
  };
  const plain = published("z-spread-continuous");
  const spread = spreadOf(plain.inputs, plain.inputs.zeroRates);
  expect(spread).toBeWithin(plain.tolerance.zSpread, plain.expected.zSpread);

  const { inputs, expected, tolerance } = published("z-spread-semiannual");
  const continuous = inputs.zeroRates.map((rate) => 2 * Math.log1p(rate / 2));
  const semiannual = 2 * Math.expm1((continuous[2] + spreadOf(inputs, continuous)) / 2);
  expect(semiannual - inputs.zeroRates[2]).toBeWithin(tolerance.zSpread, expected.zSpread);
});
