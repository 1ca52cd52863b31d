import { plainText } from "../../base/cells";
import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import { Report } from "../../base/report";
import { rounded, someOf } from "../../base/wording";
import { type Day } from "../../market/dates";
import { BOND_COLUMNS, hasPrices } from "../bonds/bond-columns";
import { daysIn, isLatest, requireOneDay, rowsOfQuoteDate } from "../bonds/quote-dates";
import type { Column, Row } from "../column";
import { fractionColumn } from "../fraction-column";
import type { Grid } from "../grid";
import { RECOVERY } from "../quantities";
import { type TenorRow, inTenorOrder, isRateTable } from "../rates/rates";
import { tenorHeaderNames } from "../rates/tenor-headers";
import { Table } from "../table";
import { type CdsTable, CDS_COLUMNS } from "./cds-columns";
import type { CdsOptions } from "./cds-terms";
import { type CdsQuotePrice, QuoteLayout, isSpreadHeader } from "./quote-layout";
import { SUBORDINATED_RECOVERY_ADVICE, isSenior, isSubordinated } from "./tiers";

/** Quotes that differ in one of these are of different contracts, and each has its own curve. */
const CONTRACT_COLUMNS = ["tier", "currency", "docClause"] as const;

/** The name of the curve of a table that names no issuer. */
export const UNNAMED_ISSUER = "CDS";

export interface CdsRow extends TenorRow {
  price: CdsQuotePrice;
  /** Under the standard model, where `tenor` is the years from the trade date to it. */
  maturity?: Day;
  recovery?: number;
}

export interface CdsIssuer {
  name: string;
  /** In rising order of tenor; or the reason that they cannot be used. */
  quotes: CdsRow[] | InputError;
}

export interface CdsQuotes {
  issuers: CdsIssuer[];
  /** Their day, if the table gives it. */
  quoteDate?: Day;
  /** Only under the standard model. */
  tradeDate?: Day;
  /** Their currency, if the table gives one and only one. */
  currency?: string;
}

/** A bonds table may have a spread column too, so a price, or a coupon and a maturity, mark bonds. */
export function isCdsTable(grid: Grid, options: CdsOptions): boolean {
  const names = { ...CDS_COLUMNS, ...tenorHeaderNames(grid), ...BOND_COLUMNS };
  const table = new Table(grid, names, options, new Report());
  if (table.has("price")) return false;
  if (table.has("upfront") && !hasPrices(table)) return true;
  const hasTenors = table.headers.some(({ key }) => key === "tenor");
  if (table.has("coupon") && table.has("maturity")) {
    const isSaidToBeCds = hasTenors || (options.tradeDate ?? options.cdsModel) !== undefined;
    return isSaidToBeCds && table.has("spread") && !hasPrices(table);
  }
  const hasSides = table.has("bidSpread") && table.has("askSpread") && hasTenors;
  const hasQuotes =
    table.has("spread") || hasSides || table.headers.some(({ text }) => isSpreadHeader(text));
  return hasQuotes && (table.has("spread") || !isRateTable(grid, options));
}

/** One day's quotes by issuer: a row for each quote, or a row for each issuer with a column a tenor. */
export function readCdsQuotes(grid: Grid, options: CdsOptions, report: Report): CdsQuotes {
  const table = new Table(grid, { ...CDS_COLUMNS, ...tenorHeaderNames(grid) }, options, report);
  const { argument } = table;
  const { rows, quoteDate } = rowsOfOneDay(table, options);
  const layout = new QuoteLayout(table, rows, options, () =>
    tradeDateOf(table, options, quoteDate),
  );
  const { tradeDate, readers } = layout;
  const nameOf = curveNameReader(table, rows);
  const recoveries = table.column("recovery");
  const recoveryOf = recoveries && fractionColumn(table, recoveries, RECOVERY);

  const quotes = rows.flatMap((row) =>
    readers.flatMap(({ columns, read }) => {
      // Copying each quote by spreading it took a third of a long table's time.
      const quote = table.tryRow(row, () =>
        Object.assign(read(row), { issuer: nameOf(row), row, recovery: recoveryOf?.(row) }),
      );
      if (!(quote instanceof InputError)) return quote;
      const isBlank = !columns.some((column) => column.isFilled(row));
      const label = `row ${row.number}`;
      if (isBlank && readers.length > 1) {
        report.warnOf("quote", "left out as blank", `${columns[0].name} in ${label}`);
      } else report.leaveOut("quote", label, quote);
      return [];
    }),
  );
  if (quotes.length === 0) {
    throw new InputError(`${argument} has no quote that can be used. ${report.brief}`, {
      argument,
    });
  }
  const issuers = [...groupBy(quotes, ({ issuer }) => issuer)].map(([name, own]) => {
    requireWithinLimit(own.length, LIMITS.tenorsInCurve, "tenors in a curve", argument);
    return { name, quotes: table.tryRow(own[0].row, () => checked(own, argument)) };
  });
  const currencies = marksIn(table.column("currency"), rows);
  if (tradeDate !== undefined) warnOfOtherContracts(table, quotes, currencies, options);
  return {
    issuers,
    quoteDate,
    tradeDate,
    currency: currencies.length === 1 ? currencies[0] : undefined,
  };
}

function rowsOfOneDay(table: CdsTable, options: CdsOptions): { rows: Row[]; quoteDate?: Day } {
  table.requireRows();
  const dates = table.column("quoteDate");
  // CDS quotes have no settlement, so that option can only mean their day.
  const isHistory = daysIn(table, dates, table.rows).length > 1;
  const picked =
    options.quoteDate ?? (isHistory ? (options.tradeDate ?? options.settlement) : undefined);
  const rows = rowsOfQuoteDate(table, { quoteDate: picked });
  return { rows, quoteDate: requireOneDay(table, dates, rows) };
}

function tradeDateOf(table: CdsTable, options: CdsOptions, quoteDate: Day | undefined): Day {
  const day =
    table.dateOption("tradeDate", options.tradeDate) ??
    quoteDate ??
    table.dateOption("quoteDate", isLatest(options.quoteDate) ? undefined : options.quoteDate) ??
    table.dateOption("settlement", options.settlement);
  if (day !== undefined) return day;
  throw new InputError(
    'These CDS quotes need a trade date. Give the option, such as "tradeDate=2025-06-20".',
    { argument: "options" },
  );
}

/** The different values of a column such as tier or currency, in capitals. */
function marksIn(column: Column | undefined, rows: readonly Row[]): string[] {
  const filled = rows.filter((row) => column?.isFilled(row));
  return distinct(filled.map((row) => plainText(column?.cell(row) ?? null).toUpperCase()));
}

/** A fit has one rate curve and one default recovery, which do not suit every contract. */
function warnOfOtherContracts(
  table: CdsTable,
  quotes: readonly CdsRow[],
  currencies: readonly string[],
  options: CdsOptions & { recovery?: unknown },
): void {
  if (currencies.length > 1) {
    table.report.warn(
      `The quotes are in ${someOf(currencies, 5)}, but all were discounted on the same rates. ` +
        "Fit each currency's quotes with its own rates.",
    );
  }
  const withoutRecovery = quotes.flatMap(({ row, recovery }) =>
    recovery === undefined ? row : [],
  );
  const tiers = marksIn(table.column("tier"), withoutRecovery);
  if (options.recovery === undefined && tiers.some(isSubordinated)) {
    table.report.warn(SUBORDINATED_RECOVERY_ADVICE);
  }
}

/** An issuer's name, with the tier, currency or clause that tells its contracts apart, if any does. */
function curveNameReader(table: CdsTable, rows: readonly Row[]): (row: Row) => string {
  const issuers = table.column("issuer");
  const issuerOf = (row: Row): string =>
    issuers ? (issuers.label(row) ?? issuers.missing()) : UNNAMED_ISSUER;
  const columns = CONTRACT_COLUMNS.flatMap((name) => table.column(name) ?? []);
  if (columns.length === 0) return issuerOf;

  const textOf = (column: Column, row: Row): string => plainText(column.cell(row)).toUpperCase();
  const telling = new Map(
    [...groupBy(rows, (row) => table.tryRow(row, issuerOf))].map(([issuer, own]) => [
      issuer,
      columns.filter((column) => distinct(own.map((row) => textOf(column, row))).length > 1),
    ]),
  );
  return (row) => {
    const issuer = issuerOf(row);
    const marks = (telling.get(issuer) ?? []).map((column) => textOf(column, row));
    // The senior curve is the one that an issuer's name alone means.
    return [issuer, ...marks.filter((mark) => !isSenior(mark))].join(" ").trim();
  };
}

function checked(quotes: CdsRow[], argument: string): CdsRow[] {
  const [first, ...others] = quotes.filter(({ recovery }) => recovery !== undefined);
  const odd = others.find(({ recovery }) => recovery !== first.recovery);
  if (odd === undefined) return inTenorOrder(quotes, argument);
  throw new InputError(
    `recovery differs from the ${rounded(first.recovery ?? 0)} of row ${first.row.number}. ` +
      "Give an issuer one recovery.",
    { argument, row: odd.row.number, column: "recovery" },
  );
}
