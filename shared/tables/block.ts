import type { Cell } from "../base/cells";
import { InputError } from "../base/input-error";
import { once } from "../base/once";
import { type MarkFinder, decimalMarkOf } from "./numbers";
import { type PlainRange, type Quantity, plainRange } from "./quantities";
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
  readonly plain: PlainRange;
  readonly findMark: MarkFinder = once(() => decimalMarkOf(this.cells));

  constructor(
    readonly argument: string,
    value: Nested<Cell>,
    readonly quantity: Quantity,
  ) {
    this.plain = plainRange(quantity);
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
