import { type Cell, nameKey, show } from "../../base/cells";
import { range } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { Report } from "../../base/report";
import { didYouMean, someOf } from "../../base/wording";
import { type Day, isoDate } from "../../market/dates";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { QUOTE_DATE_NAMES } from "../headers";
import { AMOUNT } from "../quantities";
import { type ReadingOptions, Table } from "../table";
import { findPriceFaults, warnOfPriceFaults } from "./price-checks";
import { LEVEL_MARK, isDayPrice, isNotAPrice, withHeader } from "./price-headers";

/** A sample deviation needs two returns. */
const MIN_PRICES = 3;

/** Data vendors and look-ups mark a day with no value #N/A; any other error cell is a fault. */
export function isHoliday(cell: Cell): boolean {
  return typeof cell === "string" && cell.trimStart().startsWith("#N/A");
}

interface DatedRow {
  row: Row;
  day?: Day;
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

/** A header is optional, and a single row is one series. Gaps and filled weekends are closed up, with a warning. */
export function readPriceSeries(
  grid: Grid,
  daysPerYear: number,
  options: PriceOptions,
  report: Report,
): PriceSeries[] {
  const table = new Table(withHeader(grid), { date: QUOTE_DATE_NAMES }, options, report);
  const dates = table.column("date");
  const rows = dates ? inDateOrder(table, dates) : table.rows.map((row) => ({ row }));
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
    const prices = readSeries(
      table,
      column,
      rows,
      daysPerYear,
      isNotAPrice(header) ? new Report() : report,
    );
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
  rows: readonly DatedRow[],
  daysPerYear: number,
  report: Report,
): number[] | InputError {
  const prices: number[] = [];
  const priced: DatedRow[] = [];
  let gaps: DatedRow[] = [];
  const place = ({ row, day }: DatedRow): string =>
    `row ${row.number} of ${column.header.text}${day === undefined ? "" : ` (${isoDate(day)})`}`;
  const readPrice = (row: Row): number | undefined => column.number(row, AMOUNT);
  for (const dated of rows) {
    const { row } = dated;
    const price = isHoliday(column.cell(row)) ? undefined : table.tryRow(row, readPrice);
    if (price instanceof InputError) return price;
    if (price === undefined) {
      if (prices.length > 0) gaps.push(dated);
      continue;
    }
    for (const gap of gaps) report.warnOf("missing price", "passed over", place(gap));
    gaps = [];
    prices.push(price);
    priced.push(dated);
  }
  if (prices.length < MIN_PRICES) {
    const { argument } = table;
    const reason = `${argument} needs at least ${MIN_PRICES} prices a column; got ${prices.length}.`;
    return new InputError(reason, { argument });
  }

  // Without dates, a row's place in the table tells its weekday, even after a blank.
  const days = priced.map(({ row, day }) => day ?? row.number);
  const faults = findPriceFaults({ price: prices, day: days }, daysPerYear);
  warnOfPriceFaults(faults, (index) => place(priced[index]), "which were passed over", report);
  const filled = new Set(faults.filledWeekends);
  return prices.filter((_, index) => !filled.has(index));
}

function inDateOrder(table: Table<"date">, dates: Column): DatedRow[] {
  const dated = table.rows.map((row) => {
    const day = table.tryRow(row, () => dates.date(row) ?? dates.missing());
    if (day instanceof InputError) throw day;
    return { row, day };
  });
  dated.sort((a, b) => a.day - b.day);
  const twin = dated.findIndex(({ day }, i) => day === dated[i - 1]?.day);
  if (twin < 0) return dated;
  throw new InputError(
    `its date is also in row ${dated[twin - 1].row.number}. Give one row a day, one column a firm.`,
    { argument: table.argument, row: dated[twin].row.number, column: dates.header.text },
  );
}
