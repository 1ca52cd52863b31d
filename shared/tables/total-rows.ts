import { type Cell, plainText } from "../base/cells";
import type { Row } from "./column";

/** The whole of a cell, since TotalEnergies and Total SE are issuers. */
const TOTAL = /^((grand |sub[- ]?|portfolio )?totals?|sum|総?合計|[小総]?計):?$/i;

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === "string" && !/\d/.test(cell) && TOTAL.test(plainText(cell));
}

export function isLabelledAsTotal({ cells }: Row): boolean {
  return cells.some(isTotalLabel);
}
