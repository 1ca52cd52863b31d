import { type Cell, isBlank, isBlankOrZero, shorten } from "../base/cells";
import { distinct } from "../base/collections";
import { InputError, asInputError, readAt } from "../base/input-error";
import { once } from "../base/once";
import { remembered } from "../base/remembered";
import type { Report } from "../base/report";
import { didYouMean, someOf } from "../base/wording";
import type { Day } from "../market/dates";
import type { DayCount } from "../market/day-counts";
import { type ColumnContext, type Row, Column } from "./column";
import { indexOfHeader, mappedColumns, readColumnMap } from "./column-map";
import { type DateOrder, dateOrdersIn, parseDate } from "./dates";
import type { Grid } from "./grid";
import { type ColumnNames, type Header, readHeader } from "./headers";
import { type DecimalMark, decimalMarkOf } from "./numbers";

/** The options that settle how any table is read. */
export interface ReadingOptions {
  map?: readonly string[];
  /** Those that the result is to have, so that no other need be read. */
  columns?: readonly string[];
  sheet?: string;
  settlement?: Cell;
  quoteDate?: Cell;
  frequency?: number;
  dayCount?: DayCount;
  couponUnit?: "auto" | "percent" | "fraction";
  rateUnit?: "auto" | "percent" | "fraction";
  spreadUnit?: "auto" | "bp" | "fraction";
  yieldUnit?: "auto" | "percent" | "fraction";
  marketValue?: "clean" | "dirty";
  currency?: string;
  dateOrder?: "auto" | DateOrder;
  dateSystem?: 1900 | 1904;
  decimalMark?: "auto" | DecimalMark;
}

/** How far down the header may be, below title rows. */
const HEADER_SEARCH_ROWS = 50;
const LONGEST_HEADER = 200;

/** Any of several such columns serves as well, so the choice needs no warning. */
const LABELS: readonly string[] = ["id", "name"];

/** For the names that columns go by. A model's features are among them, so few are kept. */
const knownNames = new Map<string, Header>();
const MAX_NAMES_KEPT = 5000;

function readName(name: string): Header {
  const header = knownNames.get(name) ?? readHeader(name);
  if (knownNames.size < MAX_NAMES_KEPT) knownNames.set(name, header);
  return header;
}

/** A grid with its header found: title rows, blank rows and unused columns are passed over. */
export class Table<Name extends string> {
  readonly argument: string;
  readonly headers: Header[];
  /** The rows below the header that are not blank. Some hosts send a blank row as zeros. */
  readonly rows: Row[] = [];
  /** The rows above the header. */
  readonly titles: Grid["rows"];
  /** The columns that the `map` option names. */
  private readonly mapped = new Map<string, number[]>();
  private readonly candidates = remembered((name: string) => this.findCandidates(name as Name));
  private readonly context: ColumnContext;

  constructor(
    grid: Grid,
    private readonly names: ColumnNames<Name>,
    options: ReadingOptions,
    readonly report: Report,
  ) {
    this.argument = grid.argument;
    const map = readColumnMap(options.map);
    const known = [...headersNamedBy(names), ...map.map(({ header }) => header)];
    const headerIndex = grid.firstRow === 0 ? 0 : findHeader(grid, known);
    this.headers = headersOf(grid.rows[headerIndex] ?? []);
    this.titles = grid.rows.slice(0, headerIndex);
    for (const entry of map) {
      const name = Object.keys(names).find((own) => readName(own).key === entry.key);
      const columns = mappedColumns(entry, this.headers);
      if (name === undefined || columns === undefined) continue;
      this.mapped.set(name, columns);
      report.mapEntriesUsed.add(entry.written);
    }
    for (let index = headerIndex + 1; index < grid.rows.length; index++) {
      const cells = grid.rows[index];
      const number = grid.rowNumbers?.[index] ?? index + grid.firstRow;
      if (!isBlankOrZero(cells[0]) || !cells.every(isBlankOrZero)) {
        this.rows.push({ cells, number });
      }
    }

    const { dateOrder = "auto", decimalMark = "auto", dateSystem = 1900 } = options;
    this.context = {
      argument: grid.argument,
      rows: this.rows,
      report,
      isOrderGiven: dateOrder !== "auto",
      isMarkGiven: decimalMark !== "auto",
      findMark: once(() => (decimalMark === "auto" ? decimalMarkOf(this.cells()) : decimalMark)),
      dates: {
        system: dateSystem,
        isYearLast: () => dateOrder !== "auto",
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

  /** Whether the column is headed by its own name, or is in `map`, and so was not guessed. */
  isNamedOutright(name: Name): boolean {
    const [best] = this.candidates(name);
    return this.mapped.has(name) || this.headers[best]?.key === readName(name).key;
  }

  /** The columns that go by none of the table's names. */
  unknownColumns(): number[] {
    const known = new Set(Object.keys(this.names).flatMap((name) => this.candidates(name)));
    return this.headers.flatMap(({ key }, index) => (key === "" || known.has(index) ? [] : index));
  }

  /** The column under its own name, or else under the likeliest of its other names. */
  column(name: Name): Column | undefined {
    const [best, ...others] = this.candidates(name);
    if (best === undefined) return undefined;
    if (others.length > 0 && !LABELS.includes(name) && !this.isNamedOutright(name)) {
      const used = this.headers[best].text;
      this.report.warn(
        `${this.argument} has more than one column that could be ${name}; "${used}" was used. ` +
          `To use another, set "map=${name}:${this.headers[others[0]].text}".`,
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
    const index = indexOfHeader(readHeader(name), this.headers);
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

  /** A column whose cells are worked out from the row, under the header of their main source. */
  derivedColumn(name: Name, { header }: Column, cellOf: (row: Row) => Cell): Column {
    return new Column(name, header, -1, this.context, cellOf);
  }

  /** @param otherwise Another way to supply the column, to offer as the fix. */
  lacks(name: string, otherwise = ""): never {
    const headers = this.headers.flatMap(({ text }) => (text ? shorten(text, 30) : []));
    const found = headers.length > 0 ? `Its header reads: ${someOf(headers, 40)}.` : "It is empty.";
    const mapped = Object.hasOwn(this.names, name) ? name : undefined;
    const renaming = mapped ? ` If it has another header, set "map=${mapped}:HEADER".` : "";
    throw new InputError(
      `${this.argument} has no ${name} column.${didYouMean(name, headers)}${renaming} ` +
        `${mapped ? "Otherwise add" : "Add"} one${otherwise}, and include the header row. ${found}`,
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

  /** Likeliest first. A header with the same words in another order counts only if none is exact. */
  private findCandidates(name: Name): number[] {
    const mapped = this.mapped.get(name);
    if (mapped) return mapped;
    const taken = [...this.mapped.values()].flat();
    const aliases = [name, ...this.names[name]].map(readName);
    const matching = (form: "key" | "words"): number[] => {
      const found = aliases.map((alias) =>
        this.headers.findIndex((own) => own[form] === alias[form]),
      );
      return distinct(found.filter((index) => index >= 0 && !taken.includes(index)));
    };
    const exact = matching("key");
    return exact.length > 0 ? exact : matching("words");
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

function headersNamedBy(names: ColumnNames): Header[] {
  return Object.entries(names).flatMap(([name, others]) => [name, ...others].map(readName));
}

/** The first of the rows that name the most columns; the first that is not blank if none does. */
function findHeader(grid: Grid, known: readonly Header[]): number {
  const forms = new Set(known.flatMap(({ key, words }) => [key, words]));
  const { first, rows } = topRows(grid);
  const scores = rows.map((cells) => {
    const named = headersOf(cells.filter(mayBeHeader)).filter(
      ({ key, words }) => forms.has(key) || forms.has(words),
    );
    return new Set(named.map(({ key }) => key)).size;
  });
  return first + Math.max(0, scores.indexOf(Math.max(...scores)));
}

function mayBeHeader(cell: Cell): boolean {
  return typeof cell === "string" && /\p{L}/u.test(cell);
}
