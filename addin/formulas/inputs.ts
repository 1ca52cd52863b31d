import type { Cell } from "../../shared/engine/reply";

/** Rows as Excel passes them, as plain cells. An error cell becomes its text. */
export function cellsOf(rows: readonly unknown[][]): Cell[][] {
  return rows.map((row) => row.map(toCell));
}

/** One cell as a single value, so that its call fails or succeeds as a whole. */
export function argumentOf<Rows extends readonly (readonly Cell[])[]>(rows: Rows): Cell | Rows {
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

function toCell(value: unknown): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  if (typeof value === "string" || typeof value === "boolean") return value;
  const { code } = value as { code?: unknown };
  return typeof code === "string" && code.startsWith("#") ? code : "#VALUE!";
}
