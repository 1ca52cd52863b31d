import { isBlankOrZero } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { someOf } from "../../base/wording";
import { type Day, isoDate } from "../../market/dates";
import { commonest } from "../../numerics/statistics";
import type { Row } from "../column";
import type { ReadingOptions } from "../table";
import { SETTLEMENT_SPAN_DAYS } from "./bond-dates";
import type { BondTable } from "./bond-table";
import { wantedDay } from "./quote-dates";

/** One day's rows of a bonds table that may hold many. */
export interface QuoteDay {
  /** Its quoteDate, or else its commonest settlement. */
  date: Day;
  rows: Row[];
}

interface DatedRow {
  row: Row;
  date: Day;
}

/** The table's days, oldest first: by quoteDate, or else by settlement. */
export function splitIntoDays(bonds: BondTable): QuoteDay[] {
  const { table, dates, report } = bonds;
  const hasQuoteDates = dates.quoteDates?.cells().some((cell) => !isBlankOrZero(cell));
  const column = hasQuoteDates ? dates.quoteDates : undefined;

  const dated = table.rows.flatMap((row) => {
    const date = table.tryRow(row, () =>
      column ? (column.date(row) ?? column.missing()) : dates.settlement(row),
    );
    if (!(date instanceof InputError)) return { row, date };
    report.leaveOut("row", `row ${row.number}`, date);
    return [];
  });
  const byDate = [...groupBy(dated, ({ date }) => date).values()];
  byDate.sort(([a], [b]) => a.date - b.date);

  return (hasQuoteDates ? byDate : joinSettlements(byDate, bonds)).map((own) => ({
    date: commonest(own.map(({ date }) => date)),
    rows: own.map(({ row }) => row).sort((a, b) => a.number - b.number),
  }));
}

/** The day that the `quoteDate` option picks, or all of them. */
export function pickDays(
  days: QuoteDay[],
  { table }: BondTable,
  options: ReadingOptions,
): QuoteDay[] {
  const wanted = wantedDay(table, options, () => days.map(({ date }) => date));
  if (wanted === undefined) return days;
  const picked = days.filter(({ date }) => date === wanted);
  if (picked.length > 0) return picked;
  const dates = days.map(({ date }) => isoDate(date));
  throw new InputError(
    `quoteDate ${isoDate(wanted)} is not a day of ${table.argument}. Its days are ` +
      `${someOf(dates, 5)}.`,
    { argument: "options" },
  );
}

/** Governments often settle sooner, so close dates are one day's, until a bond comes again. */
function joinSettlements(byDate: readonly DatedRow[][], bonds: BondTable): DatedRow[][] {
  const days: DatedRow[][][] = [];
  let seen = new Set<string>();
  for (const own of byDate) {
    const keys = own.map(({ row }) => bonds.keyOf(row));
    const current = days.at(-1);
    const isClose = current && own[0].date - current[0][0].date <= SETTLEMENT_SPAN_DAYS;
    if (isClose && !keys.some((key) => seen.has(key))) current.push(own);
    else {
      days.push([own]);
      seen = new Set();
    }
    for (const key of keys) seen.add(key);
  }
  return days.map((day) => day.flat());
}
