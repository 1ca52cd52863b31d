import { type Cell, isBlank, isErrorCell, nameKey } from "../../base/cells";
import { asInputError } from "../../base/input-error";
import type { Column, Row } from "../column";
import { PER_UNIT, plainDecimal } from "../numbers";
import type { Table } from "../table";

const TRUTHS = new Map([
  ["true", 1],
  ["false", 0],
  ["yes", 1],
  ["no", 0],
]);

/** A feature's square must not overflow. */
const LARGEST = 1e100;

/** Filled cells that decide whether a column is one of numbers. */
const SAMPLE_CELLS = 200;

/** 1 for TRUE or yes, 0 for FALSE or no. */
export function truthOf(cell: Cell): number | undefined {
  const isWord = typeof cell === "boolean" || (typeof cell === "string" && cell.length < 8);
  return isWord ? TRUTHS.get(nameKey(String(cell))) : undefined;
}

export function isPlainFeature(cell: Cell): cell is number {
  return typeof cell === "number" && Math.abs(cell) <= LARGEST;
}

/** A feature's cell in the column's own unit, whatever that is. A written % or bp is applied. */
export function readFeature(column: Column, row: Row): number {
  const cell = column.cell(row);
  const plain = typeof cell === "string" ? plainDecimal(cell) : cell;
  if (isPlainFeature(plain)) return plain;
  const value = typeof cell === "number" ? cell : (truthOf(cell) ?? writtenValue(column, row));
  if (Math.abs(value) <= LARGEST) return value;
  return column.refuse(
    `${column.name} is too large to compute with; got ${value}. Check its unit.`,
  );
}

/** Under "ROA (%)", the text 5% and a bare 5 are the same. */
function writtenValue(column: Column, row: Row): number {
  const { value, unit } = column.written(row) ?? column.missing();
  if (unit === "none") return value;
  return (value * PER_UNIT[column.header.unit ?? "none"]) / PER_UNIT[unit];
}

/** The headed columns other than `taken`: those that mostly hold numbers, and the others. */
export function columnsByType(
  table: Table<string>,
  taken: ReadonlySet<number>,
): { numeric: Column[]; other: Column[] } {
  const keys = new Set([...taken].map((index) => table.headers[index].key).concat(""));
  const columns = table.headers.flatMap(({ key }, index) => {
    if (keys.has(key)) return [];
    keys.add(key);
    return table.columnAt(index);
  });
  const numeric = columns.filter((column) => isNumeric(table, column));
  return { numeric, other: columns.filter((column) => !numeric.includes(column)) };
}

export function isNumeric({ rows }: Table<string>, column: Column): boolean {
  const tally = { numbers: 0, filled: 0 };
  const stride = Math.ceil(rows.length / SAMPLE_CELLS);
  // Evenly through the table, since young firms may have "n.a." for years.
  for (let offset = 0; offset < stride && tally.filled < SAMPLE_CELLS; offset++) {
    for (let index = offset; index < rows.length; index += stride) {
      const cell = column.cell(rows[index]);
      if (isBlank(cell) || isErrorCell(cell)) continue;
      tally.filled++;
      if (isNumber(column, rows[index])) tally.numbers++;
    }
  }
  return 2 * tally.numbers > tally.filled;
}

function isNumber(column: Column, row: Row): boolean {
  try {
    readFeature(column, row);
    return true;
  } catch (error) {
    return asInputError(error).code === "ambiguous";
  }
}
