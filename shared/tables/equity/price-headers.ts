import { type Cell, isBlankOrZero, isErrorCell, plainText } from "../../base/cells";
import { range } from "../../base/collections";
import type { Grid } from "../grid";
import { QUOTE_DATE_NAMES, readHeader } from "../headers";

/** Between the words that several header rows give one column: "Close / 7203.T". */
export const LEVEL_MARK = " / ";

const DATE_KEYS = new Set(["quoteDate", ...QUOTE_DATE_NAMES].map((name) => readHeader(name).key));

/** A day's prices of one share, as a download heads them. */
const DAY_PRICE = /^(open|high|low|close|adj ?close|close\/last|始値|高値|安値|終値)$/i;
const NOT_A_PRICE =
  /^(adj\.? )?(volume|vol\.|turnover|dividends?|stock splits?|capital gains|(% ?)?(change|chg)( ?%)?|open ?int(erest)?|trades|出来高|売買高|売買代金|前日比)$/i;

export function isDayPrice(header: string): boolean {
  return header.split(LEVEL_MARK).some((level) => DAY_PRICE.test(level));
}

export function isNotAPrice(header: string): boolean {
  return header.split(LEVEL_MARK).some((level) => NOT_A_PRICE.test(level));
}

/** The grid with exactly one header row on top: made from its own rows of words, or made up. */
export function withHeader(grid: Grid): Grid {
  if (grid.firstRow === 0) return grid;
  const rows = grid.rows.length === 1 ? grid.rows[0].map((cell) => [cell]) : grid.rows;
  const last = lastHeaderRow(rows);
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const levels = last < 0 ? [] : headerRows(rows, last);

  const names = range(last < 0 ? width : Math.max(...levels.map(({ length }) => length))).map(
    (index) => {
      const words = levels.map((cells) => cells[index]).filter((cell) => !isBlankOrZero(cell));
      return plainText(words.find(isDateHeader) ?? words.map(plainText).join(LEVEL_MARK));
    },
  );
  const header = names.map((name, index) =>
    name && names.indexOf(name) === index ? name : `column ${index + 1}`,
  );
  // Rows down to the header are blanked, not dropped, so that the others keep their numbers.
  const body = rows.map((cells, index) => (index > last ? cells : []));
  return { argument: grid.argument, rows: [header, ...body], firstRow: 0 };
}

/** The last row of words above the numbers. Where every row has a word, the one that says Date. */
function lastHeaderRow(rows: Grid["rows"]): number {
  const firstData = rows.findIndex((cells) => !cells.every(isBlankOrZero) && !cells.some(isWord));
  if (firstData < 0) return rows.findIndex((cells) => cells.some(isDateHeader));
  return rows.slice(0, firstData).findLastIndex((cells) => cells.some(isWord));
}

/** Some downloads give fields and tickers a row each, and put Date alone in a row below them. */
function headerRows(rows: Grid["rows"], last: number): Grid["rows"] {
  const filled = (index: number): number =>
    (rows[index] ?? []).filter((cell) => !isBlankOrZero(cell)).length;
  let first = last;
  if (filled(last) === 1 && rows[last].some(isDateHeader)) while (filled(first - 1) > 1) first--;
  return rows.slice(first, last + 1);
}

function isWord(cell: Cell): boolean {
  return typeof cell === "string" && /^[^\d$€£¥]*\p{L}/u.test(cell) && !isErrorCell(cell);
}

function isDateHeader(cell: Cell): boolean {
  return isWord(cell) && DATE_KEYS.has(readHeader(cell).key);
}
