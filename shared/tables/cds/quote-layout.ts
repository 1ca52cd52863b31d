import { type Cell, isBlankOrZero } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { CdsTerm } from "../../market/cds-dates";
import { type Day, yearsBetween } from "../../market/dates";
import { mean } from "../../numerics/statistics";
import type { Column, Row } from "../column";
import { tenorReader } from "../rates/rates";
import { readTenorHeader } from "../rates/tenor-headers";
import { readTenor } from "../tenors";
import type { FractionReader } from "../units";
import type { CdsTable } from "./cds-columns";
import { type CdsOptions, isTenor, maturityOf, termOf } from "./cds-terms";
import { basisPoints, cdsCouponReader, spreadReaders, upfrontReader } from "./cds-units";

/** A par spread, or a clean upfront beside a running coupon. All are fractions. */
export type CdsQuotePrice = { spread: number } | { upfront: number; coupon: number };

interface QuoteTerm {
  /** In years. */
  tenor: number;
  maturity?: Day;
}

/** Reads one quote of a row. */
interface QuoteReader {
  /** Those that hold its price. */
  columns: Column[];
  read: (row: Row) => QuoteTerm & { price: CdsQuotePrice };
}

/** The fixed coupons that trade, in basis points. */
const STANDARD_COUPONS = [25, 50, 100, 300, 500, 750, 1000];

export function isSpreadHeader(text: string): boolean {
  const header = readTenorHeader(text);
  return header !== undefined && (header.kind ?? "spread") === "spread";
}

/** Where a table of CDS quotes keeps its terms and prices, and which model they call for. */
export class QuoteLayout {
  /** Only under the standard model. */
  readonly tradeDate?: Day;
  readonly readers: QuoteReader[];
  private readonly upfronts?: Column;
  private readonly hasTenors: boolean;

  /** @param findTradeDate Asked only if the quotes need one. */
  constructor(
    private readonly table: CdsTable,
    rows: readonly Row[],
    private readonly options: CdsOptions,
    private readonly findTradeDate: () => Day,
  ) {
    const byTenor = table.headers.flatMap(({ text }, index) => (isSpreadHeader(text) ? index : []));
    const isWide = byTenor.length > 0 && !table.has("spread");
    const upfronts = isWide ? undefined : table.column("upfront");
    const isUsed = rows.some((row) => upfronts?.isFilled(row)) || !this.hasSpreads();
    this.upfronts = isUsed ? upfronts : undefined;
    this.hasTenors = isWide || table.has("tenor") || table.has("months");
    this.warnOfUnusedUpfronts(rows);

    this.tradeDate = this.isStandard(rows) ? findTradeDate() : undefined;
    this.readers = isWide
      ? this.wideReaders(byTenor.map((index) => table.columnAt(index)))
      : [this.longReader()];
  }

  private hasSpreads(): boolean {
    return this.table.has("spread") || (this.table.has("bidSpread") && this.table.has("askSpread"));
  }

  private isStandard(rows: readonly Row[]): boolean {
    const { cdsModel, tradeDate } = this.options;
    if (cdsModel === "simple" && this.upfronts) {
      throw new InputError(
        "Upfronts need the ISDA standard model. Remove cdsModel or, to use only the spreads, set " +
          '"map=upfront:none".',
        { argument: "options" },
      );
    }
    if (cdsModel !== undefined) return cdsModel === "isda";
    if (tradeDate !== undefined || this.upfronts) return true;
    const maturities = this.hasTenors ? undefined : this.table.column("maturity");
    return maturities !== undefined && rows.some((row) => isDate(maturities.cell(row)));
  }

  /** A row for each issuer, and a column of spreads for each tenor. */
  private wideReaders(columns: readonly Column[]): QuoteReader[] {
    return spreadReaders(this.table, columns, this.options).map((spreadOf, k) => {
      const column = columns[k];
      const years = readTenorHeader(column.header.text)?.years ?? 0;
      return {
        columns: [column],
        read: (row) => ({
          price: { spread: positiveSpread(column, spreadOf(row)) },
          ...this.atTenor(readTenor(years)),
        }),
      };
    });
  }

  /** A row for each quote. Its upfront governs, where it has a spread too. */
  private longReader(): QuoteReader {
    const { table, upfronts, options } = this;
    const names = table.has("spread")
      ? (["spread"] as const)
      : (["bidSpread", "askSpread"] as const);
    const sides = upfronts && !this.hasSpreads() ? [] : names.map((name) => table.required(name));
    const readers = spreadReaders(table, sides, options);
    const spreadOf = (row: Row): number =>
      mean(sides.map((column, k) => positiveSpread(column, readers[k](row))));
    const termOf = this.termReader();
    if (upfronts === undefined) {
      return {
        columns: sides,
        read: (row) => ({ price: { spread: spreadOf(row) }, ...termOf(row) }),
      };
    }

    const upfrontOf = upfrontReader(table, upfronts);
    const couponOf = this.couponReader(spreadOf);
    const priceOf = (row: Row): CdsQuotePrice => {
      // A blank upfront may arrive as 0. Beside a spread, a true zero means the same as a blank.
      if (!upfronts.isFilled(row) && sides.some((column) => column.isFilled(row))) {
        return { spread: spreadOf(row) };
      }
      const upfront = upfrontOf(row) ?? upfronts.missing();
      return { upfront, coupon: couponOf(row) ?? table.required("coupon").missing() };
    };
    return {
      columns: [upfronts, ...sides],
      read: (row) => ({ price: priceOf(row), ...termOf(row) }),
    };
  }

  /** Without a coupon column, the spread beside an upfront is the running coupon, if it can be one. */
  private couponReader(spreadOf: (row: Row) => number): FractionReader {
    const { table } = this;
    if (table.has("coupon") || !table.has("spread")) {
      return cdsCouponReader(table, table.required("coupon"), this.options);
    }
    table.report.warn("The spread beside each upfront was read as its running coupon.");
    return (row) => {
      const coupon = spreadOf(row);
      if (STANDARD_COUPONS.some((usual) => Math.abs(1e4 * coupon - usual) < 1e-6)) return coupon;
      throw new InputError(
        `it has an upfront, but ${basisPoints(coupon)} is not a standard coupon. Add a coupon ` +
          'column or, if the spreads are par spreads, set "map=upfront:none".',
        {},
        "ambiguous",
      );
    };
  }

  /** The standard model prefers a row's maturity date, and the simple one its tenor. */
  private termReader(): (row: Row) => QuoteTerm {
    const { table, hasTenors, tradeDate } = this;
    const maturities = hasTenors && tradeDate === undefined ? undefined : table.column("maturity");
    if (maturities === undefined) {
      const tenorOf = tenorReader(table);
      return (row) => this.atTenor(tenorOf(row));
    }
    const tenorOf = hasTenors ? tenorReader(table) : () => maturities.missing();
    const hasDates = maturities.cells().some(isDate);
    const day = tradeDate ?? (hasDates ? this.findTradeDate() : undefined);
    return (row) => {
      const cell = maturities.cell(row);
      if (isBlankOrZero(cell)) return this.atTenor(tenorOf(row));
      if (day === undefined || isTenor(cell)) {
        return this.atTenor(readTenor(cell, maturities.findMark));
      }
      return this.atTerm({ date: maturities.date(row) ?? maturities.missing() }, day);
    };
  }

  private atTenor(tenor: number): QuoteTerm {
    return this.tradeDate === undefined ? { tenor } : this.atTerm(termOf(tenor), this.tradeDate);
  }

  private atTerm(term: CdsTerm, tradeDate: Day): QuoteTerm {
    const maturity = maturityOf(term, tradeDate, this.table.report);
    return { tenor: yearsBetween(tradeDate, maturity), maturity };
  }

  private warnOfUnusedUpfronts(rows: readonly Row[]): void {
    const { table } = this;
    if (this.upfronts) return;
    const columns = table.headers.flatMap(({ key }, index) =>
      /upfront|^puf$/.test(key) ? table.columnAt(index) : [],
    );
    const filled = columns.find((column) => rows.some((row) => column.isFilled(row)));
    if (filled === undefined) return;
    table.report.warn(
      `"${filled.header.text}" was not used. If the spreads are running coupons, these default ` +
        "probabilities are wrong: give a row for each quote, with its tenor, upfront and coupon.",
      "urgent",
    );
  }
}

/** A blank may arrive as 0, and no contract trades for nothing. */
function positiveSpread(column: Column, spread: number | undefined): number {
  if (!spread) return column.missing();
  return spread > 0 ? spread : column.refuse(`${column.name} must be above zero.`);
}

/** Every way to write a date has two digits or more, which a mark for no value lacks. */
function isDate(cell: Cell): boolean {
  return !isTenor(cell) && /\d.*\d/.test(String(cell).slice(0, 40));
}
