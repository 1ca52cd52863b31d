import {
  type Cell,
  hasNoValue,
  isBlank,
  isBlankOrZero,
  isErrorCell,
  nameKey,
  plainText,
} from "../base/cells";
import { InputError } from "../base/input-error";
import { once } from "../base/once";
import type { Report } from "../base/report";
import { type Day, calendarDate } from "../market/dates";
import {
  type DateContext,
  type DateOrder,
  dateOrdersIn,
  isLikelySerial,
  parseDate,
  rulesOutYearFirst,
} from "./dates";
import type { Header } from "./headers";
import { type MarkFinder, type Written, decimalMarkOf, parseNumber } from "./numbers";
import { type Quantity, blankError, readQuantity } from "./quantities";

/** One row of a table. */
export interface Row {
  cells: readonly Cell[];
  /** As messages give it. */
  number: number;
}

/** What a column takes from its table where its own cells are ambiguous. */
export interface ColumnContext {
  argument: string;
  rows: readonly Row[];
  report: Report;
  dates: DateContext;
  isOrderGiven: boolean;
  isMarkGiven: boolean;
  findMark: MarkFinder;
}

/**
 * Reads one column's cells. Each reader gives undefined for a blank, and throws an InputError that
 * names the column for a cell that it cannot use.
 */
export class Column {
  readonly findMark: MarkFinder;
  private readonly dates: DateContext;
  private readonly knownDates = new Map<Cell, Day>();
  private readonly spellings = new Map<string, string>();

  constructor(
    readonly name: string,
    readonly header: Header,
    readonly index: number,
    private readonly context: ColumnContext,
    private readonly fill?: (row: Row) => Cell,
  ) {
    const { dates, isOrderGiven, isMarkGiven, findMark } = context;
    this.findMark = isMarkGiven ? findMark : once(() => decimalMarkOf(this.cells()) ?? findMark());
    this.dates = isOrderGiven
      ? dates
      : {
          ...dates,
          findOrder: once(() => this.findOrder()),
          isYearLast: once(() => rulesOutYearFirst(this.cells())),
        };
  }

  cell(row: Row): Cell {
    const cell = row.cells[this.index] ?? null;
    return this.fill && isBlankOrZero(cell) ? this.fill(row) : cell;
  }

  cells(): Cell[] {
    return this.context.rows.map((row) => this.cell(row));
  }

  /** Whether the row has something here besides a blank, a zero or a vendor's mark for no value. */
  isFilled(row: Row): boolean {
    const cell = this.cell(row);
    return !isZeroOrBlankText(cell) && !hasNoValue(cell);
  }

  /** A zero is a blank. */
  text(row: Row): string | undefined {
    return this.read(row, isBlankOrZero, (cell) => {
      const text = String(cell).trim();
      if (!isErrorCell(text)) return text;
      throw new InputError(`${this.name} is ${text}. Correct the cell that it comes from.`);
    });
  }

  /** Text under the first spelling met, so that "Acme Inc" and "ACME INC" are one name. */
  label(row: Row): string | undefined {
    const text = this.text(row);
    if (text === undefined) return undefined;
    let spelling = this.spellings.get(text);
    if (spelling === undefined) {
      const key = nameKey(text);
      spelling = this.spellings.get(key) ?? text;
      this.spellings.set(key, spelling).set(text, spelling);
    }
    return spelling;
  }

  written(row: Row): Written | undefined {
    return this.read(row, isBlank, (cell) => parseNumber(cell, this.name, this.findMark));
  }

  /** Where the quantity must be above zero, a zero is a blank. */
  number(row: Row, quantity: Quantity): number | undefined {
    const value = this.read(row, quantity.above === 0 ? isZeroOrBlankText : isBlank, (cell) =>
      readQuantity(cell, this.name, quantity, this.findMark),
    );
    if (value !== undefined && Math.abs(value) > (quantity.warnPast ?? Infinity)) {
      const trouble = `with ${this.name} past ${quantity.warnPast}, which may be in percent`;
      this.context.report.warnOf("row", trouble, `row ${row.number}`);
    }
    return value;
  }

  /** A zero is a blank. */
  date(row: Row): Day | undefined {
    return (
      this.knownDates.get(this.cell(row)) ??
      this.read(row, isZeroOrBlankText, (cell) => {
        const day = parseDate(cell, this.name, this.dates);
        this.knownDates.set(cell, day);
        return day;
      })
    );
  }

  /** For `column.date(row) ?? column.missing()`. */
  missing(): never {
    throw blankError(this.name).at({ column: this.header.text });
  }

  refuse(reason: string): never {
    throw new InputError(reason, { column: this.header.text });
  }

  private read<Value>(
    row: Row,
    isMissing: (cell: Cell) => boolean,
    parse: (cell: Cell) => Value,
  ): Value | undefined {
    const cell = this.cell(row);
    try {
      return isMissing(cell) ? undefined : parse(cell);
    } catch (error) {
      throw error instanceof InputError ? error.at({ column: this.header.text }) : error;
    }
  }

  private findOrder(): DateOrder | undefined {
    const cells = this.cells();
    const orders = dateOrdersIn(cells);
    if (orders.length > 1) {
      const reason = `${this.name} has dates with the day first and others with the month first.`;
      throw new InputError(`${reason} Write them one way, or set dateOrder.`, {}, "ambiguous");
    }
    if (orders.length === 1) this.warnOfSwappedSerials(cells);
    return orders[0] ?? this.context.dates.findOrder();
  }

  /** Excel converts pasted dates that fit its own order, swapped, and leaves the others as text. */
  private warnOfSwappedSerials(cells: readonly Cell[]): void {
    const serials = cells.filter(isLikelySerial);
    const dayOfMonth = (cell: Cell): number =>
      calendarDate(parseDate(cell, this.name, this.context.dates)).day;
    if (serials.length === 0 || serials.some((cell) => dayOfMonth(cell) > 12)) return;
    this.context.report.warn(
      `${this.name} mixes real dates with dates as text, and no real one is past the 12th: ` +
        "Excel may have swapped their day and month. Check them against the source.",
    );
  }
}

function isZeroOrBlankText(cell: Cell): boolean {
  return isBlankOrZero(cell) || (typeof cell === "string" && /^0([.,]0*)?$/.test(plainText(cell)));
}
