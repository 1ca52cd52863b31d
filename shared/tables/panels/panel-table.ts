import { type Cell, shorten } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { someOf } from "../../base/wording";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { readHeader } from "../headers";
import { labelReader } from "../labels";
import { type ReadingOptions, Table } from "../table";
import { truthOf } from "./features";
import { MissingCodes } from "./missing-codes";
import { type Period, PERIOD_NAMES, periodReader } from "./periods";

const PANEL_COLUMNS = {
  firm: [
    "firm id",
    "firm code",
    "firm name",
    "company",
    "company id",
    "company code",
    "company name",
    "issuer",
    "obligor",
    "borrower",
    "gvkey",
    "permno",
    "ticker",
    "id",
    "name",
    "企業",
    "企業コード",
    "企業名",
    "会社",
    "会社コード",
    "会社名",
    "証券コード",
    "銘柄コード",
    "発行体",
    "債務者",
  ],
  period: PERIOD_NAMES,
  default: [
    "defaulted",
    "default flag",
    "is default",
    "bankrupt",
    "bankruptcy",
    "failed",
    "デフォルト",
    "デフォルトフラグ",
    "倒産",
    "倒産フラグ",
  ],
};

const OUTCOME_SAMPLE_ROWS = 200;

export interface PanelOptions extends ReadingOptions {
  /** The codes that stand for a missing value. */
  missing?: readonly string[];
}

/** A table with a row for each firm and period, to fit or to predict. */
export class PanelTable {
  readonly table: Table<string>;
  readonly firm: Column | undefined;
  readonly period: Column | undefined;
  readonly missing: MissingCodes;
  /** Each gives undefined for a blank, or where there is no such column. */
  readonly firmOf: (row: Row) => string | undefined;
  readonly periodOf: (row: Row) => Period | undefined;

  /** @param expected Other columns that it should have, which help to find the header. */
  constructor(grid: Grid, expected: readonly string[], options: PanelOptions, report: Report) {
    this.missing = new MissingCodes(options.missing);
    const names = { ...Object.fromEntries(expected.map((name) => [name, []])), ...PANEL_COLUMNS };
    this.table = new Table<string>(grid, names, options, report);
    if (!this.table.has("firm") && !this.table.has("period")) {
      this.table = new Table<string>(withZeroRowsKept(grid), names, options, report);
    }
    this.table.requireRows();
    this.firm = this.table.column("firm");
    this.period = this.table.column("period");
    this.firmOf = this.firm ? labelReader(this.firm) : () => undefined;
    this.periodOf = this.period ? periodReader(this.table, this.period) : () => undefined;
  }

  /** The columns that name a firm or a period, which are never features unless asked for. */
  identifiers(): number[] {
    const names = ["firm", "period", ...PANEL_COLUMNS.firm, ...PANEL_COLUMNS.period];
    const keys = new Set(names.map((name) => readHeader(name).key));
    return this.table.headers.flatMap(({ key }, index) => (keys.has(key) ? index : []));
  }

  /** A column by its header, or by its part: firm, period or default. */
  named(name: string): Column {
    const { key } = readHeader(name);
    const isPart = Object.hasOwn(PANEL_COLUMNS, key);
    return isPart ? this.table.required(key) : this.table.named(name);
  }

  /** The column of outcomes. Its error offers those that hold only 0 and 1. */
  outcome(name: string): Column {
    const { table } = this;
    const isUsual = readHeader(name).key === "default";
    if (!isUsual || table.has("default")) return this.named(name);
    const sample = table.rows.slice(0, OUTCOME_SAMPLE_ROWS);
    const isBinary = (cell: Cell): boolean => /^[01]$/.test(String(truthOf(cell) ?? cell));
    const likely = table.headers
      .filter(({ key }, index) => key && sample.every(({ cells }) => isBinary(cells[index])))
      .map(({ text }) => text);
    const headers = table.headers.flatMap(({ text }) => (text ? shorten(text, 30) : []));
    throw new InputError(
      `${table.argument} has no default column. Set "outcome=${likely.length === 1 ? likely[0] : "HEADER"}" ` +
        "to name the column that is 1 for a default in the next period and 0 otherwise, and " +
        `include the header row. Its header reads: ${someOf(headers, 40)}.`,
      { argument: table.argument, column: "default" },
    );
  }

  /** What a model calls a column of classes, so that it is found again under another header. */
  partOf({ index, header }: Column): string {
    if (index === this.firm?.index) return "firm";
    return index === this.period?.index ? "period" : header.text;
  }

  /** Reads a column of classes. A blank is an error. */
  classReader(column: Column): (row: Row) => string {
    if (column.index === this.period?.index) {
      return (row) => this.periodOf(row)?.label ?? column.missing();
    }
    const read = labelReader(column);
    const required = (row: Row): string => read(row) ?? column.missing();
    // A firm's number may well be 9999.
    return column.index === this.firm?.index ? required : this.missing.guard(column, required);
  }

  /** Reads the period where it cannot be done without. */
  periodRequired(purpose: string): (row: Row) => Period {
    const column = this.period ?? this.table.lacks("period", ` for ${purpose}`);
    return (row) => this.periodOf(row) ?? column.missing();
  }
}

/** A table passes over a row of zeros as blank, but with no firm or period it is a survivor. */
function withZeroRowsKept(grid: Grid): Grid {
  const header = grid.rows.findIndex((cells) => cells.some((cell) => typeof cell === "string"));
  const rows = grid.rows.map((cells, index) =>
    index > header && cells.includes(0) && cells.every((cell) => !cell)
      ? cells.map((cell) => (cell === 0 ? "0" : cell))
      : cells,
  );
  return { ...grid, rows };
}
