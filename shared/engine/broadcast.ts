import { type Cell, isBlank } from "../base/cells";
import { checkDeadline } from "../base/deadline";
import { type Place, InputError, asInputError, outOfRange } from "../base/input-error";
import { LIMITS, requireWithinLimit } from "../base/limits";
import type { Report } from "../base/report";
import { type Nested, type Shape, Block } from "../tables/block";
import { blankError, isWithin, readQuantity } from "../tables/quantities";
import type { Job } from "./work-budget";

/** Reading the clock costs as much as the quickest functions do. */
const CELLS_PER_DEADLINE_CHECK = 4096;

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
    { part }: Job,
  ) {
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

  /** The block's current cell as it was given, for one that is not simply a number. */
  cell(block: Block): Cell {
    const row = block.rows === 1 ? 0 : this.row;
    return block.cells[row * block.columns + (block.columns === 1 ? 0 : this.column)];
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
    const cell = this.cell(block);
    return isWithin(cell, block.plain) ? cell : this.read(cell, block);
  }

  private read(cell: Cell, block: Block): number | undefined {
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
