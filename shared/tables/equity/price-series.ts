import { type Cell, nameKey, show } from "../../base/cells";
import { range } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { Report } from "../../base/report";
import { didYouMean, someOf } from "../../base/wording";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { QUOTE_DATE_NAMES } from "../headers";
import { AMOUNT } from "../quantities";
import { type ReadingOptions, Table } from "../table";
import { LEVEL_MARK, isDayPrice, isNotAPrice, withHeader } from "./price-headers";

/** A sample deviation needs two returns. */
const MIN_PRICES = 3;

/** A day's move by this factor is likelier a split that was not adjusted for. */
const SPLIT_FACTOR = 1.8;

export const SPLIT_TROUBLE = "as large as a share split";

/** @param move A price over the one before it. */
export function isSplitSized(move: number): boolean {
  return move > SPLIT_FACTOR || move < 1 / SPLIT_FACTOR;
}

/** Data vendors and look-ups mark a day with no value #N/A; any other error cell is a fault. */
export function isHoliday(cell: Cell): boolean {
  return typeof cell === "string" && cell.trimStart().startsWith("#N/A");
}

export interface PriceSeries {
  header: string;
  /** Oldest first if there is a date column; or the reason that the column cannot be used. */
  prices: number[] | InputError;
}

export interface PriceOptions extends ReadingOptions {
  /** The header of the one column to read. */
  column?: string;
  /** Whether the results will be shown under their headers. */
  header?: boolean;
}

/** A header is optional, and a single row is one series. Gaps are closed up, with a warning. */
export function readPriceSeries(grid: Grid, options: PriceOptions, report: Report): PriceSeries[] {
  const table = new Table(withHeader(grid), { date: QUOTE_DATE_NAMES }, options, report);
  const dates = table.column("date");
  const rows = dates ? inDateOrder(table, dates) : table.rows;
  const all = range(table.headers.length).filter((index) => index !== dates?.index);
  if (all.length === 0) table.lacks("price");
  const columns = options.column === undefined ? all : chosenColumns(table, all, options.column);
  warnOfDownload(
    columns.map((index) => table.headers[index].text),
    options,
    report,
  );

  return columns.map((index, position) => {
    const column = table.columnAt(index, "price");
    const header = column.header.text;
    // The jumps in a column of volumes are no share splits.
    const prices = readSeries(table, column, rows, isNotAPrice(header) ? new Report() : report);
    if (!(prices instanceof InputError)) return { header, prices };
    return {
      header,
      prices: new InputError(prices.reason, { ...prices.place, column: position + 1 }),
    };
  });
}

/** Under several header rows, a name may be that of a field or a ticker, and so of several columns. */
function chosenColumns(table: Table<"date">, all: readonly number[], wanted: string): number[] {
  const headers = all.map((index) => table.headers[index].text);
  const isMeant = (header: string): boolean =>
    [header, ...header.split(LEVEL_MARK)].some((name) => nameKey(name) === nameKey(wanted));
  const chosen = all.filter((_, position) => isMeant(headers[position]));
  if (chosen.length > 0) return chosen;
  throw new InputError(
    `${table.argument} has no column ${show(wanted)}.${didYouMean(wanted, headers)} Its columns are ${someOf(headers, 40)}.`,
    { argument: "options" },
  );
}

/** A whole download has several prices of one share, and columns that are no prices at all. */
function warnOfDownload(
  headers: readonly string[],
  { header }: PriceOptions,
  report: Report,
): void {
  const others = headers.filter(isNotAPrice);
  if (others.length > 0) {
    const what =
      others.length === 1
        ? "is not a price, so its result means"
        : "are not prices, so their results mean";
    report.warn(`${someOf(others, 12)} ${what} nothing.`, "urgent");
  }
  if (header || headers.length < 2 || (others.length === 0 && !headers.some(isDayPrice))) return;
  const closes = headers.filter((name) => /close|終値/i.test(name));
  const example = closes.find((name) => /adj|調整/i.test(name)) ?? closes[0] ?? headers[0];
  report.warn(
    `The results are, in order, those of ${someOf(headers, 40)}. Set "column=${example}" to ` +
      'get one, or "header=true" to label them all.',
  );
}

function readSeries(
  table: Table<"date">,
  column: Column,
  rows: readonly Row[],
  report: Report,
): number[] | InputError {
  const prices: number[] = [];
  let gaps: Row[] = [];
  const place = (row: Row): string => `row ${row.number} of ${column.header.text}`;
  for (const row of rows) {
    const price = isHoliday(column.cell(row))
      ? undefined
      : table.tryRow(row, () => column.number(row, AMOUNT));
    if (price instanceof InputError) return price;
    if (price === undefined) {
      if (prices.length > 0) gaps.push(row);
      continue;
    }
    for (const gap of gaps) report.warnOf("missing price", "passed over", place(gap));
    gaps = [];
    if (isSplitSized(price / prices[prices.length - 1])) {
      report.warnOf("price jump", SPLIT_TROUBLE, place(row));
    }
    prices.push(price);
  }
  if (prices.length >= MIN_PRICES) return prices;
  const { argument } = table;
  const reason = `${argument} needs at least ${MIN_PRICES} prices a column; got ${prices.length}.`;
  return new InputError(reason, { argument });
}

function inDateOrder(table: Table<"date">, dates: Column): Row[] {
  const dated = table.rows.map((row) => {
    const day = table.tryRow(row, () => dates.date(row) ?? dates.missing());
    if (day instanceof InputError) throw day;
    return { row, day };
  });
  dated.sort((a, b) => a.day - b.day);
  const twin = dated.findIndex(({ day }, i) => day === dated[i - 1]?.day);
  if (twin < 0) return dated.map(({ row }) => row);
  throw new InputError(
    `its date is also in row ${dated[twin - 1].row.number}. Give one row a day, one column a firm.`,
    { argument: table.argument, row: dated[twin].row.number, column: dates.header.text },
  );
}
