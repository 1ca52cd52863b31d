import { isBlankOrZero } from "../../base/cells";
import { distinct } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { type Day, isoDate } from "../../market/dates";
import { MAX_DAYS_STALE, wantedDay } from "../bonds/quote-dates";
import type { Column, Row } from "../column";
import type { ReadingOptions, Table } from "../table";

/**
 * The rows of one day in a table of rates: the wanted day's, or else, with a warning, those of the
 * last day in the week before it.
 *
 * @param day That of the quotes that the rates are for. Without it, an option picks the day.
 */
export function rowsOfRateDay(
  table: Table<"quoteDate">,
  dates: Column,
  rows: readonly Row[],
  options: ReadingOptions,
  day?: Day,
): { day: Day; rows: Row[] } {
  const { argument, report } = table;
  const dated = rows.flatMap((row) => {
    const own = table.tryRow(row, () => dates.date(row) ?? dates.missing());
    if (!(own instanceof InputError)) return { row, day: own };
    const isFootnote = row.cells.filter((cell) => !isBlankOrZero(cell)).length === 1;
    if (!isFootnote) report.leaveOut("row", `row ${row.number} of ${argument}`, own);
    return [];
  });
  const refusal = (reason: string): InputError => new InputError(reason, { argument });
  if (dated.length === 0) {
    throw refusal(`${argument} has no row with a date and a rate. ${report.brief}`);
  }

  const days = distinct(dated.map((own) => own.day)).sort((a, b) => a - b);
  const [first, last] = [days[0], days[days.length - 1]];
  const wanted =
    day ??
    wantedDay(table, options, () => days) ??
    table.dateOption("settlement", options.settlement);
  if (wanted === undefined && first < last) {
    throw refusal(
      `${argument} holds the rates of ${days.length} days, from ${isoDate(first)} to ` +
        `${isoDate(last)}. Pick one with the option, such as "quoteDate=${isoDate(last)}" or "quoteDate=latest".`,
    );
  }

  const target = wanted ?? last;
  const found = days.findLast((own) => own <= target);
  const lack = `${argument} has no rates for ${isoDate(target)}`;
  if (found === undefined) {
    throw refusal(`${lack}: it starts on ${isoDate(first)}. Give a file that covers the day.`);
  }
  if (target - found > MAX_DAYS_STALE) {
    throw refusal(
      `${lack}, and its last before then, of ${isoDate(found)}, are over ${MAX_DAYS_STALE} ` +
        "days old. Give a file that covers the day.",
    );
  }
  if (found < target) report.warn(`${lack}, so those of ${isoDate(found)} were used.`, "urgent");
  return { day: found, rows: dated.filter((own) => own.day === found).map(({ row }) => row) };
}
