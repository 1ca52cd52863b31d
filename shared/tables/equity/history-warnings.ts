import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { DAYS_PER_YEAR, isoDate } from "../../market/dates";
import { type PriceFaults, warnOfPriceFaults } from "./price-checks";
import type { HistoryEntry, Timeline, TradingDay } from "./trading-days";

/** In usual steps between dates. For daily prices it is longer than any holiday. */
const LONG_GAP = 10;

/** Dates that are further than this factor from `daysPerYear` are at another frequency. */
const FREQUENCY_SLACK = 1.3;

/** Fewer dates than this may all fall in one week, or around one holiday. */
const MIN_DATES_FOR_FREQUENCY = 20;

/** "ACME on 2030-06-20", or the date alone for a firm with no name. */
export function firmOn(firm: string, date: string): string {
  return firm ? `${firm} on ${date}` : date;
}

/** Warns of what is usable in one firm's dates, but may make its volatility wrong. */
export function warnOfHistory(
  firm: string,
  { days, gaps, repeats }: Timeline,
  faults: PriceFaults,
  daysPerYear: number,
  report: Report,
): void {
  const place = ({ day, row }: HistoryEntry): string =>
    `${firmOn(firm, isoDate(day))} (row ${row})`;
  for (const gap of gaps) report.warnOf("missing price", "passed over", place(gap));
  for (const repeat of repeats) report.warnOf("duplicate date", "counted once", place(repeat));

  const weekendTrouble =
    "making volatility too low (remove those rows, or set daysPerYear=365 and window=365)";
  warnOfPriceFaults(faults, (index) => place(days[index]), weekendTrouble, report);

  const isFrequencyRight =
    faults.filledWeekends.length > 0 || checkFrequency(firm, days, daysPerYear, report);
  const longGap = isFrequencyRight ? (LONG_GAP * DAYS_PER_YEAR) / daysPerYear : Infinity;
  for (let index = 1; index < days.length; index++) {
    const before = days[index - 1];
    const after = days[index];
    if (after.day - before.day > longGap) {
      const item = `${after.day - before.day} days up to ${place(after)}`;
      report.warnOf("long gap", "taken as one return", item);
    }
  }
}

function checkFrequency(
  firm: string,
  days: readonly TradingDay[],
  daysPerYear: number,
  report: Report,
): boolean {
  if (days.length < MIN_DATES_FOR_FREQUENCY) return true;
  const found = ((days.length - 1) * DAYS_PER_YEAR) / (days[days.length - 1].day - days[0].day);
  if (Math.abs(Math.log(found / daysPerYear)) <= Math.log(FREQUENCY_SLACK)) return true;
  const item = `${firm || "the history"} has about ${rounded(found, 3)} prices a year`;
  report.warnOf("firm", `whose dates do not fit daysPerYear=${daysPerYear}`, item);
  return false;
}
