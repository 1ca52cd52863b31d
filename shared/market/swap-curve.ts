import { findFallingRoot } from "../numerics/roots";
import { sum } from "../numerics/statistics";
import { addBusinessDays, addMonths, following, modifiedFollowing } from "./business-days";
import { type Day, DAYS_PER_YEAR, calendarDate, dayOf, yearsBetween } from "./dates";
import { type RateCurve, type RatePoint, stepCurve } from "./rate-curve";

export interface SwapConventions {
  dayCount: "ACT/360" | "ACT/365";
  /** Weekdays from the trade to the start of the swap. */
  spotLag: number;
}

/** Of overnight-index swaps, as the ISDA standard model's published results imply them. */
export const SWAP_CONVENTIONS = new Map<string, SwapConventions>([
  ["USD", { dayCount: "ACT/360", spotLag: 2 }],
  ["EUR", { dayCount: "ACT/360", spotLag: 2 }],
  ["GBP", { dayCount: "ACT/365", spotLag: 0 }],
  ["JPY", { dayCount: "ACT/365", spotLag: 2 }],
  ["CHF", { dayCount: "ACT/360", spotLag: 2 }],
  ["AUD", { dayCount: "ACT/365", spotLag: 1 }],
]);

/** A swap's fixed leg. Times are in years from the curve's day. */
interface FixedLeg {
  start: number;
  /** Its last payment's time. */
  tenor: number;
  payments: { time: number; accrual: number }[];
}

/**
 * Flat forward rates between the swaps' maturities, at which each swap is worth nothing:
 *
 *     P(start) = rate·Σ accrual_i·P(t_i) + P(maturity)
 *
 * Fixed payments are annual and run back from maturity, so a swap of a year or less has one.
 *
 * @param day The trade date. Without it, swaps start at once and every year has 365 days.
 */
export function ratesFromSwaps(
  points: readonly RatePoint[],
  conventions: SwapConventions,
  day?: Day,
): RateCurve {
  const swaps = points
    .map(({ tenor, rate }) => ({
      rate,
      ...(day === undefined ? undatedLeg(tenor, conventions) : datedLeg(tenor, conventions, day)),
    }))
    // Tenors of a few days can end on the same Monday, and one node holds one rate.
    .filter(({ tenor }, i, all) => all.slice(i + 1).every((later) => later.tenor > tenor));

  const forwards: number[] = [];
  swaps.forEach(({ rate, start, tenor, payments }, i) => {
    const lastNode = swaps[i - 1]?.tenor ?? 0;
    const known = stepCurve(swaps, [...forwards, 0]);
    const flows = [
      { time: start, amount: -1 },
      ...payments.map(({ time, accrual }) => ({ time, amount: rate * accrual })),
      { time: tenor, amount: 1 },
    ].map(({ time, amount }) => ({
      value: amount * Math.exp(-known.integral(time)),
      exposure: Math.max(0, time - lastNode),
    }));
    const forward = findFallingRoot((trial) => {
      const values = flows.map(({ value, exposure }) => value * Math.exp(-trial * exposure));
      const slope = -sum(values.map((value, k) => value * flows[k].exposure));
      return { value: sum(values), slope };
    }, rate);
    forwards.push(forward);
  });
  const forward = stepCurve(swaps, forwards);
  return { forward: forward.toData(), lastMaturity: forward.basis.end, covariance: null };
}

function datedLeg(years: number, { dayCount, spotLag }: SwapConventions, day: Day): FixedLeg {
  const spot = addBusinessDays(day, spotLag);
  const dates = [spot, ...paymentDates(spot, years)];
  const payments = dates.slice(1).map((date, i) => ({
    time: yearsBetween(day, date),
    accrual: dayCount === "ACT/360" ? (date - dates[i]) / 360 : yearOf(date) - yearOf(dates[i]),
  }));
  return { start: yearsBetween(day, spot), tenor: payments[payments.length - 1].time, payments };
}

function paymentDates(spot: Day, years: number): Day[] {
  // A tenor such as 0.083 is one month, rounded.
  const months = Math.round(12 * years);
  const isInMonths = months > 0 && Math.abs(12 * years - months) < 0.05;
  const days = Math.max(1, Math.round(DAYS_PER_YEAR * years));
  if (!isInMonths && years < 1) return [following(spot + days)];

  const dates: Day[] = [];
  for (let back = 0; ; back += 12) {
    const date = isInMonths ? addMonths(spot, months - back) : addMonths(spot + days, -back);
    if (date <= spot) return dates;
    dates.unshift(modifiedFollowing(date));
  }
}

/** The standard model reads ACT/365 as actual/actual: each day over the length of its own year. */
function yearOf(day: Day): number {
  const { year } = calendarDate(day);
  const first = dayOf(year, 1, 1);
  return year - 2000 + (day - first) / (dayOf(year + 1, 1, 1) - first);
}

function undatedLeg(tenor: number, { dayCount }: SwapConventions): FixedLeg {
  const accrualPerYear = dayCount === "ACT/360" ? DAYS_PER_YEAR / 360 : 1;
  const payments: FixedLeg["payments"] = [];
  for (let time = tenor; time > 1e-9; time--) {
    payments.unshift({ time, accrual: Math.min(time, 1) * accrualPerYear });
  }
  return { start: 0, tenor, payments };
}
