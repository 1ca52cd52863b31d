import { groupBy } from "../../numerics/collections";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { ISSUER_NAMES, QUOTE_DATE_NAMES } from "../headers";
import { InputError } from "../input-error";
import { LIMITS, requireWithinLimit } from "../limits";
import { RECOVERY } from "../quantities";
import { Report } from "../report";
import { type ReadingOptions, Table } from "../table";
import { readTenor } from "../tenors";
import { fractionReaders, spreadCustom } from "../units";
import { rounded } from "../wording";
import { BOND_COLUMNS } from "./bond-columns";
import { isMinistryYieldFile } from "./ministry-yields";
import { requireOneDay, rowsOfQuoteDate } from "./quote-dates";
import { type TenorRow, TENOR_COLUMNS, inTenorOrder, tenorReader } from "./rates";

const CDS_COLUMNS = {
  ...TENOR_COLUMNS,
  spread: ["par spread", "cds spread", "cds", "mid spread", "スプレッド", "プレミアム"],
  issuer: [...ISSUER_NAMES, "ticker", "reference entity", "entity", "name", "参照組織"],
  recovery: ["assumed recovery", "recovery rate", "回収率"],
  quoteDate: QUOTE_DATE_NAMES,
};

/** 5Y, spread5y, CDS 6M, 5年: the header of a column of quotes at one tenor. */
const TENOR_HEADER =
  /^(?:(?:par ?)?spread|cds)?[ _]*(\d+(?:\.\d+)? ?(?:y|yrs?|years?|m|mos?|months?|年|[ヶヵかカ]月))(?![a-z])(?:[ _]*spread)?[ _([]*(?:%|bps?)?[)\]]?$/i;

/** So that a header row of nothing but tenors is found below title rows. */
const USUAL_TENORS = { usualTenor: ["1y", "3y", "5y", "10y"] };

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

/** One column of spreads, and how to tell the tenor of a row in it. */
interface SpreadColumn {
  column: Column;
  tenorOf: (row: Row) => number;
}

/** A bonds table may have a spread column too, so a coupon and a price tell them apart. */
export function isCdsTable(grid: Grid): boolean {
  if (isMinistryYieldFile(grid)) return false;
  const names = { ...CDS_COLUMNS, ...USUAL_TENORS, ...BOND_COLUMNS };
  const table = new Table(grid, names, {}, new Report());
  if (table.has("price") || (table.has("coupon") && table.has("maturity"))) return false;
  return table.has("spread") || table.headers.some(({ text }) => TENOR_HEADER.test(text));
}

export function cdsTable(grid: Grid, options: ReadingOptions, report: Report): CdsTable {
  return new Table(grid, { ...CDS_COLUMNS, ...USUAL_TENORS }, options, report);
}

/** One day's quotes by issuer: a row for each quote, or a row for each issuer with a column a tenor. */
export function readCdsQuotes(grid: Grid, options: ReadingOptions, report: Report): CdsIssuer[] {
  const table = cdsTable(grid, options, report);
  const { argument } = table;
  const spreadColumns = findSpreadColumns(table);
  table.requireRows();
  const rows = rowsOfQuoteDate(table, options, report);
  requireOneDay(table, rows);

  const columns = spreadColumns.map(({ column }) => column);
  const readers = fractionReaders(table, columns, spreadCustom(options));
  const [issuers, recoveries] = [table.column("issuer"), table.column("recovery")];

  const quotes = rows.flatMap((row) =>
    spreadColumns.flatMap(({ column, tenorOf }, k) => {
      const quote = table.tryRow(row, () => {
        const issuer = issuers ? (issuers.label(row) ?? issuers.missing()) : UNNAMED_ISSUER;
        // A blank may arrive as 0, and no contract trades for nothing.
        const spread = readers[k](row) || column.missing();
        if (spread < 0) column.refuse(`${column.name} must be above zero.`);
        const recovery = recoveries?.number(row, RECOVERY);
        return { issuer, row, tenor: tenorOf(row), spread, recovery };
      });
      if (!(quote instanceof InputError)) return quote;
      report.leaveOut("quote", `row ${row.number}`, quote);
      return [];
    }),
  );
  if (quotes.length === 0) {
    throw new InputError(`${argument} has no quote that can be used. ${report.brief}`, {
      argument,
    });
  }
  return [...groupBy(quotes, ({ issuer }) => issuer)].map(([name, own]) => {
    requireWithinLimit(own.length, LIMITS.tenorsInCurve, "tenors in a curve", argument);
    return { name, quotes: table.tryRow(own[0].row, () => checked(own, argument)) };
  });
}

function findSpreadColumns(table: CdsTable): SpreadColumn[] {
  if (table.has("spread")) {
    return [{ column: table.required("spread"), tenorOf: tenorReader(table) }];
  }
  return table.headers.flatMap(({ text }, index) => {
    const written = TENOR_HEADER.exec(text)?.[1];
    return written ? { column: table.columnAt(index), tenorOf: () => readTenor(written) } : [];
  });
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
