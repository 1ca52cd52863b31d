import { type Cell, isBlank, isBlankOrZero, isErrorCell } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import type { Column, Row } from "../column";
import {
  fractionColumn,
  isRateUnitStated,
  percentColumnError,
  rateColumn,
} from "../fraction-column";
import { type Grid, BORROWED_ROW } from "../grid";
import { plainDecimal } from "../numbers";
import {
  type PlainRange,
  type Quantity,
  AMOUNT,
  FORBEARANCE,
  RATE,
  isWithin,
  plainRange,
} from "../quantities";
import { type ReadingOptions, Table } from "../table";
import type { FractionReader } from "../units";
import { HISTORY_COLUMNS } from "./firm-columns";
import { isHoliday } from "./price-series";
import { type HistoryEntry, type Reading, type Timeline, timelineOf } from "./trading-days";

export interface FirmRows {
  /** Empty without a firm column, and an error for a row whose firm cannot be read. */
  firm: string | InputError;
  rows: Row[];
}

type HistoryColumn = keyof typeof HISTORY_COLUMNS;

/** Finds the header, and the columns that every history must have. */
export function openHistory(
  grid: Grid,
  options: ReadingOptions,
  report: Report,
): { table: Table<HistoryColumn> } & Record<"date" | "equity" | "debt", Column> {
  const table = new Table(grid, HISTORY_COLUMNS, options, report);
  return {
    table,
    date: table.required("date"),
    equity: table.required("equity"),
    debt: table.required("debt"),
  };
}

/** A long table of dates, for one firm or many. A firm's values never depend on another's rows. */
export class HistoryTable {
  /** In order of first appearance. */
  readonly firms: FirmRows[];
  private readonly table: Table<HistoryColumn>;
  private readonly date: Column;
  private readonly equity: ValueColumn;
  private readonly debt: ValueColumn;
  private readonly price: ValueColumn | undefined;
  private readonly rate: ValueColumn | undefined;
  private readonly rateOption: number | undefined;
  private readonly forbearance: ValueColumn | undefined;

  constructor(
    grid: Grid,
    options: ReadingOptions & { rate?: number },
    private readonly report: Report,
  ) {
    const { table, date, equity, debt } = openHistory(grid, options, report);
    const price = table.column("price");
    const rate = table.column("rate");
    if (!rate && options.rate === undefined) table.lacks("rate", " or set the option rate");
    if (rate && options.rate !== undefined) {
      report.warn(`The option rate was not used, since ${grid.argument} has a rate column.`);
    }
    table.requireRows();

    this.table = table;
    this.date = date;
    this.equity = new ValueColumn(table, equity, AMOUNT);
    this.debt = new ValueColumn(table, debt, AMOUNT);
    this.price = price && new ValueColumn(table, price, AMOUNT);
    this.rate =
      rate &&
      new ValueColumn(
        table,
        rate,
        RATE,
        rateColumn(table, rate, options),
        isRateUnitStated(rate, options),
      );
    this.rateOption = options.rate;
    const forbearance = table.column("forbearance");
    this.forbearance =
      forbearance &&
      new ValueColumn(
        table,
        forbearance,
        FORBEARANCE,
        fractionColumn(table, forbearance, FORBEARANCE),
        forbearance.header.unit !== undefined,
      );
    this.firms = this.groupByFirm();
  }

  /** One firm's rows in date order, or the reason that none of them can be trusted. */
  timeline(rows: readonly Row[]): Timeline | InputError {
    const { date, equity, debt, rate, forbearance } = this;
    const price = this.ifFilled(this.price, rows, "with no prices, whose returns come from equity");
    const priced = (price ?? equity).column;
    const badRates: Row[] = [];

    const readEntry = (row: Row): HistoryEntry => {
      const entry: HistoryEntry = {
        row: row.number,
        day: date.date(row) ?? date.missing(),
        price: price?.read(row),
        equity: equity.read(row),
        debt: debt.read(row),
        rate: rate ? rate.read(row) : this.rateOption,
        forbearance: forbearance?.read(row),
        isPriceZero: false,
      };
      if (!price) entry.price = entry.equity;
      entry.isPriceZero = entry.price === undefined && holdsValue(priced.cell(row));
      if (entry.rate instanceof InputError) badRates.push(row);
      return entry;
    };

    const entries = rows.map((row) => this.table.tryRow(row, readEntry));
    this.ifFilled(
      forbearance,
      rows,
      "with no forbearance in that column, and so given the option's",
    );
    const inPercent = rate && percentColumnError(this.table, rate.column, RATE, badRates);
    return inPercent ?? timelineOf(entries, this.table.argument, priced.name);
  }

  private groupByFirm(): FirmRows[] {
    const { table } = this;
    const column = table.column("firm");
    const own = table.rows.slice(table.rows.findIndex(({ number }) => number !== BORROWED_ROW));
    if (!column || table.rows.every((row) => isBlankOrZero(column.cell(row)))) {
      return [{ firm: "", rows: own }];
    }
    const nameOf = remembered(
      (row: Row) => (isErrorCell(column.cell(row)) ? undefined : column.label(row)),
      (row) => column.cell(row),
    );
    let lastCell: Cell = null;
    let lastName: string | undefined;
    // A row that is too wide still belongs to its firm, so only one with no name is tried here.
    const firmOf = (row: Row): string | InputError => {
      if (column.cell(row) !== lastCell) [lastCell, lastName] = [column.cell(row), nameOf(row)];
      return lastName ?? table.tryRow(row, () => column.label(row) ?? column.missing());
    };
    return Array.from(groupBy(own, firmOf), ([firm, rows]) => ({ firm, rows }));
  }

  /** The column, unless all of one firm's rows leave it blank, which is warned of. */
  private ifFilled(
    column: ValueColumn | undefined,
    rows: readonly Row[],
    trouble: string,
  ): ValueColumn | undefined {
    if (!column || rows.some((row) => column.read(row) !== undefined)) return column;
    this.report.warnOf("firm", trouble, `the firm of row ${rows[0].number}`);
    return undefined;
  }
}

/** A bad cell spoils that value alone: the row's debt is still good when its price is not. */
class ValueColumn {
  private readonly plain: PlainRange | undefined;

  /** @param hasUnit Whether even a bare number must go through `parse`. */
  constructor(
    private readonly table: Table<HistoryColumn>,
    readonly column: Column,
    quantity: Quantity,
    private readonly parse: FractionReader = (row) => column.number(row, quantity),
    hasUnit = false,
  ) {
    this.plain = hasUnit ? undefined : plainRange(quantity);
  }

  read(row: Row): Reading {
    const cell = this.column.cell(row);
    if (cell === null || cell === "") return undefined;
    const value = typeof cell === "string" ? plainDecimal(cell) : cell;
    if (this.plain && isWithin(value, this.plain)) return value;
    return isHoliday(cell) ? undefined : this.table.tryRow(row, this.parse);
  }
}

function holdsValue(cell: Cell): boolean {
  return !isBlank(cell) && !isHoliday(cell);
}
