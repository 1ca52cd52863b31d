import { type Cell, isBlank, isBlankOrZero, isErrorCell } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import type { Day } from "../../market/dates";
import type { Column, Row } from "../column";
import { fractionColumn, percentColumnError, rateColumn } from "../fraction-column";
import { type Grid, BORROWED_ROW } from "../grid";
import { AMOUNT, FORBEARANCE, RATE, isPlainlyFit } from "../quantities";
import { type ReadingOptions, Table } from "../table";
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
  private readonly columns: { equity: Column; price?: Column; rate?: Column };
  private readonly readDate: (row: Row) => Day;
  private readonly readEquity: (row: Row) => Reading;
  private readonly readDebt: (row: Row) => Reading;
  private readonly readPrice?: (row: Row) => Reading;
  private readonly readRate: (row: Row) => Reading;
  private readonly readForbearance?: (row: Row) => Reading;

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
    this.columns = { equity, price, rate };
    this.readDate = remembered(
      (row) => date.date(row) ?? date.missing(),
      (row) => date.cell(row),
    );
    this.readEquity = this.amountReader(equity);
    this.readDebt = this.amountReader(debt);
    this.readPrice = price && this.amountReader(price);
    this.readRate = rate ? this.reader(rate, rateColumn(table, rate, options)) : () => options.rate;
    const forbearance = table.column("forbearance");
    this.readForbearance =
      forbearance && this.reader(forbearance, fractionColumn(table, forbearance, FORBEARANCE));
    this.firms = this.groupByFirm();
  }

  /** One firm's rows in date order, or the reason that none of them can be trusted. */
  timeline(rows: readonly Row[]): Timeline | InputError {
    const { equity, rate } = this.columns;
    const { readForbearance } = this;
    const readPrice = this.priceReader(rows);
    const priced = (readPrice && this.columns.price) ?? equity;
    const badRates: Row[] = [];

    const readEntry = (row: Row): HistoryEntry => {
      const entry: HistoryEntry = {
        row: row.number,
        day: this.readDate(row),
        price: readPrice?.(row),
        equity: this.readEquity(row),
        debt: this.readDebt(row),
        rate: this.readRate(row),
        forbearance: readForbearance?.(row),
        isPriceZero: false,
      };
      if (!readPrice) entry.price = entry.equity;
      entry.isPriceZero = entry.price === undefined && holdsValue(priced.cell(row));
      if (entry.rate instanceof InputError) badRates.push(row);
      return entry;
    };

    const entries = rows.map((row) => this.table.tryRow(row, readEntry));
    if (readForbearance && rows.every((row) => readForbearance(row) === undefined)) {
      const trouble = "with no forbearance in that column, and so given the option's";
      this.report.warnOf("firm", trouble, `the firm of row ${rows[0].number}`);
    }
    const inPercent = rate && percentColumnError(this.table, rate, RATE, badRates);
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
    // A row that is too wide still belongs to its firm, so only one with no name is tried here.
    const firmOf = (row: Row): string | InputError =>
      nameOf(row) ?? table.tryRow(row, () => column.label(row) ?? column.missing());
    return Array.from(groupBy(own, firmOf), ([firm, rows]) => ({ firm, rows }));
  }

  private priceReader(rows: readonly Row[]): ((row: Row) => Reading) | undefined {
    const { readPrice } = this;
    if (!readPrice || rows.some((row) => readPrice(row) !== undefined)) return readPrice;
    const item = `the firm of row ${rows[0].number}`;
    this.report.warnOf("firm", "with no prices, whose returns come from equity", item);
    return undefined;
  }

  private amountReader(column: Column): (row: Row) => Reading {
    const read = this.reader(column, (row) => column.number(row, AMOUNT));
    return (row) => {
      const cell = column.cell(row);
      return cell === null ? undefined : isPlainlyFit(cell, AMOUNT) ? cell : read(row);
    };
  }

  /** A bad cell spoils that value alone: the row's debt is still good when its price is not. */
  private reader(column: Column, read: (row: Row) => number | undefined): (row: Row) => Reading {
    return (row) => (isHoliday(column.cell(row)) ? undefined : this.table.tryRow(row, read));
  }
}

function holdsValue(cell: Cell): boolean {
  return !isBlank(cell) && !isHoliday(cell);
}
