import { LIMITS } from "../../base/limits";
import { once } from "../../base/once";
import { type Day, DAYS_PER_YEAR, calendarDate, existingDay, isoDate } from "../../market/dates";
import { commonest } from "../../numerics/statistics";
import type { Column, Row } from "../column";
import { hasShortYear } from "../dates";
import type { ReadingOptions, Table } from "../table";
import type { BondColumn } from "./bond-columns";
import { ownOrOption } from "./conventions";
import { MAX_DAYS_STALE, daysIn, isLatest, requireOneDay, titleDay } from "./quote-dates";

/** Governments often settle sooner than corporates, and a weekend may lie between. */
export const SETTLEMENT_SPAN_DAYS = 5;

/** No list holds a bond that matured this many years ago. */
const LONG_MATURED_YEARS = 20;

/** In a history, far more of the rows than this repeat a bond. */
const MAX_REPEATS_IN_ONE_DAY = 0.1;

/** When the bonds of a table were quoted, settle and mature. */
export class BondDates {
  /** The column that tells one day's quotes from another's. */
  readonly quoteDates?: Column;
  /** In one day's list, the column that says when each bond last traded. */
  private readonly lastTrades?: Column;
  private readonly settlements?: Column;
  private readonly maturities: Column;
  private readonly givenSettlement?: Day;
  /** Of the whole table: the quoteDate option's, or that of its title. */
  private readonly tableDay: () => Day | undefined;

  /**
   * @param keyOf Tells a bond from the others.
   * @param modelSettlement That of the model that is to price the bonds.
   */
  constructor(
    private readonly table: Table<BondColumn>,
    options: ReadingOptions,
    keyOf: (row: Row) => string,
    private readonly modelSettlement?: Day,
  ) {
    this.maturities = table.required("maturity");
    this.settlements = table.column("settlement");
    this.givenSettlement = table.dateOption("settlement", options.settlement);
    const quoteDate = isLatest(options.quoteDate) ? undefined : options.quoteDate;
    this.tableDay = once(() => table.dateOption("quoteDate", quoteDate) ?? titleDay(table));

    const meaning = options.quoteDate === undefined ? this.meaningOfDates(keyOf) : "days";
    const column = table.column("quoteDate");
    if (meaning === "days") this.quoteDates = column;
    else if (meaning === "last trades") this.lastTrades = column;
    else {
      table.report.warn(
        `"${column?.header.text}" was not taken as the day of the quotes, since its dates are far from settlement.`,
      );
    }
    const isDated = this.settlements ?? this.givenSettlement ?? this.quoteDates ?? modelSettlement;
    if ((isDated ?? this.tableDay()) === undefined) {
      table.lacks("settlement", ' or give the option, such as "settlement=2025-06-20"');
    }
  }

  /** Its own; the option's; the model's, unless the row was quoted on another day; its quote date. */
  settlement(row: Row): Day {
    const { table, modelSettlement } = this;
    const stated = ownOrOption(
      "settlement",
      this.settlements?.date(row),
      this.givenSettlement,
      table.report,
    );
    if (stated !== undefined) return stated;
    const quoted = this.quoteDate(row);
    if (modelSettlement !== undefined) {
      if (Math.abs((quoted ?? modelSettlement) - modelSettlement) <= SETTLEMENT_SPAN_DAYS) {
        return modelSettlement;
      }
    }
    if (quoted === undefined) return (this.settlements ?? table.required("quoteDate")).missing();
    table.report.warn(
      "Bonds with no settlement date were taken to settle on their quote date" +
        `${this.quoteDates ? "" : `, ${isoDate(quoted)}`}. The settlement option gives another.`,
    );
    return quoted;
  }

  maturity(row: Row, settlement: Day): Day {
    const { maturities: column } = this;
    let maturity = column.date(row) ?? column.missing();
    const isLongPast = settlement - maturity > LONG_MATURED_YEARS * DAYS_PER_YEAR;
    if (isLongPast && hasShortYear(column.cell(row))) {
      const { year, month, day } = calendarDate(maturity);
      maturity = existingDay(year + 100, month, day) ?? maturity;
      this.table.report.warn(
        `A two-digit maturity over ${LONG_MATURED_YEARS} years past was read as in the next century.`,
      );
    }
    if (maturity <= settlement) {
      const hint = isLongPast
        ? " If it lost its century in a spreadsheet, write the year in full."
        : "";
      column.refuse(
        `it has matured: maturity ${isoDate(maturity)} must be after settlement ${isoDate(settlement)}.${hint}`,
      );
    }
    if (maturity - settlement > LIMITS.years * (DAYS_PER_YEAR + 0.25)) {
      column.refuse(
        `maturity must be within the limit of ${LIMITS.years} years; got ${isoDate(maturity)}.`,
      );
    }
    return maturity;
  }

  /** The day of a row's quote, if the table or an option gives it. */
  quoteDate(row: Row): Day | undefined {
    return this.quoteDates?.date(row) ?? this.tableDay();
  }

  /** The day of a row's last trade, if that is too far from settlement to count as its price. */
  staleSince(row: Row): Day | undefined {
    const day = this.lastTrades?.date(row);
    return day === undefined || this.isRecent(day) ? undefined : day;
  }

  /**
   * The day of the quotes, if the table or an option gives it.
   *
   * @throws InputError if the rows are of several days.
   */
  oneDay(rows: readonly Row[]): Day | undefined {
    const { table, lastTrades } = this;
    if (lastTrades === undefined) {
      return requireOneDay(table, this.quoteDates, rows) ?? this.tableDay();
    }
    return commonest(this.datesOf(lastTrades).filter((day) => this.isRecent(day)));
  }

  /**
   * A vague header such as Date may hold each bond's last trade, or its issue date. It cannot mark
   * the days of a history if one settlement is given for all, and hardly any bond comes twice.
   */
  private meaningOfDates(keyOf: (row: Row) => string): "days" | "last trades" | "other" {
    const { table } = this;
    const isOneDay = this.givenSettlement !== undefined && this.settlements === undefined;
    if (!isOneDay || !table.has("quoteDate") || table.isNamedOutright("quoteDate")) return "days";
    return table.report.withoutWarnings(() => {
      const column = table.required("quoteDate");
      if (daysIn(table, column, table.rows).length <= 1) return "days";
      const repeats = table.rows.length - new Set(table.rows.map(keyOf)).size;
      if (repeats > MAX_REPEATS_IN_ONE_DAY * table.rows.length) return "days";
      const dates = this.datesOf(column);
      return 2 * dates.filter((day) => this.isRecent(day)).length > dates.length
        ? "last trades"
        : "other";
    });
  }

  private datesOf(column: Column): Day[] {
    const dates = this.table.rows.map((row) => this.table.tryRow(row, () => column.date(row)));
    return dates.filter((day) => typeof day === "number");
  }

  private isRecent(day: Day): boolean {
    return Math.abs((this.givenSettlement ?? day) - day) <= MAX_DAYS_STALE;
  }
}
