import { type Cell, indexOfNonCell, isRecord, show } from "../base/cells";
import { InputError } from "../base/input-error";
import { LIMITS, requireFewRows, requireWithinLimit } from "../base/limits";
import { parseCsv } from "../files/csv";

/** An argument's cells, before anything is known of their meaning. Rows may differ in length. */
export interface Grid {
  argument: string;
  rows: readonly (readonly Cell[])[];
  /** The number that messages give the first row: 0 where it is a header made from records' keys. */
  firstRow: 0 | 1;
  /** In a part of a longer table, the number that each row had there. */
  rowNumbers?: readonly number[];
}

/** Takes CSV text, an array of rows, an array of records, or a list as one column. */
export function toGrid(value: unknown, argument: string): Grid {
  const items: unknown = typeof value === "string" ? parseCsv(value, argument) : value;
  if (!Array.isArray(items)) {
    throw new InputError(
      `${argument} must be a table with its header row: a range, CSV text, rows or records; ` +
        `got ${show(value)}.`,
      { argument },
    );
  }
  return gridOfItems(items, argument, requireFewRows);
}

/** The same for rows or records, however many there are. */
export function gridOfItems(
  items: unknown[],
  argument: string,
  checkRows?: (count: number, argument: string) => void,
): Grid {
  const isRows = items.every(Array.isArray);
  const hasRecords = !isRows && items.some(isRecord);
  checkRows?.(hasRecords ? items.length : items.length - 1, argument);
  const firstRow = hasRecords ? 0 : 1;
  const rows = hasRecords
    ? rowsOfRecords(items, argument)
    : isRows
      ? (items as Cell[][])
      : items.map(asRow);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    requireWithinLimit(row.length, LIMITS.tableColumns, "columns in a table", argument);
    const odd = indexOfNonCell(row);
    if (odd < 0) continue;
    const reason = `a cell must be a number or text; got ${show(row[odd])}.`;
    throw new InputError(reason, { argument, row: index + firstRow });
  }
  return { argument, rows, firstRow };
}

function asRow(item: unknown): Cell[] {
  return (Array.isArray(item) ? item : [item]) as Cell[];
}

function rowsOfRecords(items: unknown[], argument: string): Cell[][] {
  const keys = new Set<string>();
  const records = items.map((item, index) => {
    if (item === null) return {};
    if (!isRecord(item)) {
      const reason = `a list of records must hold only records; got ${show(item)}.`;
      throw new InputError(reason, { argument, row: index + 1 });
    }
    for (const key of Object.keys(item)) keys.add(key);
    return item;
  });
  const header = [...keys];
  requireWithinLimit(header.length * items.length, LIMITS.tableCells, "cells in a table", argument);
  const cellOf = (record: Record<string, unknown>, key: string): Cell =>
    Object.hasOwn(record, key) ? ((record[key] ?? null) as Cell) : null;
  return [header, ...records.map((record) => header.map((key) => cellOf(record, key)))];
}

/** The number of a row that a part carries only to settle how its own rows are read. */
export const BORROWED_ROW = -1;

/** A part of a longer table is its header, some borrowed rows, and then the rows with these numbers. */
export function asPart({ argument, rows }: Grid, numbers: readonly number[]): Grid {
  const others = rows.length - numbers.length;
  if (others < 1) {
    throw new InputError(
      `part numbers more rows than ${argument} has.`,
      { argument },
      "unreadable",
    );
  }
  const rowNumbers = new Array<number>(others).fill(BORROWED_ROW).concat(numbers);
  return { argument, rows, firstRow: 0, rowNumbers };
}
