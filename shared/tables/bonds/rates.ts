import type { Day } from "../../bonds/dates";
import { FREQUENCIES } from "../../bonds/schedule";
import { isBlank } from "../cells";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { QUOTE_DATE_NAMES } from "../headers";
import { InputError } from "../input-error";
import { LIMITS, requireWithinLimit } from "../limits";
import { RATE } from "../quantities";
import { Report } from "../report";
import { type ReadingOptions, Table } from "../table";
import { readTenor } from "../tenors";
import { fractionReaders, rateCustom } from "../units";
import { oneOf, rounded } from "../wording";
import { DEFAULT_FREQUENCY, frequencyOf } from "./conventions";
import { YEN_CONVENTIONS } from "./jsda";
import { isMinistryYieldFile, readMinistryYields } from "./ministry-yields";
import { requireOneDay, rowsOfQuoteDate } from "./quote-dates";

export const TENOR_COLUMNS = {
  tenor: ["term", "years", "tenor years", "maturity", "年限", "期間", "残存年数"],
  months: ["tenor months", "term months", "月数"],
};

export const RATE_COLUMNS = {
  ...TENOR_COLUMNS,
  zeroRate: ["zero", "zero yield", "spot rate", "spot", "ゼロレート", "スポットレート"],
  parYield: ["par", "par rate", "パーイールド", "パーレート"],
  frequency: ["freq"],
  quoteDate: QUOTE_DATE_NAMES,
};

export interface TenorRow {
  tenor: number;
  row: Row;
}

/** A table of risk-free rates, in rising order of tenor. */
export interface QuotedRates {
  kind: "zeroRate" | "parYield";
  points: { tenor: number; rate: number }[];
  /** Of the coupons behind a par yield. */
  frequency: number;
}

/** @param settlement That of the bonds to be fitted, which picks the day of the ministry's file. */
export function readRates(
  grid: Grid,
  options: ReadingOptions,
  report: Report,
  settlement?: Day,
): QuotedRates {
  if (isMinistryYieldFile(grid)) {
    const yields = readMinistryYields(grid, options, report, settlement);
    const points = inTenorOrder(yields, grid.argument);
    return { kind: "parYield", points, frequency: YEN_CONVENTIONS.frequency };
  }
  const table = new Table(grid, RATE_COLUMNS, options, report);
  const { argument } = table;
  const kind = table.has("zeroRate") ? "zeroRate" : "parYield";
  if (!table.has(kind)) {
    table.lacks("zeroRate or parYield", " under the name that says which it is");
  }
  const tenorOf = tenorReader(table);
  table.requireRows();
  const rows = rowsOfQuoteDate(table, options, report);
  requireOneDay(table, rows);
  requireWithinLimit(rows.length, LIMITS.tenorsInCurve, "tenors in a curve", argument);

  const column = table.required(kind);
  const [rateOf] = fractionReaders(table, [column], rateCustom(options));
  const points = rows.flatMap((row) => {
    const point = table.tryRow(row, () => {
      const rate = checkedRate(rateOf(row) ?? column.missing(), column);
      return { row, tenor: tenorOf(row), rate };
    });
    if (!(point instanceof InputError)) return point;
    report.leaveOut("rate", `row ${row.number}`, point);
    return [];
  });
  if (points.length === 0) {
    throw new InputError(`${argument} has no row that can be used. ${report.brief}`, { argument });
  }
  const frequency = parFrequency(table, rows[0]) ?? options.frequency ?? DEFAULT_FREQUENCY;
  return { kind, points: inTenorOrder(points, argument), frequency };
}

/** Reads a row's tenor in years, from a column of tenors or one of months. */
export function tenorReader(table: Table<"tenor" | "months">): (row: Row) => number {
  const isInMonths = !table.has("tenor") && table.has("months");
  const column = table.required(isInMonths ? "months" : "tenor");
  return (row) =>
    isBlank(column.cell(row))
      ? column.missing()
      : readTenor(column.cell(row), column.findMark, isInMonths ? 12 : 1);
}

/** Sorts by tenor, and refuses one that comes twice. */
export function inTenorOrder<Point extends TenorRow>(points: Point[], argument: string): Point[] {
  points.sort((a, b) => a.tenor - b.tenor);
  const twin = points.findIndex(({ tenor }, i) => i > 0 && tenor - points[i - 1].tenor < 1e-9);
  if (twin < 0) return points;
  const { tenor, row } = points[twin];
  throw new InputError(
    `the tenor of ${rounded(tenor)} years is also in row ${points[twin - 1].row.number}. Remove one.`,
    { argument, row: row.number, column: "tenor" },
  );
}

function checkedRate(rate: number, column: Column): number {
  if (Math.abs(rate) <= (RATE.percentPast ?? 1)) return rate;
  return column.refuse(`${column.name} comes to ${rounded(100 * rate)}%. Check its unit.`);
}

function parFrequency(table: Table<"frequency">, row: Row): number | undefined {
  const column = table.column("frequency");
  if (column?.text(row) === undefined) return undefined;
  const frequency = frequencyOf(column.cell(row));
  if (frequency !== undefined) return frequency;
  const reason = `frequency must be ${oneOf(FREQUENCIES.map(String))}.`;
  throw new InputError(reason, { argument: table.argument, row: row.number, column: "frequency" });
}
