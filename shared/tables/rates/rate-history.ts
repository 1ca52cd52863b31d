import { hasNoValue, isErrorCell, plainText } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { type Day, isoDate } from "../../market/dates";
import { maximum } from "../../numerics/statistics";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { ISSUER_NAMES, QUOTE_DATE_NAMES } from "../headers";
import { type ReadingOptions, Table } from "../table";
import {
  LARGEST_USUAL_RATE,
  bareValues,
  fractionReader,
  fractionReaders,
  rateCustom,
} from "../units";
import { rowsOfRateDay } from "./rate-days";
import { type TenorHeader, readTenorHeader, tenorHeaderNames } from "./tenor-headers";

// Rates with a row per date and a column per tenor, as the US Treasury, the Federal Reserve and
// Japan's Ministry of Finance publish them. Theirs are semiannual par yields, in percent.

const COLUMNS = {
  quoteDate: [...QUOTE_DATE_NAMES, "observation date", "time period", "new date", "day", "period"],
  /** Any of these makes the table one of CDS quotes. */
  issuer: [...ISSUER_NAMES, "ticker", "name", "reference entity", "entity", "tier", "recovery"],
};

const PERCENT_TITLE = /%|\bper ?cent/i;

/** Rates in percent stay below this, and a CDS curve in basis points nearly always passes it. */
const HIGHEST_LIKELY_PERCENT = 25;

/** No CDS is quoted for a shorter tenor, in years. */
const SHORTEST_CDS = 0.5;

export interface DayOfQuotes {
  quoteDate?: Day;
  settlement?: Day;
  /** It picks the rates of a table that holds several currencies', and a swap's conventions. */
  currency?: string;
}

type TenorColumn = TenorHeader & { index: number };

export class RateHistory {
  private readonly table: Table<keyof typeof COLUMNS | "tenorHeader">;
  private readonly tenors: TenorColumn[];

  constructor(
    grid: Grid,
    private readonly options: ReadingOptions,
    report: Report,
  ) {
    this.table = new Table(grid, { ...COLUMNS, ...tenorHeaderNames(grid) }, options, report);
    const tenors = this.table.headers.flatMap(({ text }, index) => {
      const header = readTenorHeader(text);
      return header && header.kind !== "spread" ? { ...header, index } : [];
    });
    const zeros = tenors.filter(({ kind }) => kind === "zeroRate");
    this.tenors = zeros.length > 0 ? zeros : tenors;
  }

  get hasTenors(): boolean {
    return this.tenors.length > 0;
  }

  get kind(): "zeroRate" | "parYield" {
    return this.tenors[0].kind === "zeroRate" ? "zeroRate" : "parYield";
  }

  /** Whether these are rates, where one issuer's CDS quotes under bare tenors could look the same. */
  isSurelyRates(): boolean {
    const { table, tenors } = this;
    if (!this.hasTenors || table.has("issuer") || this.dates() === undefined) return false;
    if (this.isMinistryFile() || tenors.some(({ kind }) => kind)) return true;
    if ((this.options.spreadUnit ?? "auto") !== "auto") return false;
    const columns = this.columns();
    if (columns.some(({ header }) => header.unit === "bp")) return false;
    const peak = maximum(bareValues(table, columns).map(Math.abs));
    if (peak > HIGHEST_LIKELY_PERCENT) return false;
    return (
      peak > LARGEST_USUAL_RATE ||
      this.isInPercent() ||
      tenors.some(({ years }) => years < SHORTEST_CDS)
    );
  }

  /** One day's rates, as fractions. */
  read(quotes: DayOfQuotes): { day?: Day; points: { tenor: number; rate: number; row: Row }[] } {
    const { table } = this;
    table.requireRows();
    const columns = this.columns();
    const { day, row } = this.rowOf(quotes, columns);
    const readers = this.isInPercent()
      ? columns.map((column) => fractionReader(column, "percent"))
      : fractionReaders(table, columns, rateCustom(this.options));

    const points = this.tenors.flatMap(({ years }, k) => {
      if (!hasRate(columns[k], row)) return [];
      const rate = table.tryRow(row, () => readers[k](row) ?? columns[k].missing());
      if (!(rate instanceof InputError)) return { tenor: years, rate, row };
      table.report.leaveOut("rate", `row ${row.number}`, rate);
      return [];
    });
    if (points.length > 0) return { day, points };
    throw new InputError("it has no rates. Pick another day.", {
      argument: table.argument,
      row: row.number,
    });
  }

  private rowOf(
    { quoteDate, settlement }: DayOfQuotes,
    columns: readonly Column[],
  ): { day?: Day; row: Row } {
    const { table } = this;
    // A holiday has a row of marks in place of rates.
    const filled = table.rows.filter((row) => columns.some((column) => hasRate(column, row)));
    const dates = this.dates();
    if (dates === undefined) {
      if (filled.length === 1) return { row: filled[0] };
      return table.lacks("quoteDate", " to tell its rows apart, or keep one row");
    }
    // Japan's reference prices are dated by their settlement, and its yields are matched to that.
    const wanted = this.isMinistryFile() ? (settlement ?? quoteDate) : (quoteDate ?? settlement);
    const { day, rows } = rowsOfRateDay(table, dates, filled, this.options, wanted);
    if (rows.length === 1) return { day, row: rows[0] };
    throw new InputError(`${isoDate(day)} is also in row ${rows[0].number}. Remove one.`, {
      argument: table.argument,
      row: rows[1].number,
    });
  }

  /** A saved index of dates may have no header. */
  private dates(): Column | undefined {
    const { table } = this;
    const isUnheaded =
      table.headers[0]?.key === "" && table.rows.some(({ cells }) => !hasNoValue(cells[0]));
    return table.column("quoteDate") ?? (isUnheaded ? table.columnAt(0, "date") : undefined);
  }

  private columns(): Column[] {
    return this.tenors.map(({ index }) => this.table.columnAt(index));
  }

  private isInPercent(): boolean {
    const isTitled = this.table.titles.flat().some((cell) => PERCENT_TITLE.test(plainText(cell)));
    return isTitled || this.isMinistryFile() || this.tenors.every(({ isPercent }) => isPercent);
  }

  /** CDS quotes may have 基準日 and a few tenors too, but not every year from one to ten. */
  private isMinistryFile(): boolean {
    const isYearly = this.tenors.length >= 10 && this.tenors[9].years === 10;
    return isYearly && this.table.headers.some(({ key }) => key === "基準日");
  }
}

function hasRate(column: Column, row: Row): boolean {
  const cell = column.cell(row);
  return !hasNoValue(cell) && !(isErrorCell(cell) && String(cell).includes("#N/A"));
}
