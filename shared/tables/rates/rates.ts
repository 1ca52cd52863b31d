import { isBlank } from "../../base/cells";
import { InputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import { Report } from "../../base/report";
import { counted, oneOf, rounded } from "../../base/wording";
import { FREQUENCIES } from "../../market/bond-terms";
import { type Day } from "../../market/dates";
import type { SwapConventions } from "../../market/swap-curve";
import { BOND_COLUMNS, CURRENCY_NAMES } from "../bonds/bond-columns";
import { DEFAULT_FREQUENCY, frequencyOf } from "../bonds/conventions";
import { daysIn, rowsOfQuoteDate } from "../bonds/quote-dates";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { QUOTE_DATE_NAMES } from "../headers";
import { RATE } from "../quantities";
import { type ReadingOptions, Table } from "../table";
import { readTenor } from "../tenors";
import { fractionReaders, rateCustom } from "../units";
import { DISCOUNT, DISCOUNT_NAMES, readDiscountFactors } from "./discount-factors";
import { rowsOfCurrency } from "./rate-currency";
import { rowsOfRateDay } from "./rate-days";
import { type DayOfQuotes, RateHistory } from "./rate-history";
import { SWAP_RATE_NAMES, swapConventionsOf } from "./swap-conventions";

export const TENOR_COLUMNS = {
  tenor: ["term", "years", "tenor years", "maturity", "年限", "期間", "残存年数"],
  months: ["tenor months", "term months", "月数"],
};

const RATE_COLUMNS = {
  ...TENOR_COLUMNS,
  zeroRate: ["zero", "zero yield", "spot rate", "spot", "ゼロレート", "スポットレート"],
  parYield: ["par", "par rate", "パーイールド", "パーレート"],
  /** Taken as a par yield, which is what a terminal's curve shows. */
  yield: ["mid yield", "ytm", "yield to maturity", "利回り"],
  discount: DISCOUNT_NAMES,
  swapRate: SWAP_RATE_NAMES,
  frequency: ["freq", "fixed frequency"],
  dayCount: [],
  currency: CURRENCY_NAMES,
  /** Only a bond list has one. */
  coupon: BOND_COLUMNS.coupon.filter((name) => name !== "interest rate"),
  quoteDate: QUOTE_DATE_NAMES,
};

export interface TenorRow {
  tenor: number;
  row: Row;
}

interface RateRow extends TenorRow {
  rate: number;
}

/** A table of risk-free rates, in rising order of tenor. */
export interface QuotedRates {
  kind: "zeroRate" | "parYield" | "swapRate";
  /** Their currency, if the table gives it. */
  currency?: string;
  /** Only swap rates have them. */
  conventions?: SwapConventions;
  /** Their day, if the table gives it. */
  day?: Day;
  points: { tenor: number; rate: number }[];
  /** Of the coupons behind a par yield. */
  frequency: number;
}

type RatesTable = Table<keyof typeof RATE_COLUMNS>;

const RATE_KINDS = ["zeroRate", "parYield", "yield", "discount", "swapRate"] as const;

/** Whether a table is one of rates, and not of bonds or CDS quotes. */
export function isRateTable(grid: Grid, options: ReadingOptions): boolean {
  const table = new Table(grid, RATE_COLUMNS, options, new Report());
  if (table.has("coupon")) return false;
  const hasTenors = table.has("tenor") || table.has("months") || table.has("discount");
  if (hasTenors && RATE_KINDS.some((kind) => table.has(kind))) return true;
  return new RateHistory(grid, options, new Report()).isSurelyRates();
}

/** @param quotes The day of the bonds or CDS that the rates are for, which picks one of many days. */
export function readRates(
  grid: Grid,
  options: ReadingOptions,
  report: Report,
  quotes: DayOfQuotes = {},
): QuotedRates {
  const table = new Table(grid, RATE_COLUMNS, options, report);
  const column = RATE_KINDS.find((kind) => table.has(kind));
  const day = quotes.quoteDate ?? quotes.settlement;
  const wantedCurrency = quotes.currency ?? options.currency?.toUpperCase();
  const sorted = (points: RateRow[]): RateRow[] => {
    const { argument } = grid;
    if (points.length === 0) {
      throw new InputError(`${argument} has no row that can be used. ${report.brief}`, {
        argument,
      });
    }
    requireWithinLimit(points.length, LIMITS.tenorsInCurve, "tenors in a curve", argument);
    return inTenorOrder(points, argument);
  };

  if (column === undefined) {
    const history = new RateHistory(grid, options, report);
    if (!history.hasTenors) refuseUnnamedRates(table);
    const read = history.read(quotes);
    return {
      kind: history.kind,
      day: read.day,
      points: sorted(read.points),
      frequency: DEFAULT_FREQUENCY,
    };
  }
  const isByDate =
    column === "discount" &&
    !table.headers.some(({ key }) => /^(tenor|years|months|term)/.test(key));
  if (isByDate) {
    const read = readDiscountFactors(grid, options, report, { day, currency: wantedCurrency });
    return {
      kind: "zeroRate",
      currency: read.currency,
      day: read.day,
      points: sorted(read.points),
      frequency: DEFAULT_FREQUENCY,
    };
  }

  table.requireRows();
  const { currency, rows: ownRows } = rowsOfCurrency(table, wantedCurrency);
  const { day: ownDay, rows } = rowsOfOneDay(table, ownRows, options, day);
  requireWithinLimit(rows.length, LIMITS.tenorsInCurve, "tenors in a curve", grid.argument);
  const points = sorted(readPoints(table, column, rows, options));
  if (column === "swapRate") {
    const conventions = swapConventionsOf(table, rows, currency ?? wantedCurrency);
    return { kind: column, currency, conventions, day: ownDay, points, frequency: 1 };
  }
  const frequency = parFrequency(table, rows[0]) ?? options.frequency ?? DEFAULT_FREQUENCY;
  if (column === "yield") {
    const { text } = table.required(column).header;
    report.warn(
      `"${text}" was read as par yields with ${counted(frequency, "coupon")} a year. The frequency ` +
        `option changes that. "map=zeroRate:${text}" reads them as continuous zero rates, and ` +
        `"map=swapRate:${text}" as swap rates.`,
    );
  }
  return {
    kind: column === "parYield" || column === "yield" ? "parYield" : "zeroRate",
    currency,
    day: ownDay,
    points,
    frequency,
  };
}

/** A table of one day serves for any day: the user chose it. */
function rowsOfOneDay(
  table: RatesTable,
  rows: Row[],
  options: ReadingOptions,
  day?: Day,
): { day?: Day; rows: Row[] } {
  const dates = table.column("quoteDate");
  const days = daysIn(table, dates, rows);
  if (dates === undefined || days.length === 0) return { rows };
  if (days.length > 1) return rowsOfRateDay(table, dates, rows, options, day);
  const picked = new Set(rowsOfQuoteDate(table, options));
  return { day: days[0], rows: rows.filter((row) => picked.has(row)) };
}

function readPoints(
  table: RatesTable,
  kind: (typeof RATE_KINDS)[number],
  rows: readonly Row[],
  options: ReadingOptions,
): RateRow[] {
  const tenorOf = tenorReader(table);
  const column = table.required(kind);
  const [rateOf] =
    kind === "discount"
      ? [
          (row: Row): number =>
            -Math.log(column.number(row, DISCOUNT) ?? column.missing()) / tenorOf(row),
        ]
      : fractionReaders(table, [column], rateCustom(options));
  return rows.flatMap((row) => {
    const point = table.tryRow(row, () => {
      const rate = checkedRate(rateOf(row) ?? column.missing(), column);
      return { row, tenor: tenorOf(row), rate };
    });
    if (!(point instanceof InputError)) return point;
    table.report.leaveOut("rate", `row ${row.number}`, point);
    return [];
  });
}

function refuseUnnamedRates(table: RatesTable): never {
  const guess =
    table
      .unknownColumns()
      .map((index) => table.headers[index].text)
      .at(-1) ?? "HEADER";
  return table.lacks(
    "zeroRate or parYield",
    `, or say which a column holds, with "map=zeroRate:${guess}" or "map=parYield:${guess}" ` +
      `(for swaps, "map=swapRate:${guess}")`,
  );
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
