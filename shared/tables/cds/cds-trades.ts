import { isBlankOrZero } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { CdsTerm } from "../../market/cds-dates";
import type { Day } from "../../market/dates";
import { isLatest } from "../bonds/quote-dates";
import type { Column, Row } from "../column";
import { fractionColumn } from "../fraction-column";
import { ANY_NUMBER, RECOVERY } from "../quantities";
import { creditSide } from "../sides";
import type { Table } from "../table";
import type { FractionReader } from "../units";
import { CDS_TRADE_COLUMNS } from "./cds-columns";
import {
  type CdsOptions,
  currencyOption,
  isTenor,
  maturityOf,
  readCdsTenor,
  readCurrency,
} from "./cds-terms";
import { cdsCouponReader, spreadReaders, upfrontReader } from "./cds-units";

type TradeColumn = keyof typeof CDS_TRADE_COLUMNS;

const DEFAULT_NOTIONAL = 10_000_000;

/** A contract and its quote. Rates, spreads and upfronts are fractions. */
export interface CdsTrade {
  issuer?: string;
  tier?: string;
  currency?: string;
  tradeDate: Day;
  maturity: Day;
  coupon: number;
  recovery?: number;
  spread?: number;
  upfront?: number;
}

/** Reads the CDS in a table's rows. Each method throws an InputError for a row that it cannot use. */
export class CdsTradeReader {
  private readonly columns: Partial<Record<TradeColumn, Column>> = {};
  private readonly couponOf: FractionReader;
  private readonly spreadOf?: FractionReader;
  private readonly upfrontOf?: FractionReader;
  private readonly recoveryOf?: FractionReader;
  private readonly tradeDate?: Day;
  private readonly currency?: string;

  /** @param defaultDay The trade date where neither a column nor an option gives one. */
  constructor(
    private readonly table: Table<TradeColumn>,
    options: CdsOptions,
    defaultDay?: Day,
  ) {
    for (const name of Object.keys(CDS_TRADE_COLUMNS) as TradeColumn[]) {
      this.columns[name] = table.column(name);
    }
    const { maturity, tenor, spread, upfront, recovery, tradeDate } = this.columns;
    if (!maturity && !tenor) table.lacks("maturity", " with dates, or with tenors such as 5Y");
    this.couponOf = cdsCouponReader(table, table.required("coupon"), options);
    this.spreadOf = spread && spreadReaders(table, [spread], options)[0];
    this.upfrontOf = upfront && upfrontReader(table, upfront);
    this.recoveryOf = recovery && fractionColumn(table, recovery, RECOVERY);
    this.currency = currencyOption(options);

    const givenDay = table.dateOption("tradeDate", options.tradeDate);
    this.tradeDate =
      givenDay ??
      table.dateOption("quoteDate", isLatest(options.quoteDate) ? undefined : options.quoteDate) ??
      table.dateOption("settlement", options.settlement) ??
      defaultDay;
    if (!tradeDate && this.tradeDate === undefined) {
      table.lacks("tradeDate", ', or give the option, such as "tradeDate=2025-06-20"');
    }
    if (givenDay !== undefined && table.rows.some((row) => this.hasOtherDay(row, givenDay))) {
      table.report.warn(
        `Rows with a date under "${tradeDate?.header.text}" were valued on that day, not on the ` +
          "tradeDate option's. To value them all on the option's day, set \"map=tradeDate:none\".",
        "urgent",
      );
    }
  }

  /** The row's id, or else its issuer, or else its number. */
  id(row: Row): string {
    const { id, issuer } = this.columns;
    const named = [id, issuer].find((column) => column?.isFilled(row));
    return named ? String(named.cell(row)).trim() : `row ${row.number}`;
  }

  trade(row: Row): CdsTrade {
    const { issuer, tier, currency, tradeDate: dates } = this.columns;
    const tradeDate = dates?.date(row) ?? this.tradeDate ?? this.missing("tradeDate");
    // A blank may arrive as 0. No spread is zero, but an upfront is when it stands alone.
    const spread = this.spreadOf?.(row) || undefined;
    if (spread !== undefined && spread < 0) throw new InputError("spread must be above zero.");
    const upfront = this.upfrontOf?.(row);
    const code = currency?.text(row);
    return {
      issuer: issuer?.label(row),
      tier: tier?.text(row),
      currency: code === undefined ? this.currency : readCurrency(code),
      tradeDate,
      maturity: maturityOf(this.term(row), tradeDate, this.table.report),
      coupon: this.couponOf(row) ?? this.missing("coupon"),
      recovery: this.recoveryOf?.(row),
      spread,
      upfront: upfront === 0 && spread !== undefined ? undefined : upfront,
    };
  }

  /** The notional of protection bought, which is negative if it was sold. */
  protectionBought(row: Row): number {
    const column = this.columns.notional;
    const notional = column ? column.number(row, ANY_NUMBER) || column.missing() : DEFAULT_NOTIONAL;
    if (notional < 0) {
      column?.refuse("notional must be above zero. For protection sold, set side to sell.");
    }
    return -(creditSide(this.columns.side, row, true) ?? -1) * notional;
  }

  /** A date governs, where a row has a tenor too. */
  private term(row: Row): CdsTerm {
    const { maturity, tenor } = this.columns;
    const column = [maturity, tenor].find((own) => own && !isBlankOrZero(own.cell(row)));
    if (column === undefined) return this.missing(maturity ? "maturity" : "tenor");
    const cell = column.cell(row);
    if (isTenor(cell)) return readCdsTenor(cell, column.findMark);
    return { date: column.date(row) ?? column.missing() };
  }

  private hasOtherDay(row: Row, day: Day): boolean {
    const own = this.table.tryRow(row, () => this.columns.tradeDate?.date(row));
    return typeof own === "number" && own !== day;
  }

  private missing(name: TradeColumn): never {
    return this.table.required(name).missing();
  }
}
