import { type Day, isoDate } from "../../bonds/dates";
import { distinct } from "../../numerics/collections";
import type { Row } from "../column";
import { InputError } from "../input-error";
import type { Report } from "../report";
import type { ReadingOptions, Table } from "../table";
import { someOf } from "../wording";

type DatedTable = Table<"quoteDate">;

/** The rows of the `quoteDate` option's day. Without the option or the column, every row. */
export function rowsOfQuoteDate(table: DatedTable, options: ReadingOptions, report: Report): Row[] {
  const wanted = table.dateOption("quoteDate", options.quoteDate);
  const column = wanted === undefined ? undefined : table.column("quoteDate");
  if (wanted === undefined || column === undefined) return table.rows;

  const rows = table.rows.filter((row) => {
    const day = table.tryRow(row, () => column.date(row) ?? column.missing());
    if (day instanceof InputError) report.leaveOut("row", `row ${row.number}`, day);
    return day === wanted;
  });
  if (rows.length > 0) return rows;
  throw new InputError(
    `${table.argument} has no rows for quoteDate ${isoDate(wanted)}. ` +
      `Its dates are ${listDays(quoteDates(table, table.rows))}.`,
    { argument: table.argument, column: column.header.text },
  );
}

/** A curve is fitted to one day's quotes. Gives that day, if the table names it. */
export function requireOneDay(table: DatedTable, rows: readonly Row[]): Day | undefined {
  const days = quoteDates(table, rows);
  if (days.length <= 1) return days[0];
  throw new InputError(
    `${table.argument} holds quotes of ${days.length} days (${listDays(days)}). ` +
      `Pick one with the option, such as "quoteDate=${isoDate(days[days.length - 1])}".`,
    { argument: table.argument, column: "quoteDate" },
  );
}

function quoteDates(table: DatedTable, rows: readonly Row[]): Day[] {
  const column = table.column("quoteDate");
  if (column === undefined) return [];
  const days = rows.map((row) => table.tryRow(row, () => column.date(row)));
  return distinct(days.filter((day) => typeof day === "number")).sort((a, b) => a - b);
}

function listDays(days: readonly Day[]): string {
  return someOf(days.map(isoDate), 5);
}
