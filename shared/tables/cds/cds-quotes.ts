import { plainText } from "../../base/cells";
import { distinct, groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { type Day } from "../../market/dates";
import { mean } from "../../numerics/statistics";
import { BOND_COLUMNS, CURRENCY_NAMES, SENIORITY_NAMES } from "../bonds/bond-columns";
import { daysIn, requireOneDay, rowsOfQuoteDate } from "../bonds/quote-dates";
import type { Column, Row } from "../column";
import { fractionColumn } from "../fraction-column";
import type { Grid } from "../grid";
import { ISSUER_NAMES, QUOTE_DATE_NAMES } from "../headers";
import { RECOVERY } from "../quantities";
import {
  type TenorRow,
  TENOR_COLUMNS,
  inTenorOrder,
  isRateTable,
  tenorReader,
} from "../rates/rates";
import { readTenorHeader, tenorHeaderNames } from "../rates/tenor-headers";
import { type ReadingOptions, Table } from "../table";
import { readTenor } from "../tenors";
import { fractionReaders, spreadCustom } from "../units";

const CDS_COLUMNS = {
  ...TENOR_COLUMNS,
  spread: [
    "par spread",
    "cds spread",
    "cds",
    "mid spread",
    "quoted spread",
    "conventional spread",
    "スプレッド",
    "プレミアム",
  ],
  bidSpread: ["bid"],
  askSpread: ["ask", "offer", "offer spread"],
  issuer: [
    ...ISSUER_NAMES,
    "ticker",
    "reference entity",
    "entity",
    "name",
    "short name",
    "参照組織",
  ],
  recovery: ["assumed recovery", "cds assumed recovery", "recovery rate", "回収率"],
  quoteDate: QUOTE_DATE_NAMES,
  tier: ["seniority", ...SENIORITY_NAMES],
  currency: CURRENCY_NAMES,
  docClause: ["restructuring", "restructuring clause"],
};

/** Quotes that differ in one of these are of different contracts, and each has its own curve. */
const CONTRACT_COLUMNS = ["tier", "currency", "docClause"] as const;
const SENIOR_TIER = /^(snrfor|snr|sr|senior)/i;

/** The name of the curve of a table that names no issuer. */
const UNNAMED_ISSUER = "CDS";

export interface CdsRow extends TenorRow {
  /** A fraction. */
  spread: number;
  recovery?: number;
}

export interface CdsIssuer {
  name: string;
  /** In rising order of tenor; or the reason that they cannot be used. */
  quotes: CdsRow[] | InputError;
}

type CdsTable = Table<keyof typeof CDS_COLUMNS>;

/** Reads one quote of a row. */
interface QuoteReader {
  /** Of the mid, or of the bid and the ask. */
  columns: Column[];
  tenorOf: (row: Row) => number;
}

export interface CdsQuotes {
  issuers: CdsIssuer[];
  /** Their day, if the table gives it. */
  quoteDate?: Day;
}

/** A bonds table may have a spread column too, so a coupon and a price tell them apart. */
export function isCdsTable(grid: Grid, options: ReadingOptions): boolean {
  const names = { ...CDS_COLUMNS, ...tenorHeaderNames(grid), ...BOND_COLUMNS };
  const table = new Table(grid, names, options, new Report());
  if (table.has("price") || (table.has("coupon") && table.has("maturity"))) return false;
  const hasSides =
    table.has("bidSpread") &&
    table.has("askSpread") &&
    table.headers.some(({ key }) => key === "tenor");
  const hasQuotes =
    table.has("spread") || hasSides || table.headers.some(({ text }) => isSpreadHeader(text));
  return hasQuotes && (table.has("spread") || !isRateTable(grid, options));
}

/** One day's quotes by issuer: a row for each quote, or a row for each issuer with a column a tenor. */
export function readCdsQuotes(grid: Grid, options: ReadingOptions, report: Report): CdsQuotes {
  const table = new Table(grid, { ...CDS_COLUMNS, ...tenorHeaderNames(grid) }, options, report);
  const { argument } = table;
  const quoteReaders = findQuoteReaders(table);
  table.requireRows();
  const dates = table.column("quoteDate");
  // CDS quotes have no settlement, so that option can only mean their day.
  const isHistory = daysIn(table, dates, table.rows).length > 1;
  const picked = options.quoteDate ?? (isHistory ? options.settlement : undefined);
  const rows = rowsOfQuoteDate(table, { quoteDate: picked });
  const quoteDate = requireOneDay(table, dates, rows);
  warnOfUpfronts(table, rows);

  const columns = quoteReaders.flatMap((reader) => reader.columns);
  const readers = fractionReaders(table, columns, spreadCustom(options));
  const spreadIn = (column: Column, row: Row): number => {
    // A blank may arrive as 0, and no contract trades for nothing.
    const spread = readers[columns.indexOf(column)](row) || column.missing();
    return spread > 0 ? spread : column.refuse(`${column.name} must be above zero.`);
  };
  const nameOf = curveNameReader(table, rows);
  const recoveries = table.column("recovery");
  const recoveryOf = recoveries && fractionColumn(table, recoveries, RECOVERY);

  const quotes = rows.flatMap((row) =>
    quoteReaders.flatMap(({ columns: sides, tenorOf }) => {
      const quote = table.tryRow(row, () => {
        const spread = mean(sides.map((column) => spreadIn(column, row)));
        return {
          issuer: nameOf(row),
          row,
          tenor: tenorOf(row),
          spread,
          recovery: recoveryOf?.(row),
        };
      });
      if (!(quote instanceof InputError)) return quote;
      const isBlank = !sides.some((column) => column.isFilled(row));
      const label = `row ${row.number}`;
      if (isBlank && quoteReaders.length > 1)
        report.warnOf("quote", "left out as blank", `${sides[0].name} in ${label}`);
      else report.leaveOut("quote", label, quote);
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
  return { issuers, quoteDate };
}

function isSpreadHeader(text: string): boolean {
  const header = readTenorHeader(text);
  return header !== undefined && (header.kind ?? "spread") === "spread";
}

function findQuoteReaders(table: CdsTable): QuoteReader[] {
  const byTenor = table.headers.flatMap(({ text }, index) => (isSpreadHeader(text) ? index : []));
  if (table.has("spread") || byTenor.length === 0) {
    const names = table.has("spread")
      ? (["spread"] as const)
      : (["bidSpread", "askSpread"] as const);
    return [{ columns: names.map((name) => table.required(name)), tenorOf: tenorReader(table) }];
  }
  return byTenor.map((index) => {
    const column = table.columnAt(index);
    const years = readTenorHeader(column.header.text)?.years ?? 0;
    return { columns: [column], tenorOf: () => readTenor(years) };
  });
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
    return [issuer, ...marks.filter((mark) => !SENIOR_TIER.test(mark))].join(" ").trim();
  };
}

function warnOfUpfronts(table: CdsTable, rows: readonly Row[]): void {
  const upfronts = table.headers.flatMap(({ key }, index) =>
    /upfront|^puf$/.test(key) ? table.columnAt(index) : [],
  );
  const filled = upfronts.find((column) => rows.some((row) => column.isFilled(row)));
  if (filled === undefined) return;
  table.report.warn(
    `"${filled.header.text}" was not used. If the spreads are running coupons paid beside an ` +
      "upfront, these default probabilities are wrong: give par spreads.",
    "urgent",
  );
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
