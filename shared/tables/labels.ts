import { type Cell, nameKey } from "../base/cells";
import type { Column, Row } from "./column";

/** As `Column.label`, but a 0 is a label like any other: firms and categories are often numbered. */
export function labelReader(column: Column): (row: Row) => string | undefined {
  // A firm's rows usually come together.
  let lastCell: Cell = null;
  let lastLabel: string | undefined;
  return (row) => {
    const cell = column.cell(row);
    if (cell !== lastCell) {
      lastLabel = cell === 0 ? "0" : column.label(row);
      lastCell = cell;
    }
    return lastLabel;
  };
}

/** Numbers by size, then text by its characters, so that the order is the same in every locale. */
export function compareLabels(a: string, b: string): number {
  const [first, second] = [Number(a), Number(b)];
  if (Number.isNaN(first) !== Number.isNaN(second)) return Number.isNaN(first) ? 1 : -1;
  return first - second || (nameKey(a) < nameKey(b) ? -1 : 1);
}
