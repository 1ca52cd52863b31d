import { type Cell, isCell, isRecord, show } from "../base/cells";
import { InputError } from "../base/input-error";
import { LIMITS, requireFewRows, requireWithinLimit } from "../base/limits";
import { parseCsv } from "../files/csv";

/** An argument's cells, before anything is known of their meaning. Rows may differ in length. */
export interface Grid {
  argument: string;
  rows: readonly (readonly Cell[])[];
  /** The number that messages give the first row: 0 where it is a header made from records' keys. */
  firstRow: 0 | 1;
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
  const hasRecords = items.some(isRecord);
  requireFewRows(hasRecords ? items.length : items.length - 1, argument);

  const grid: Grid = hasRecords
    ? { argument, rows: rowsOfRecords(items, argument), firstRow: 0 }
    : { argument, rows: items.map(asRow), firstRow: 1 };
  grid.rows.forEach((row, index) => {
    requireWithinLimit(row.length, LIMITS.tableColumns, "columns in a table", argument);
    const odd = row.findIndex((cell) => !isCell(cell));
    if (odd < 0) return;
    const reason = `a cell must be a number or text; got ${show(row[odd])}.`;
    throw new InputError(reason, { argument, row: index + grid.firstRow });
  });
  return grid;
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
