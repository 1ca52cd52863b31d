import { type Cell, isBlankOrZero, plainText } from "../../base/cells";
import { distinct } from "../../base/collections";
import { InputError, asInputError } from "../../base/input-error";
import { someOf } from "../../base/wording";
import { type Day, isoDate } from "../../market/dates";
import type { Column, Row } from "../column";
import type { ReadingOptions, Table } from "../table";

type DatedTable = Table<"quoteDate">;

/** A quote may be this many days older than the day that it is used for: a week, with its holidays. */
export const MAX_DAYS_STALE = 7;

const AS_OF =
  /(?:\bas (?:of|at|on)(?: date)?|(?:valuation|pricing|price|holdings|report) date|\bstand|基準日)\W*(.*)$/i;

export function isLatest(quoteDate: Cell | undefined): boolean {
  return /^latest$/i.test(plainText(quoteDate ?? null));
}

/** The day that the `quoteDate` option names. "latest" is the last of `days`. */
export function wantedDay(
  table: DatedTable,
  { quoteDate }: ReadingOptions,
  days: () => readonly Day[],
): Day | undefined {
  return isLatest(quoteDate) ? days().at(-1) : table.dateOption("quoteDate", quoteDate);
}

/** The rows of the `quoteDate` option's day. Without the option or the column, every row. */
export function rowsOfQuoteDate(table: DatedTable, options: ReadingOptions): Row[] {
  const column = options.quoteDate === undefined ? undefined : table.column("quoteDate");
  const wanted = wantedDay(table, options, () => daysIn(table, column, table.rows));
  if (wanted === undefined || column === undefined) return table.rows;

  const rows = table.rows.filter((row) => {
    const day = table.tryRow(row, () => column.date(row) ?? column.missing());
    if (day instanceof InputError) table.report.leaveOut("row", `row ${row.number}`, day);
    return day === wanted;
  });
  if (rows.length > 0) return rows;
  throw new InputError(
    `${table.argument} has no rows for quoteDate ${isoDate(wanted)}. ` +
      `Its dates are ${listDays(daysIn(table, column, table.rows))}.`,
    { argument: table.argument, column: column.header.text },
  );
}

/** A curve is fitted to one day's quotes. Gives that day, if the column names it. */
export function requireOneDay(
  table: DatedTable,
  column: Column | undefined,
  rows: readonly Row[],
): Day | undefined {
  const days = daysIn(table, column, rows);
  if (days.length <= 1) return days[0];
  throw new InputError(
    `${table.argument} holds quotes of ${days.length} days (${listDays(days)}). Pick one with ` +
      `the option, such as "quoteDate=${isoDate(days[days.length - 1])}" or "quoteDate=latest". ` +
      `If "${column?.header.text}" is not the day of the quotes, set "map=quoteDate:none".`,
    { argument: table.argument, column: "quoteDate" },
  );
}

/** Oldest first. */
export function daysIn(table: DatedTable, column: Column | undefined, rows: readonly Row[]): Day[] {
  if (column === undefined) return [];
  const days = rows.map((row) => table.tryRow(row, () => column.date(row)));
  return distinct(days.filter((day) => typeof day === "number")).sort((a, b) => a - b);
}

/** The date of a title such as "Holdings as of Nov 16, 2023", which may be in the next cell. */
export function titleDay(table: DatedTable): Day | undefined {
  for (const row of table.titles) {
    const cells = row.filter((cell) => !isBlankOrZero(cell));
    for (const [index, cell] of cells.entries()) {
      const rest = AS_OF.exec(plainText(cell).slice(0, 200))?.[1].replace(/\W+$/, "");
      if (rest === undefined) continue;
      try {
        const day = table.dateOption("The title's date", rest || cells[index + 1]);
        if (day !== undefined) return day;
      } catch (error) {
        // A title that holds no clear date is only a title.
        asInputError(error);
      }
    }
  }
  return undefined;
}

function listDays(days: readonly Day[]): string {
  return someOf(days.map(isoDate), 5);
}
