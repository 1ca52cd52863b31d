import { type Day, isoDate } from "../../bonds/dates";
import { groupBy } from "../../numerics/collections";
import { commonest } from "../../numerics/statistics";
import { SETTLEMENT_SPAN_DAYS } from "./bond-market";
import type { BondTable } from "./bond-table";
import { isBlankOrZero, isErrorCell, nameKey } from "../cells";
import type { Row } from "../column";
import { InputError } from "../input-error";
import type { Report } from "../report";
import type { ReadingOptions } from "../table";
import { someOf } from "../wording";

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
export function splitIntoDays(
  bonds: BondTable,
  options: ReadingOptions,
  report: Report,
): QuoteDay[] {
  const { table } = bonds;
  const quoteDates = bonds.column("quoteDate");
  const hasQuoteDates = quoteDates?.cells().some((cell) => !isBlankOrZero(cell));
  const column = hasQuoteDates ? quoteDates : bonds.column("settlement");
  const fallback = hasQuoteDates ? undefined : table.dateOption("settlement", options.settlement);

  const dated = table.rows.flatMap((row) => {
    const date = table.tryRow(
      row,
      () => column?.date(row) ?? fallback ?? (column ?? bonds.required("settlement")).missing(),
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
  const wanted = table.dateOption("quoteDate", options.quoteDate);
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

/** What tells a bond from others across days: its id, or else its issuer and terms. */
export function bondKey(bonds: BondTable, row: Row): string {
  const id = bonds.column("id")?.cell(row);
  const cells =
    isBlankOrZero(id) || isErrorCell(id)
      ? (["issuer", "coupon", "maturity"] as const).map((name) => bonds.column(name)?.cell(row))
      : [id];
  return nameKey(cells.join("|"));
}

/** Governments often settle sooner, so close dates are one day's, until a bond comes again. */
function joinSettlements(byDate: readonly DatedRow[][], bonds: BondTable): DatedRow[][] {
  const days: DatedRow[][][] = [];
  let seen = new Set<string>();
  for (const own of byDate) {
    const keys = own.map(({ row }) => bondKey(bonds, row));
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
