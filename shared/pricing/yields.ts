import { type BondTerms, FACE } from "../market/bond-terms";
import { DAYS_PER_YEAR } from "../market/dates";
import { countDays } from "../market/day-counts";
import { type ValueAndSlope, EXACT_SLOPE_TOLERANCE, findFallingRoot } from "../numerics/roots";
import { type Schedule } from "./schedule";

/**
 * Yield to maturity as Excel's YIELD gives it: compounded at the coupon frequency, and simple
 * interest in the last period.
 *
 * @param dirtyPrice Per 100 of face, accrued interest included.
 */
export function yieldToMaturity(schedule: Schedule, dirtyPrice: number): number {
  const { amounts, periodsToNextCoupon, terms } = schedule;
  if (amounts.length === 1) {
    return ((amounts[0] / dirtyPrice - 1) * terms.frequency) / periodsToNextCoupon;
  }
  // The log of the price is convex and almost straight in the growth rate, so Newton is quick.
  const growth = findFallingRoot(
    (trial) => {
      const { value, slope } = presentValue(schedule, trial);
      return { value: Math.log(value / dirtyPrice), slope: slope / value };
    },
    terms.coupon / FACE / terms.frequency,
    EXACT_SLOPE_TOLERANCE,
  );
  return terms.frequency * Math.expm1(growth);
}

/** The inverse of `yieldToMaturity`: the dirty price, per 100 of face. */
export function priceAtYield(schedule: Schedule, bondYield: number): number {
  const { amounts, periodsToNextCoupon, terms } = schedule;
  const perPeriod = bondYield / terms.frequency;
  if (amounts.length === 1) return amounts[0] / (1 + perPeriod * periodsToNextCoupon);
  return presentValue(schedule, Math.log1p(perPeriod)).value;
}

/** Modified duration in years, as Excel's MDURATION gives it. */
export function modifiedDuration(schedule: Schedule, bondYield: number): number {
  const { frequency } = schedule.terms;
  if (schedule.amounts.length === 1) return schedule.periodsToNextCoupon / (frequency + bondYield);
  const { value, slope } = presentValue(schedule, Math.log1p(bondYield / frequency));
  return -slope / value / (frequency + bondYield);
}

/**
 * The yen market's simple yield, as a fraction, with years counted NL/365:
 *
 *     (coupon + (100 − price)/years) / price
 */
export function simpleYield(terms: BondTerms, cleanPrice: number): number {
  // Settled on 28 February and due on the 29th, a bond still has a day to run.
  const days = Math.max(1, countDays("NL/365", terms.settlement, terms.maturity));
  return (terms.coupon + ((FACE - cleanPrice) * DAYS_PER_YEAR) / days) / cleanPrice;
}

/** The dirty price and its slope in `growth`, which is ln(1 + yield/frequency). */
function presentValue({ amounts, periodsToNextCoupon }: Schedule, growth: number): ValueAndSlope {
  const perPeriod = Math.exp(-growth);
  let discount = Math.exp(-growth * periodsToNextCoupon);
  let value = 0;
  let slope = 0;
  for (let i = 0; i < amounts.length; i++) {
    value += amounts[i] * discount;
    slope -= amounts[i] * discount * (periodsToNextCoupon + i);
    discount *= perPeriod;
  }
  return { value, slope };
}
