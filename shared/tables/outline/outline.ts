import { range } from "../../numerics/collections";
import { type Cell, isBlankOrZero, isRecord } from "../cells";
import { indexCsv } from "../csv";
import { type Grid, toGrid } from "../grid";
import type { Table } from "../table";
import { type IndexedList, UnreadList, indexArray } from "./indexed-list";
import { type RowGroup, groupRows } from "./row-groups";

/** A smaller table is read whole in a fraction of a second. */
const LEAST_CELLS = 30_000;
const CHARACTERS_PER_CELL = 6;

/** Enough for title rows, the header, and some rows below it. */
const TOP_ROWS = 100;

/** Work that is counted on a sample is raised by this, so that what passes is not refused later. */
export const SAMPLE_MARGIN = 1.1;

/** A table of many columns is sampled in fewer rows. */
const MOST_SAMPLE_CELLS = 100_000;

/**
 * A long table that has not been read. Reading takes seconds, so limits are first judged on its top
 * rows, on a count of one or two columns, and on a sample.
 */
export class Outline {
  readonly top: Grid;

  private constructor(
    readonly argument: string,
    private readonly list: IndexedList,
  ) {
    this.top = toGrid(list.items(range(Math.min(list.length, TOP_ROWS))), argument);
  }

  /** Undefined for a small table, and for what is no table. */
  static of(value: unknown, argument: string): Outline | undefined {
    const list = indexIfLong(value, argument);
    return list && new Outline(argument, list);
  }

  /** @param table Made from `top`, which settles where the header is. */
  below(table: Pick<Table<string>, "firstNumber">): Body {
    return new Body(this.list, this.top, table.firstNumber);
  }
}

/** The rows below a long table's header, blank ones too, known by the numbers that messages use. */
export class Body {
  readonly length: number;

  constructor(
    private readonly list: IndexedList,
    private readonly top: Grid,
    readonly firstNumber: number,
  ) {
    this.length = list.length - firstNumber + 1;
  }

  /** Gives a row's cell in one column, as it is written. */
  cellReader(column: number): (row: number) => Cell {
    const { rows, firstRow } = this.top;
    const read = this.list.cellReader(firstRow === 0 ? String(rows[0][column]) : column);
    return (row) => read(row - 1);
  }

  /** The rows whose cell in a column is neither blank nor zero, as one group or none. */
  filled(column: number): RowGroup[] {
    const cellOf = this.cellReader(column);
    const isFilled = (row: number): boolean => !isBlankOrZero(cellOf(row));
    return groupRows(isFilled, this.firstNumber, this.list.length).filter(({ cell }) => cell);
  }

  /** @param mostGroups It stops at the row that would start one more. */
  groups(column: number, mostGroups?: number): RowGroup[] {
    return groupRows(this.cellReader(column), this.firstNumber, this.list.length, mostGroups);
  }

  /** Up to so many rows, one from each equal stretch of the table, and the same every time. */
  sample(mostRows: number): number[] {
    const width = Math.max(...this.top.rows.map((cells) => cells.length));
    const count = Math.min(mostRows, this.length, Math.ceil(MOST_SAMPLE_CELLS / width));
    const edge = (stretch: number): number => Math.floor((stretch * this.length) / count);
    return range(count).map((stretch) => {
      const [start, end] = [edge(stretch), edge(stretch + 1)];
      return this.firstNumber + start + (scrambled(stretch) % (end - start));
    });
  }

  /**
   * One row in so many, drawn as if at random.
   *
   * @param column Rows that share its cell are drawn together, or not at all.
   */
  oneIn(count: number, column?: number): number[] {
    const cellOf = column === undefined ? undefined : this.cellReader(column);
    const rows: number[] = [];
    for (let row = this.firstNumber; row <= this.list.length; row++) {
      const cell = cellOf?.(row);
      if (scrambled(cell ? hashOf(String(cell)) : row) % count === 0) rows.push(row);
    }
    return rows;
  }

  /** The table with only these rows below its header. They are numbered anew. */
  excerpt(rows: readonly number[]): Grid {
    const { argument, firstRow } = this.top;
    const heading = firstRow === 0 ? [] : range(this.firstNumber - 1);
    return toGrid(this.list.items([...heading, ...rows.map((row) => row - 1)]), argument);
  }
}

function indexIfLong(value: unknown, argument: string): IndexedList | undefined {
  if (value instanceof UnreadList) return value;
  if (typeof value === "string") {
    return value.length < LEAST_CELLS * CHARACTERS_PER_CELL ? undefined : indexCsv(value, argument);
  }
  if (!Array.isArray(value)) return undefined;
  const middle: unknown = value[value.length >> 1];
  const width = Array.isArray(middle) || isRecord(middle) ? Object.keys(middle).length : 1;
  return value.length * width < LEAST_CELLS ? undefined : indexArray(value);
}

/** A fixed step could keep pace with a table's periods, and meet only one of them. */
function scrambled(value: number): number {
  const mixed = Math.imul(value + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8;
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
