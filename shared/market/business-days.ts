import { type Day, calendarDate, dayOf, daysInMonth } from "./dates";

/** Whether a weekday is a holiday. */
export type Holidays = (day: Day) => boolean;

export const NO_HOLIDAYS: Holidays = () => false;

const MONDAY = 1;
const SATURDAY = 6;
const SUNDAY = 0;

export function listedHolidays(days: readonly Day[]): Holidays {
  const listed = new Set(days);
  return (day) => listed.has(day);
}

/** 0 for Sunday to 6 for Saturday. Day 0 was a Thursday. */
function dayOfWeek(day: Day): number {
  return (((day + 4) % 7) + 7) % 7;
}

function isBusinessDay(day: Day, isHoliday: Holidays): boolean {
  const weekday = dayOfWeek(day);
  return weekday !== SATURDAY && weekday !== SUNDAY && !isHoliday(day);
}

/** The day itself if it is a business day, or else the next one. */
export function following(day: Day, holidays = NO_HOLIDAYS): Day {
  let moved = day;
  while (!isBusinessDay(moved, holidays)) moved++;
  return moved;
}

/** The following weekday, unless that is in the next month: then the one before. */
export function modifiedFollowing(day: Day): Day {
  let moved = following(day);
  if (moved === day || calendarDate(moved).month === calendarDate(day).month) return moved;
  moved = day;
  while (!isBusinessDay(moved, NO_HOLIDAYS)) moved--;
  return moved;
}

export function addBusinessDays(day: Day, count: number, holidays = NO_HOLIDAYS): Day {
  let moved = day;
  for (let step = 0; step < count; step++) moved = following(moved + 1, holidays);
  return moved;
}

/** The same day of the month, or the month's last day if it has no such day. */
export function addMonths(from: Day, months: number): Day {
  const date = calendarDate(from);
  const index = 12 * date.year + date.month - 1 + months;
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  return dayOf(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/**
 * Tokyo's calendar as the ISDA standard model has it: only the holidays that delay a payment due
 * on 20 March or 20 September. Its published results count all others, such as Golden Week, as
 * business days.
 */
export const TOKYO_CDS_HOLIDAYS: Holidays = (day) => {
  const { year, month } = calendarDate(day);
  if (month !== 3 && month !== 9) return false;
  const due = dayOf(year, month, 20);
  return day >= due && day < following(due, listedHolidays(equinoxHolidays(year, month)));
};

/** Japan's public holidays in March or September. The equinoxes' formula holds from 1980 to 2099. */
function equinoxHolidays(year: number, month: 3 | 9): Day[] {
  const drift = 0.242194 * (year - 1980) - Math.floor((year - 1980) / 4);
  const equinox = dayOf(year, month, Math.floor((month === 3 ? 20.8431 : 23.2488) + drift));
  const observed = dayOfWeek(equinox) === SUNDAY ? equinox + 1 : equinox;
  if (month === 3) return [observed];

  // Respect for the Aged Day is the third Monday, and a day between two holidays is one too.
  const fifteenth = dayOf(year, month, 15);
  const thirdMonday = fifteenth + ((MONDAY - dayOfWeek(fifteenth) + 7) % 7);
  return [thirdMonday, observed, ...(equinox - thirdMonday === 2 ? [thirdMonday + 1] : [])];
}
