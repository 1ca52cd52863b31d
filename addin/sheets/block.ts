import type { Cell, TableRecord } from "../../shared/engine/reply";
import { type Area, addressOf, cellAddress } from "./formula-text";

export type Rows = readonly (readonly Cell[])[];

/** An argument as a formula writes it, with the cells that it will stand for. */
export class Expression {
  constructor(
    readonly reference: string,
    readonly rows: Rows,
  ) {}
}

/** Cells of a planned sheet with what they will hold: data, or the result of a formula. */
export class Block extends Expression {
  readonly area: Area;

  /** @param reference One that grows with the cells, in place of their fixed address. */
  constructor(row: number, column: number, rows: Rows, reference?: string) {
    const columns = rows.reduce((widest, cells) => Math.max(widest, cells.length), 1);
    const area = { row, column, rows: rows.length, columns };
    super(reference ?? addressOf(area), rows);
    this.area = area;
  }

  get records(): TableRecord[] {
    const [header, ...body] = this.rows;
    return body.map((cells) =>
      Object.fromEntries(header.map((name, i) => [String(name), cells[i] as TableRecord[string]])),
    );
  }

  /** Fixed cells under a header, for a chart: all of them, or `count` from the record `first`. */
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

/** All that one formula gives. */
export class Spill extends Block {
  constructor(row: number, column: number, rows: Rows) {
    const spills = rows.length > 1 || rows[0].length > 1;
    super(row, column, rows, cellAddress(row, column) + (spills ? "#" : ""));
  }

  /** A column with its header, however long it grows. */
  headedValues(name: string): Expression {
    const reference = `INDEX(${this.reference}, 0, ${this.rows[0].indexOf(name) + 1})`;
    return new Expression(reference, [[name], ...this.column(name).rows]);
  }
}

/** Data in an Excel table, which grows when rows are pasted or typed below it. */
export class ExcelTable extends Block {
  constructor(
    row: number,
    column: number,
    rows: Rows,
    readonly name: string,
  ) {
    super(row, column, rows, `${name}[#All]`);
  }

  /** Whether Excel would leave the first row as it is: it renames a blank or repeated header. */
  static canHold([header, ...body]: Rows): boolean {
    const isName = (cell: Cell): boolean => typeof cell === "string" && /^\S.{0,254}$/.test(cell);
    const names = new Set(header.filter(isName).map((name) => String(name).toLowerCase()));
    return (
      body.length > 0 &&
      names.size === header.length &&
      body.every(({ length }) => length <= names.size)
    );
  }

  values(name: string): Expression {
    return new Expression(`${this.name}[${name}]`, this.column(name).rows);
  }

  headedValues(name: string): Expression {
    return new Expression(`${this.name}[[#All],[${name}]]`, [[name], ...this.column(name).rows]);
  }

  lastValue(name: string): Expression {
    const { reference, rows } = this.values(name);
    return new Expression(`INDEX(${reference}, ROWS(${reference}))`, rows.slice(-1));
  }
}
