import { type BondTerms, type Call, FACE, FACE_ROUNDING, NOTICE_DAYS } from "../market/bond-terms";
import { type Day, yearsBetween } from "../market/dates";
import { countDays, periodDays } from "../market/day-counts";
import type { Curve } from "../numerics/curve";
import { CouponCalendar } from "./coupon-calendar";
import { CouponPeriods } from "./coupon-periods";
import { type CallChance, type Schedule, calledOn } from "./schedule";

/** A day on which something may be paid besides a coupon. */
interface Event {
  day: Day;
  principal?: number;
  isCall?: boolean;
}

/** @param rates For a floater's later coupons. Without them, its current coupon is taken to last. */
export function buildSchedule(terms: BondTerms, rates?: Curve): Schedule {
  return isRegularBullet(terms) ? bulletSchedule(terms) : generalSchedule(terms, rates);
}

function isRegularBullet(terms: BondTerms): boolean {
  const oddPeriod =
    terms.issueDate ?? terms.firstCoupon ?? terms.lastCoupon ?? terms.nextCouponChange;
  const feature = terms.couponSteps ?? terms.repayments ?? terms.calls ?? terms.floating;
  return (oddPeriod ?? feature ?? terms.pricedTo) === undefined && !terms.tradesFlat;
}

/** The same as `generalSchedule` gives, several times faster: most bonds of a long list are such. */
function bulletSchedule(terms: BondTerms): Schedule {
  const { settlement, maturity, frequency, dayCount } = terms;
  const calendar = new CouponCalendar(maturity, terms);
  const paymentDays: Day[] = [];
  let date = maturity;
  for (; date > settlement; date = calendar.dateAt(-paymentDays.length)) paymentDays.push(date);
  paymentDays.reverse();

  const payment = terms.coupon / frequency;
  const period = periodDays(dayCount, frequency, date, paymentDays[0]);
  const accruedDays = countDays(dayCount, date, settlement);
  const countedDays = period - accruedDays;
  const isDueNow = paymentDays.length === 1 && countedDays <= 0;
  return {
    terms,
    previousCoupon: date,
    paymentDays,
    amounts: paymentDays.map((day) => (day === maturity ? payment + FACE : payment)),
    years: yearsBetween(settlement, maturity),
    accrued: (payment * accruedDays) / period,
    periodsToNextCoupon: (isDueNow ? maturity - settlement : countedDays) / period,
  };
}

function generalSchedule(terms: BondTerms, rates?: Curve): Schedule {
  const { settlement, maturity, pricedTo, repayments = [] } = terms;
  const coupons = new CouponPeriods(terms, rates);
  const listedCalls = pricedTo ? [pricedTo] : callsAfterNotice(terms);
  const events = eventsOf(terms, listedCalls);

  const paymentDays: Day[] = [];
  const [amounts, periods, faces]: number[][] = [[], [], []];
  const calls: CallChance[] = [];
  let face = FACE;
  let periodsToStart = 0;
  let nextEvent = 0;

  for (const period of coupons.periods) {
    const periodsTo = (day: Day, isLast: boolean): number =>
      period === coupons.periods[0]
        ? coupons.fromSettlement(day, isLast)
        : periodsToStart + coupons.elapsed(period, day);

    for (let day = -Infinity; day < period.end && face > 0;) {
      day = Math.min(events[nextEvent]?.day ?? Infinity, period.end);
      const event = events[nextEvent]?.day === day ? events[nextEvent++] : undefined;
      const isCouponDate = day === period.end;
      const interest = coupons.interest(period, day);
      const due = day === maturity ? face : (event?.principal ?? 0);
      const principal = due > face - FACE_ROUNDING ? face : due;
      if (isCouponDate || principal > 0) {
        paymentDays.push(day);
        // Face that is repaid between coupon dates takes its own interest with it.
        amounts.push(interest * ((isCouponDate ? face : principal) / FACE) + principal);
        periods.push(periodsTo(day, principal === face));
        faces.push(face);
        face -= principal;
      }

      const price = listedCalls.findLast((call) => call.day <= day)?.price;
      if (price === undefined || face === 0 || !(isCouponDate || event?.isCall)) continue;
      const amount = (price + (isCouponDate ? 0 : interest)) * (face / FACE);
      calls.push({ day, price, amount, periods: periodsTo(day, true), paymentsMade: faces.length });
    }
    if (pricedTo && calls.length > 0) break;
    periodsToStart = periodsTo(period.end, false);
  }

  const [current] = coupons.periods;
  const accrues = !terms.tradesFlat && settlement > current.start;
  const schedule: Schedule = {
    terms,
    previousCoupon: current.start,
    paymentDays,
    amounts,
    years: yearsBetween(settlement, paymentDays[paymentDays.length - 1]),
    accrued: accrues ? coupons.interest(current, settlement) : 0,
    periodsToNextCoupon: periods[0],
  };
  const hasOddEnd = coupons.periods[coupons.periods.length - 1].length !== 1;
  if (hasOddEnd || repayments.length > 0) schedule.periods = periods;
  if (repayments.length > 0) schedule.faces = faces;
  if (calls.length === 0) return schedule;
  return pricedTo ? calledOn(schedule, calls[0]) : { ...schedule, calls };
}

/** The schedule on these rates, which changes only that of a floater. */
export function projected(schedule: Schedule, rates: Curve): Schedule {
  return schedule.terms.floating ? buildSchedule(schedule.terms, rates) : schedule;
}

/** The listed calls that are too soon for notice, or have passed, become one at the earliest day. */
function callsAfterNotice({ calls = [], settlement }: BondTerms): readonly Call[] {
  const earliest = settlement + NOTICE_DAYS;
  const current = calls.findLast(({ day }) => day <= earliest);
  if (current === undefined) return calls;
  return [{ day: earliest, price: current.price }, ...calls.filter(({ day }) => day > earliest)];
}

function eventsOf({ repayments = [], settlement }: BondTerms, calls: readonly Call[]): Event[] {
  if (repayments.length + calls.length === 0) return [];
  const byDay = new Map<Day, Event>(repayments.map((repayment) => [repayment.day, repayment]));
  for (const { day } of calls) byDay.set(day, { ...byDay.get(day), day, isCall: true });
  return [...byDay.values()].filter(({ day }) => day > settlement).sort((a, b) => a.day - b.day);
}
