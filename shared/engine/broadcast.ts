import { type Cell, isBlank } from "../base/cells";
import { checkDeadline } from "../base/deadline";
import { type Place, InputError, asInputError, outOfRange } from "../base/input-error";
import { LIMITS, requireWithinLimit } from "../base/limits";
import { once } from "../base/once";
import type { Report } from "../base/report";
import { type MarkFinder, decimalMarkOf } from "../tables/numbers";
import { type Quantity, blankError, readQuantity } from "../tables/quantities";

/** Reading the clock costs as much as the quickest functions do. */
const CELLS_PER_DEADLINE_CHECK = 4096;

/** One value, a list (which stands for a column), or rows. */
export type Nested<Value> = Value | Value[] | Value[][];

export interface Shape {
  rank: 0 | 1 | 2;
  rows: number;
  columns: number;
}

/** An argument of a function that works cell by cell. */
export class Block implements Shape {
  readonly rank: Shape["rank"];
  readonly rows: number;
  readonly columns: number;
  /** Row by row. */
  readonly cells: readonly Cell[];
  readonly findMark: MarkFinder = once(() => decimalMarkOf(this.cells));

  constructor(
    readonly argument: string,
    value: Nested<Cell>,
    readonly quantity: Quantity,
  ) {
    if (!Array.isArray(value)) {
      [this.rank, this.rows, this.columns, this.cells] = [0, 1, 1, [value]];
    } else if (!Array.isArray(value[0])) {
      [this.rank, this.rows, this.columns, this.cells] = [1, value.length, 1, value as Cell[]];
    } else {
      const rows = value as Cell[][];
      [this.rank, this.rows, this.columns] = [2, rows.length, rows[0].length];
      const ragged = rows.findIndex((row) => row.length !== this.columns);
      if (ragged >= 0) {
        const reason = `it has ${rows[ragged].length} cells, and row 1 has ${this.columns}.`;
        throw new InputError(`${reason} Make the rows equal.`, { argument, row: ragged + 1 });
      }
      this.cells = flatten(rows);
    }
    if (this.cells.length === 0) {
      throw new InputError(`${argument} is an empty list. Give it a value.`, { argument });
    }
  }
}

/** Array.flat takes longer over a column of cells than most functions take to compute it. */
function flatten(rows: readonly Cell[][]): Cell[] {
  const cells: Cell[] = [];
  for (const row of rows) for (const cell of row) cells.push(cell);
  return cells;
}

/**
 * Walks blocks together as Excel does: a single value, row or column is repeated to fit the others.
 */
export class Broadcast implements Shape {
  readonly rank: Shape["rank"] = 0;
  readonly rows: number = 1;
  readonly columns: number = 1;
  private row = 0;
  private column = 0;
  /** Of the whole call, where this is a later part of it. */
  private readonly rowsBefore: number;

  constructor(
    blocks: readonly (Block | undefined)[],
    private readonly report: Report,
  ) {
    const { part } = report;
    this.rowsBefore = typeof part === "object" && "rowsBefore" in part ? part.rowsBefore : 0;
    const given = blocks.filter((block) => block !== undefined);
    for (const block of given) {
      const clashes = (side: "rows" | "columns"): boolean =>
        block[side] > 1 && this[side] > 1 && block[side] !== this[side];
      const side = clashes("rows") ? "rows" : clashes("columns") ? "columns" : undefined;
      if (side) {
        const other = given.find((earlier) => earlier[side] === this[side])?.argument;
        throw new InputError(
          `${block.argument} has ${block[side]} ${side}, and ${other} has ${this[side]}. ` +
            "Make the ranges the same size, or give a single value.",
          { argument: block.argument },
        );
      }
      this.rank = Math.max(this.rank, block.rank) as Shape["rank"];
      this.rows = Math.max(this.rows, block.rows);
      this.columns = Math.max(this.columns, block.columns);
    }
    requireWithinLimit(this.rows * this.columns, LIMITS.tableRows, "values in a result");
  }

  /** The block's value at the current cell. */
  number(block: Block): number {
    const value = this.optional(block);
    if (value !== undefined) return value;
    throw blankError(block.argument).at({ argument: block.argument });
  }

  /** The same, or undefined where the argument is left out or its cell is blank. */
  optional(block: Block | undefined): number | undefined {
    if (block === undefined) return undefined;
    const row = block.rows === 1 ? 0 : this.row;
    const cell = block.cells[row * block.columns + (block.columns === 1 ? 0 : this.column)];
    if (isBlank(cell)) return undefined;
    const { argument, quantity } = block;
    try {
      const value = readQuantity(cell, argument, quantity, block.findMark);
      if (quantity.warnPast !== undefined && Math.abs(value) > quantity.warnPast) {
        this.warn(`with ${argument} past ${quantity.warnPast}, which may be in percent`);
      }
      return value;
    } catch (error) {
      throw error instanceof InputError ? error.at({ argument }) : error;
    }
  }

  /** Warns of the current cell. See `Report.warnOf`. */
  warn(trouble: string): void {
    const { row = 1, column } = this.place();
    this.report.warnOf("result", trouble, column ? `row ${row}, column ${column}` : `row ${row}`);
  }

  /**
   * Computes every cell, row by row. An InputError spoils its own cell and is reported, unless all
   * the arguments are single values: then it fails the call.
   */
  map<Value>(compute: () => Value, spoiled: (error: InputError) => Value): Value[] {
    const results: Value[] = [];
    if (this.rowsBefore > 0) this.report.forget();
    for (this.row = 0; this.row < this.rows; this.row++) {
      for (this.column = 0; this.column < this.columns; this.column++) {
        if (results.length % CELLS_PER_DEADLINE_CHECK === 0) checkDeadline();
        try {
          results.push(compute());
        } catch (caught) {
          const error = asInputError(caught);
          if (this.rank === 0) throw error;
          this.report.errors.push({ ...this.place(), ...error.place, detail: error.reason });
          results.push(spoiled(error));
        }
      }
    }
    return results;
  }

  /** `map`, with null for a spoiled cell, in the shape of the arguments. */
  values<Value>(compute: () => Value): Nested<Value | null> {
    const checked = (): Value => {
      const value = compute();
      if (typeof value === "number" && !Number.isFinite(value)) throw outOfRange("The result");
      return value;
    };
    const flat = this.map<Value | null>(checked, () => null);
    if (this.rank < 2) return this.rank === 0 ? flat[0] : flat;
    const { rows, columns } = this;
    return Array.from({ length: rows }, (_, row) => flat.slice(row * columns, (row + 1) * columns));
  }

  private place(): Place {
    const row = this.rowsBefore + this.row + 1;
    return this.rank === 2 ? { row, column: this.column + 1 } : { row };
  }
}
