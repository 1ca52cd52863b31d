/** A date as whole days since 1970-01-01, with no time zone. */
export type Day = number;

export interface CalendarDate {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
}

export const DAYS_PER_YEAR = 365;

const MILLISECONDS_PER_DAY = 86_400_000;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function leapYearsBefore(year: number): number {
  return Math.floor((year - 1) / 4) - Math.floor((year - 1) / 100) + Math.floor((year - 1) / 400);
}

const LEAP_YEARS_BEFORE_1970 = leapYearsBefore(1970);

export function daysInMonth(year: number, month: number): number {
  if (month === 2 && isLeapYear(year)) return 29;
  return DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1];
}

/** How many 29 Februaries fall after 1970-01-01 and on or before the date. */
export function leapDaysThrough({ year, month, day }: CalendarDate): number {
  const hasPassed = isLeapYear(year) && (month > 2 || (month === 2 && day === 29));
  return leapYearsBefore(year) - LEAP_YEARS_BEFORE_1970 + (hasPassed ? 1 : 0);
}

export function dayOf(year: number, month: number, day: number): Day {
  const leapDays = leapYearsBefore(month > 2 ? year + 1 : year) - LEAP_YEARS_BEFORE_1970;
  return 365 * (year - 1970) + leapDays + DAYS_BEFORE_MONTH[month - 1] + day - 1;
}

/** The day, or undefined for a date that does not exist, such as 30 February. */
export function existingDay(year: number, month: number, day: number): Day | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? dayOf(year, month, day) : undefined;
}

export function calendarDate(day: Day): CalendarDate {
  const date = new Date(day * MILLISECONDS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function isMonthEnd({ year, month, day }: CalendarDate): boolean {
  return day === daysInMonth(year, month);
}

export function isoDate(day: Day): string {
  return new Date(day * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

export function dayOfIsoDate(text: string): Day {
  return Date.parse(text) / MILLISECONDS_PER_DAY;
}

/** Model time: actual days over 365. */
export function yearsBetween(from: Day, to: Day): number {
  return (to - from) / DAYS_PER_YEAR;
}
