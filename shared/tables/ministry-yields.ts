import { type Day, isoDate } from "../bonds/dates";
import { maximum, minimum } from "../numerics/statistics";
import { isBlankOrZero, plainText } from "./cells";
import type { Row } from "./column";
import type { Grid } from "./grid";
import { readHeader } from "./headers";
import { InputError } from "./input-error";
import { PER_UNIT } from "./numbers";
import type { Report } from "./report";
import { type ReadingOptions, Table, topRows } from "./table";

// The Ministry of Finance's yields of Japanese government bonds (国債金利情報): a row a day and a
// column a tenor, in percent. They are constant-maturity yields of coupon bonds, so par yields.

const DATE_HEADER = "基準日";
const TENOR_HEADER = /^(\d{1,2})年$/;
/** CDS quotes may have a date and a few tenors too, but not every year from one to ten. */
const FIRST_HEADERS = [DATE_HEADER, ...Array.from({ length: 10 }, (_, i) => `${i + 1}年`)].join();
const NO_VALUE = "-";

/** Settlement may be a few days past the last published row, with a weekend or New Year between. */
const MOST_DAYS_STALE = 7;

type YieldTable = Table<"quoteDate">;

interface DatedRow {
  row: Row;
  day: Day;
}

export function isMinistryYieldFile(grid: Grid): boolean {
  return topRows(grid).rows.some((cells) => {
    const start = cells.findIndex((cell) => !isBlankOrZero(cell));
    const keys = cells.slice(start, start + 11).map((cell) => readHeader(cell).key);
    return keys.join() === FIRST_HEADERS;
  });
}

/**
 * One day's yields, as fractions.
 *
 * @param settlement That of the bonds to be fitted. Without bonds, an option picks the day.
 */
export function readMinistryYields(
  grid: Grid,
  options: ReadingOptions,
  report: Report,
  settlement?: Day,
): { tenor: number; rate: number; row: Row }[] {
  const table = new Table(grid, { quoteDate: [DATE_HEADER], tenor: ["1年"] }, options, report);
  table.requireRows();
  const wanted =
    settlement ??
    table.dateOption("quoteDate", options.quoteDate) ??
    table.dateOption("settlement", options.settlement);
  const { row } = rowFor(datedRows(table, report), wanted, table.argument, report);

  const points = table.headers.flatMap(({ key }, index) => {
    const tenor = Number(TENOR_HEADER.exec(key)?.[1]);
    if (!(tenor > 0) || plainText(row.cells[index]) === NO_VALUE) return [];
    const column = table.columnAt(index);
    const written = table.tryRow(row, () => column.written(row) ?? column.missing());
    if (written instanceof InputError) {
      report.leaveOut("rate", `row ${row.number}`, written);
      return [];
    }
    const unit = written.unit === "none" ? "percent" : written.unit;
    return { tenor, rate: written.value / PER_UNIT[unit], row };
  });
  if (points.length > 0) return points;
  const place = { argument: table.argument, row: row.number };
  throw new InputError("it has no yields. Pick another day.", place);
}

function datedRows(table: YieldTable, report: Report): DatedRow[] {
  const dates = table.required("quoteDate");
  return table.rows.flatMap((row) => {
    const day = table.tryRow(row, () => dates.date(row) ?? dates.missing());
    if (!(day instanceof InputError)) return { row, day };
    const isFootnote = row.cells.filter((cell) => !isBlankOrZero(cell)).length === 1;
    if (!isFootnote) report.leaveOut("row", `row ${row.number} of ${table.argument}`, day);
    return [];
  });
}

/** The wanted day's row, or else, with a warning, the last one shortly before it. */
function rowFor(
  rows: readonly DatedRow[],
  wanted: Day | undefined,
  argument: string,
  report: Report,
): DatedRow {
  const refusal = (reason: string): InputError => new InputError(reason, { argument });
  if (rows.length === 0) throw refusal(`${argument} has no row with a date. ${report.brief}`);
  const days = rows.map(({ day }) => day);
  const [first, last] = [minimum(days), maximum(days)];
  if (wanted === undefined) {
    if (first < last) {
      throw refusal(
        `${argument} holds the yields of ${rows.length} days, from ${isoDate(first)} to ` +
          `${isoDate(last)}. Pick one with the option, such as "settlement=${isoDate(last)}".`,
      );
    }
    report.warn(`The yields in ${argument} are those of ${isoDate(last)}, its only day.`);
  } else if (wanted < first) {
    throw refusal(
      `${argument} has no yields for ${isoDate(wanted)}: it starts on ${isoDate(first)}. ` +
        "Give the ministry's file of all past days.",
    );
  }

  const target = wanted ?? last;
  const latest = maximum(days.filter((day) => day <= target));
  const lack = `${argument} has no yields for ${isoDate(target)}`;
  if (target - latest > MOST_DAYS_STALE) {
    throw refusal(
      `${lack}, and its last before then, of ${isoDate(latest)}, are over ${MOST_DAYS_STALE} ` +
        "days old. Give a file that covers the day.",
    );
  }
  if (latest < target) report.warn(`${lack}, so those of ${isoDate(latest)} were used.`, "urgent");

  const [found, twin] = rows.filter(({ day }) => day === latest);
  if (twin === undefined) return found;
  throw new InputError(`${isoDate(latest)} is also in row ${found.row.number}. Remove one.`, {
    argument,
    row: twin.row.number,
  });
}
