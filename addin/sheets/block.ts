import type { Cell, TableRecord } from "../../shared/engine/reply";
import { type Area, addressOf, cellAddress } from "./formula-text";

export type Rows = readonly (readonly Cell[])[];

/** Cells of a planned sheet with what they will hold: data, or the result of a formula. */
export class Block {
  readonly area: Area;

  /** @param isSpill Whether it is all that one formula gives. */
  constructor(
    row: number,
    column: number,
    readonly rows: Rows,
    private readonly isSpill = false,
  ) {
    const columns = rows.reduce((widest, cells) => Math.max(widest, cells.length), 1);
    this.area = { row, column, rows: rows.length, columns };
  }

  /** As another formula refers to it. */
  get reference(): string {
    const { area } = this;
    const spills = this.isSpill && area.rows * area.columns > 1;
    return spills ? `${cellAddress(area.row, area.column)}#` : addressOf(area);
  }

  get records(): TableRecord[] {
    const [header, ...body] = this.rows;
    return body.map((cells) =>
      Object.fromEntries(header.map((name, i) => [String(name), cells[i] as TableRecord[string]])),
    );
  }

  /** The cells under a header: all of them, or `count` from the record `first`. */
  column(name: string, first = 0, count = this.rows.length - 1 - first): Block {
    return this.part(1 + first, this.rows[0].indexOf(name), count, 1);
  }

  part(row: number, column: number, rows: number, columns: number): Block {
    const cells = this.rows
      .slice(row, row + rows)
      .map((all) => all.slice(column, column + columns));
    return new Block(this.area.row + row, this.area.column + column, cells);
  }
}
