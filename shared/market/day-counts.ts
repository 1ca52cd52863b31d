import { type CalendarDate, type Day, calendarDate, isMonthEnd, leapDaysThrough } from "./dates";

export const DAY_COUNTS = ["ACT/ACT", "30/360", "30E/360", "ACT/365", "ACT/360", "NL/365"] as const;
export type DayCount = (typeof DAY_COUNTS)[number];

/** The days from one date to a later one, as the convention counts them. */
export function countDays(dayCount: DayCount, from: Day, to: Day): number {
  switch (dayCount) {
    case "30/360":
      return usThirtyDays(calendarDate(from), calendarDate(to));
    case "30E/360":
      return europeanThirtyDays(calendarDate(from), calendarDate(to));
    case "NL/365":
      return to - from - leapDaysThrough(calendarDate(to)) + leapDaysThrough(calendarDate(from));
    default:
      return to - from;
  }
}

/** The length of a coupon period in days, as Excel's COUPDAYS gives it. */
export function periodDays(dayCount: DayCount, frequency: number, start: Day, end: Day): number {
  if (dayCount === "ACT/ACT") return end - start;
  return (dayCount.endsWith("360") ? 360 : 365) / frequency;
}

/**
 * Excel's basis 0. A start on the 31st or on February's last day counts as the 30th. An end on the
 * 31st does so only if the start was written as the 30th or 31st.
 */
function usThirtyDays(from: CalendarDate, to: CalendarDate): number {
  const startsAtFebruaryEnd = from.month === 2 && isMonthEnd(from);
  const bothAtFebruaryEnd = startsAtFebruaryEnd && to.month === 2 && isMonthEnd(to);
  const fromDay = startsAtFebruaryEnd ? 30 : Math.min(from.day, 30);
  const toDay = bothAtFebruaryEnd || (to.day === 31 && from.day >= 30) ? 30 : to.day;
  return 30 * monthsBetween(from, to) + toDay - fromDay;
}

/** Excel's basis 4: any 31st counts as the 30th. */
function europeanThirtyDays(from: CalendarDate, to: CalendarDate): number {
  return 30 * monthsBetween(from, to) + Math.min(to.day, 30) - Math.min(from.day, 30);
}

function monthsBetween(from: CalendarDate, to: CalendarDate): number {
  return 12 * (to.year - from.year) + to.month - from.month;
}
