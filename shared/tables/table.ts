import type { Day } from "../bonds/dates";
import type { DayCount } from "../bonds/day-counts";
import { distinct } from "../numerics/collections";
import { type Cell, isBlank, isBlankOrZero, shorten } from "./cells";
import { type ColumnContext, type Row, Column } from "./column";
import { type DateOrder, dateOrdersIn, parseDate } from "./dates";
import type { Grid } from "./grid";
import { type ColumnNames, type Header, readHeader } from "./headers";
import { InputError, asInputError, readAt } from "./input-error";
import { type DecimalMark, decimalMarkOf } from "./numbers";
import { once } from "./once";
import type { Report } from "./report";
import { didYouMean, someOf } from "./wording";

/** The options that settle how any table is read. */
export interface ReadingOptions {
  settlement?: Cell;
  quoteDate?: Cell;
  frequency?: number;
  dayCount?: DayCount;
  couponUnit?: "auto" | "percent" | "fraction";
  rateUnit?: "auto" | "percent" | "fraction";
  spreadUnit?: "auto" | "bp" | "fraction";
  dateOrder?: "auto" | DateOrder;
  dateSystem?: 1900 | 1904;
  decimalMark?: "auto" | DecimalMark;
}

/** How far down the header may be, below title rows. */
const HEADER_SEARCH_ROWS = 50;
const LONGEST_HEADER = 200;

/** A grid with its header found: title rows, blank rows and unused columns are passed over. */
export class Table<Name extends string> {
  readonly argument: string;
  readonly headers: Header[];
  /** The rows below the header that are not blank. Some hosts send a blank row as zeros. */
  readonly rows: Row[] = [];
  /** The number of the row just below the header, blank or not. */
  readonly firstNumber: number;
  private readonly context: ColumnContext;

  constructor(
    grid: Grid,
    private readonly names: ColumnNames<Name>,
    options: ReadingOptions,
    readonly report: Report,
  ) {
    this.argument = grid.argument;
    const headerIndex = grid.firstRow === 0 ? 0 : findHeader(grid, names);
    this.headers = headersOf(grid.rows[headerIndex] ?? []);
    this.firstNumber = headerIndex + 1 + grid.firstRow;
    for (let index = headerIndex + 1; index < grid.rows.length; index++) {
      const cells = grid.rows[index];
      if (!cells.every(isBlankOrZero)) this.rows.push({ cells, number: index + grid.firstRow });
    }

    const { dateOrder = "auto", decimalMark = "auto", dateSystem = 1900 } = options;
    this.context = {
      argument: grid.argument,
      rows: this.rows,
      report,
      isMarkGiven: decimalMark !== "auto",
      findMark: once(() => (decimalMark === "auto" ? decimalMarkOf(this.cells()) : decimalMark)),
      dates: {
        system: dateSystem,
        isOrderGiven: dateOrder !== "auto",
        findOrder: once(() => {
          const orders = dateOrder === "auto" ? dateOrdersIn(this.cells()) : [dateOrder];
          return orders.length === 1 ? orders[0] : undefined;
        }),
        onShortYear: () => report.warn("Two-digit years were read as 1970 to 2069."),
      },
    };
  }

  has(name: Name): boolean {
    return this.candidates(name).length > 0;
  }

  /** The column under its own name, or else under the likeliest of its other names. */
  column(name: Name): Column | undefined {
    const [best, ...others] = this.candidates(name);
    if (best === undefined) return undefined;
    if (others.length > 0 && this.headers[best].key !== readHeader(name).key) {
      const used = this.headers[best].text;
      this.report.warn(
        `${this.argument} has more than one column that could be ${name}; "${used}" was used. ` +
          `Head the one that you want "${name}".`,
      );
    }
    return this.columnAt(best, name);
  }

  required(name: Name): Column {
    return this.column(name) ?? this.lacks(name);
  }

  /** A column that the user named, such as a ratio. */
  named(name: string): Column {
    return this.find(name) ?? this.lacks(name);
  }

  find(name: string): Column | undefined {
    const { text, key } = readHeader(name);
    const exact = this.headers.findIndex((header) => header.text === text);
    const index = exact >= 0 ? exact : this.headers.findIndex((header) => header.key === key);
    return index >= 0 ? this.columnAt(index, name) : undefined;
  }

  columnAt(index: number, name = this.headers[index].text): Column {
    const column = new Column(name, this.headers[index], index, this.context);
    this.report.columnsRead.push({ argument: this.argument, name, header: column.header.text });
    const twin = this.headers.findIndex(({ key }, i) => i !== index && key === column.header.key);
    if (twin >= 0 && this.rows.some(({ cells }) => cells[twin] !== cells[index])) {
      const reason = `${this.argument} has two different columns headed "${column.header.text}".`;
      throw new InputError(`${reason} Rename or remove one.`, this.placeOf(name), "ambiguous");
    }
    return column;
  }

  /** The column, or an empty one if there is none, with its blanks filled from elsewhere. */
  filledColumn(name: Name, fill: (row: Row) => Cell): Column {
    const own = this.column(name);
    return new Column(name, own?.header ?? readHeader(name), own?.index ?? -1, this.context, fill);
  }

  /** @param otherwise Another way to supply the column, to offer as the fix. */
  lacks(name: string, otherwise = ""): never {
    const headers = this.headers.flatMap(({ text }) => (text ? shorten(text, 30) : []));
    const found = headers.length > 0 ? `Its header reads: ${someOf(headers, 12)}.` : "It is empty.";
    throw new InputError(
      `${this.argument} has no ${name} column.${didYouMean(name, headers)} ` +
        `Add one${otherwise}, and include the header row. ${found}`,
      this.placeOf(name),
    );
  }

  /** A date that came as an option, read as the table's own dates are. */
  dateOption(name: string, cell: Cell | undefined): Day | undefined {
    if (cell === undefined) return undefined;
    return readAt({ argument: "options" }, () => parseDate(cell, name, this.context.dates));
  }

  /** Reads one row. An InputError spoils that row alone, unless it is an ambiguity. */
  tryRow<Value>(row: Row, read: (row: Row) => Value): Value | InputError {
    const width = this.headers.length;
    try {
      if (row.cells.length > width && !row.cells.slice(width).every(isBlank)) {
        throw new InputError(
          "it has more cells than the header. Put quotes around any value that holds a comma.",
        );
      }
      return read(row);
    } catch (error) {
      const placed = asInputError(error).at({ argument: this.argument, row: row.number });
      if (placed.code === "ambiguous") throw placed;
      return placed;
    }
  }

  requireRows(): void {
    if (this.rows.length > 0) return;
    const { argument } = this;
    throw new InputError(`${argument} has a header but no rows. Widen the range.`, { argument });
  }

  private candidates(name: Name): number[] {
    const keys = this.headers.map(({ key }) => key);
    const found = [name, ...this.names[name]].map((alias) => keys.indexOf(readHeader(alias).key));
    return distinct(found.filter((index) => index >= 0));
  }

  private placeOf(column: string): { argument: string; column: string } {
    return { argument: this.argument, column };
  }

  private *cells(): Iterable<Cell> {
    for (const { cells } of this.rows) yield* cells;
  }
}

/** The rows among which a table starts, and the index of the first of them. */
export function topRows({ rows }: Grid): { first: number; rows: Grid["rows"] } {
  const firstFilled = rows.findIndex((cells) => !cells.every(isBlankOrZero));
  const first = Math.max(0, firstFilled);
  return { first, rows: rows.slice(first, first + HEADER_SEARCH_ROWS) };
}

function headersOf(cells: readonly Cell[]): Header[] {
  return cells.map((cell) =>
    readHeader(isBlankOrZero(cell) ? "" : shorten(String(cell), LONGEST_HEADER)),
  );
}

/** The first of the rows that name the most columns; the first that is not blank if none does. */
function findHeader(grid: Grid, names: ColumnNames): number {
  const known = Object.entries(names).flatMap(([name, others]) => [name, ...others]);
  const keys = new Set(known.map((name) => readHeader(name).key));
  const { first, rows } = topRows(grid);
  const scores = rows.map(
    (cells) => new Set(headersOf(cells).flatMap(({ key }) => (keys.has(key) ? key : []))).size,
  );
  return first + Math.max(0, scores.indexOf(Math.max(...scores)));
}
