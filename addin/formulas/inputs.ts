import type { ArgumentForm } from "../../shared/engine/definition";
import { type Cell, isBlankOrZero } from "../../shared/engine/reply";

/** A parameter as Excel passes it, as rows of plain cells. An error cell becomes its text. */
export function cellsOf(parameter: unknown, form: ArgumentForm): Cell[][] {
  const rows = Array.isArray(parameter) ? (parameter as unknown[][]) : [[parameter]];
  // A whole-column range brings a million empty rows. Only cell-by-cell results keep their shape.
  const last =
    form === "cells" ? rows.length - 1 : rows.findLastIndex((row) => !row.every(isBlankOrZero));
  return rows.slice(0, Math.max(1, last + 1)).map((row) => row.map(toCell));
}

/** One cell as a single value, so that its call fails or succeeds as a whole. */
export function argumentOf<Rows extends readonly (readonly Cell[])[]>(rows: Rows): Cell | Rows {
  return isSingleCell(rows) ? rows[0][0] : rows;
}

export function isSingleCell(rows: readonly (readonly Cell[])[]): boolean {
  return rows.length === 1 && rows[0].length === 1;
}

function toCell(value: unknown): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  if (typeof value === "string" || typeof value === "boolean") return value;
  const { code } = value as { code?: unknown };
  return typeof code === "string" && code.startsWith("#") ? code : "#VALUE!";
}
