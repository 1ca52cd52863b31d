import type { Cell } from "../../shared/engine/reply";

/** Cells of a sheet, counted from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** Excel refuses a longer piece of text in a formula. */
const LONGEST_LITERAL = 255;

export function cellAddress(row: number, column: number): string {
  const letters = (index: number): string =>
    (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") +
    String.fromCharCode(65 + (index % 26));
  return `${letters(column)}${row + 1}`;
}

export function addressOf({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns > 1
    ? `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`
    : first;
}

/** A value as a formula holds it. Text is quoted, so it can never be run. */
export function literal(value: Cell | readonly (readonly Cell[])[]): string {
  if (typeof value === "number") return String(value).toUpperCase();
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (value !== null && typeof value !== "string") {
    return `{${value.map((row) => row.map(literal).join(",")).join(";")}}`;
  }
  const pieces = (value ?? "").match(new RegExp(`.{1,${LONGEST_LITERAL}}`, "gs")) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

/** @param parts Each argument as written; empty for one that is left out. */
export function formulaText(name: string, parts: readonly string[]): string {
  const given = parts.slice(0, parts.findLastIndex(Boolean) + 1);
  return `=${name}(${given.join(", ")})`;
}
