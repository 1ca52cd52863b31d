import type { Cell } from "../cells";

/** The rows that have the same cell in one column. */
export interface RowGroup {
  cell: Cell;
  size: number;
  first: number;
  last: number;
  /** For each row of the table, the next of its group. Most callers need no list of the rows. */
  next: Uint32Array;
}

/**
 * In order of first appearance.
 *
 * @param mostGroups It stops at the row that would start one more.
 */
export function groupRows(
  cellOf: (row: number) => Cell,
  from: number,
  to: number,
  mostGroups = Infinity,
): RowGroup[] {
  const next = new Uint32Array(to + 1);
  const groups = new Map<Cell, RowGroup>();
  let group: RowGroup | undefined;
  for (let row = from; row <= to; row++) {
    const cell = cellOf(row);
    if (group?.cell !== cell) group = groups.get(cell);
    if (group === undefined) {
      if (groups.size === mostGroups) break;
      groups.set(cell, (group = { cell, size: 0, first: row, last: row, next }));
    }
    next[group.last] = row;
    group.last = row;
    group.size++;
  }
  return [...groups.values()];
}

export function countRowsIn(groups: readonly RowGroup[]): number {
  return groups.reduce((count, { size }) => count + size, 0);
}

/** Group after group. */
export function rowsIn(groups: readonly RowGroup[]): number[] {
  const rows: number[] = [];
  for (const { first, size, next } of groups) {
    for (let row = first, left = size; left > 0; row = next[row], left--) rows.push(row);
  }
  return rows;
}

/** How many rows are in both. */
export function countSharedRows(some: readonly RowGroup[], others: readonly RowGroup[]): number {
  const isInSome = new Uint8Array(some[0]?.next.length ?? 0);
  for (const row of rowsIn(some)) isInSome[row] = 1;
  return rowsIn(others).filter((row) => isInSome[row] === 1).length;
}
