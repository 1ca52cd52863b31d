import { range } from "../../numerics/collections";
import { type Cell, isBlankOrZero, isErrorCell } from "../cells";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { QUOTE_DATE_NAMES } from "../headers";
import { InputError } from "../input-error";
import { AMOUNT } from "../quantities";
import type { Report } from "../report";
import { Table } from "../table";

/** A sample deviation needs two returns. */
const FEWEST_PRICES = 3;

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

/**
 * Each column of prices, oldest first if there is a date column, or the reason that it cannot be
 * used. A header is optional, and a single row is one series. Gaps are closed up, with a warning.
 */
export function readPriceSeries(grid: Grid, report: Report): (number[] | InputError)[] {
  const table = new Table(withHeader(grid), { date: QUOTE_DATE_NAMES }, {}, report);
  const dates = table.column("date");
  const rows = dates ? inDateOrder(table, dates) : table.rows;
  const columns = range(table.headers.length).filter((index) => index !== dates?.index);
  if (columns.length === 0) table.lacks("price");
  return columns.map((index, position) => {
    const series = readSeries(table, table.columnAt(index, "price"), rows, report);
    if (!(series instanceof InputError)) return series;
    return new InputError(series.reason, { ...series.place, column: position + 1 });
  });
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
  if (prices.length >= FEWEST_PRICES) return prices;
  const { argument } = table;
  const reason = `${argument} needs at least ${FEWEST_PRICES} prices a column; got ${prices.length}.`;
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

/** The grid with exactly one header row on top: its own last row of words, or one made up. */
function withHeader(grid: Grid): Grid {
  if (grid.firstRow === 0) return grid;
  const rows = grid.rows.length === 1 ? grid.rows[0].map((cell) => [cell]) : grid.rows;
  const isWord = (cell: Cell): boolean =>
    typeof cell === "string" && /^[^\d$€£¥]*\p{L}/u.test(cell) && !isErrorCell(cell);
  const firstData = rows.findIndex((cells) => !cells.every(isBlankOrZero) && !cells.some(isWord));
  const headerIndex = rows
    .slice(0, Math.max(0, firstData))
    .findLastIndex((cells) => cells.some(isWord));

  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const given = rows[headerIndex] ?? [];
  const header = range(headerIndex < 0 ? width : given.length).map((index) => {
    const isOwn = !isBlankOrZero(given[index]) && given.indexOf(given[index]) === index;
    return isOwn ? given[index] : `column ${index + 1}`;
  });
  // Rows down to the header are blanked, not dropped, so that the others keep their numbers.
  const body = rows.map((cells, index) => (index > headerIndex ? cells : []));
  return { argument: grid.argument, rows: [header, ...body], firstRow: 0 };
}
