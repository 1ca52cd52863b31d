import { type Cell, nameKey, show } from "../../base/cells";
import type { Column, Row } from "../column";

/** What databases write for a value that they lack, with either sign. */
const USUAL_CODES = new Set([
  ...[66, 77, 88, 98, 777, 888, 998, 7777, 8888, 9998, 99.9, 99.99, 999.9, 999.99, 9999.9, 9999.99],
  ...[2, 3, 4, 5, 6, 7, 8, 9, 10].map((digits) => 10 ** digits - 1),
]);

/** The numbers or words that stand for a missing value, as the `missing` option lists them. */
export class MissingCodes {
  private readonly keys: Set<number | string>;

  constructor(codes: readonly string[] = []) {
    this.keys = new Set(codes.map(keyOf));
  }

  get isEmpty(): boolean {
    return this.keys.size === 0;
  }

  has(cell: Cell): boolean {
    return !this.isEmpty && this.keys.has(keyOf(cell));
  }

  /** The same reader, which refuses a cell that holds a code. */
  guard<Value>(column: Column, read: (row: Row) => Value): (row: Row) => Value {
    if (this.isEmpty) return read;
    return (row) => {
      const cell = column.cell(row);
      if (!this.has(cell)) return read(row);
      return column.refuse(`${column.name} is ${show(cell)}, the code for a missing value.`);
    };
  }
}

function keyOf(cell: Cell): number | string {
  if (typeof cell === "number") return cell;
  const text = nameKey(String(cell ?? ""));
  const isNumber = /^[+-]?\d+([.,]\d*)?$/.test(text);
  return isNumber ? Number(text.replace(/^(.*),(?!\d{3}$)/, "$1.").replace(",", "")) : text;
}

export interface SuspectedCode {
  code: number;
  count: number;
  /** The range of the column's other values. */
  low: number;
  high: number;
}

/**
 * Values such as −9999 that come more than once, and are further from a column's other values than
 * those are from one another, or are its only negative ones.
 */
export function suspectedCodes(values: Float64Array): SuspectedCode[] {
  const isCode = (value: number): boolean => USUAL_CODES.has(Math.abs(value));
  if (!rangeOf(values).some(isCode)) return [];
  const [low, high] = rangeOf(values.filter((value) => !isCode(value)));
  const counts = new Map<number, number>();
  for (const code of values.filter(isCode)) counts.set(code, (counts.get(code) ?? 0) + 1);

  const isFar = (code: number): boolean =>
    Math.max(low - code, code - high) > high - low || (code < 0 && low >= 0);
  return [...counts]
    .filter(([code, count]) => count > 1 && low <= high && isFar(code))
    .map(([code, count]) => ({ code, count, low, high }));
}

function rangeOf(values: Float64Array): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < low) low = values[row];
    if (values[row] > high) high = values[row];
  }
  return [low, high];
}
