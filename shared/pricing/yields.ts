import { type BondTerms, FACE } from "../market/bond-terms";
import { type Day, DAYS_PER_YEAR } from "../market/dates";
import { countDays } from "../market/day-counts";
import { type ValueAndSlope, EXACT_SLOPE_TOLERANCE, findFallingRoot } from "../numerics/roots";
import { type CallChance, type Schedule, calledOn, periodsTo } from "./schedule";

/** Prices this close, per 100, differ by rounding alone. */
const PRICE_TIE = 1e-10;

/** A yield, and the day of redemption that it is measured to. */
export interface Workout {
  yield: number;
  day: Day;
}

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

/** The lowest of the yields to maturity and to each call, and the day that gives it. */
export function yieldToWorst(schedule: Schedule, dirtyPrice: number): Workout {
  let worst = {
    yield: yieldToMaturity(schedule, dirtyPrice),
    day: schedule.paymentDays[schedule.paymentDays.length - 1],
  };
  // A call yields less exactly if it is worth less than the price at the yield found so far.
  for (;;) {
    const call = schedule.calls && worstCallAt(schedule, worst.yield);
    const toCall = call && yieldToMaturity(calledOn(schedule, call), dirtyPrice);
    if (call === undefined || toCall === undefined || !(toCall < worst.yield)) return worst;
    worst = { yield: toCall, day: call.day };
  }
}

/** The inverse of `yieldToWorst`: the dirty price, per 100 of face. */
export function priceAtWorstYield(schedule: Schedule, bondYield: number): number {
  const call = worstCallAt(schedule, bondYield);
  return priceAtYield(call ? calledOn(schedule, call) : schedule, bondYield);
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
function presentValue(schedule: Schedule, growth: number): ValueAndSlope {
  const { amounts, periods, periodsToNextCoupon } = schedule;
  const perPeriod = Math.exp(-growth);
  let discount = Math.exp(-growth * periodsToNextCoupon);
  let value = 0;
  let slope = 0;
  for (let i = 0; i < amounts.length; i++) {
    if (periods) discount = Math.exp(-growth * periods[i]);
    value += amounts[i] * discount;
    slope -= amounts[i] * discount * periodsTo(schedule, i);
    discount *= perPeriod;
  }
  return { value, slope };
}

/** The call at which a yield gives the lowest price, or undefined if that is at maturity. */
function worstCallAt(schedule: Schedule, bondYield: number): CallChance | undefined {
  const { amounts, calls = [], terms } = schedule;
  const growth = Math.log1p(bondYield / terms.frequency);
  let worst: CallChance | undefined;
  let lowest = priceAtYield(schedule, bondYield);
  let [paid, paidValue] = [0, 0];
  for (const call of calls) {
    for (; paid < call.paymentsMade; paid++) {
      paidValue += amounts[paid] * Math.exp(-growth * periodsTo(schedule, paid));
    }
    // A call in the current period has one payment, which is priced at simple interest.
    const price =
      call.day <= schedule.paymentDays[0]
        ? priceAtYield(calledOn(schedule, call), bondYield)
        : paidValue + call.amount * Math.exp(-growth * call.periods);
    if (price < lowest - PRICE_TIE) [worst, lowest] = [call, price];
  }
  return worst;
}
