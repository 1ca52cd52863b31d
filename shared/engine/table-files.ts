import { type Cell, isRecord } from "../base/cells";
import type { Sheet } from "../files/workbook/workbook";
import { toGrid } from "../tables/grid";
import { topRows } from "../tables/table";
import { modelToRows, parseJson } from "./model-table";
import { hasValidChecksum } from "./saved-model";
import { chooseSheet, isWorkbook } from "./sheets";
import { type TableKind, kindOfTable } from "./table-kinds";

// What the task pane needs to show a table that it was given. It holds no mathematics.

export { writeCsv } from "../files/csv-output";
export { readFile } from "../files/read-file";

export type { TableKind };

/** Of a workbook's sheets, the kinds that say the most come first. */
const KINDS: TableKind[] = [
  "bonds",
  "cds",
  "history",
  "positions",
  "panel",
  "model",
  "unpriced bonds",
  "rates",
  "schedules",
  "ratings",
];
const BEST_KINDS = KINDS.map((kind) => [kind]);

/** A table or a model, in any form that an argument takes, as a sheet would hold it. */
export function rowsOf(
  value: unknown,
  argument: string,
  sheet?: string,
): readonly (readonly Cell[])[] {
  if (isWorkbook(value)) {
    const kinds = argument === "rates" ? [["rates" as const], ...BEST_KINDS] : BEST_KINDS;
    return chooseSheet(value, { argument, kinds, options: { sheet }, isMain: false }).rows;
  }
  const json = typeof value === "string" && /^\s*\{/.test(value) ? parseJson(value) : value;
  const model = isRecord(json) ? (json.result ?? json) : undefined;
  return hasValidChecksum(model) ? modelToRows(model) : toGrid(value, argument).rows;
}

/** What a file or a range holds, by its headers. Undefined if that is unclear. */
export function kindOf(value: unknown): TableKind | undefined {
  const sheets = isWorkbook(value)
    ? value.sheets.map(({ rows }) => rows)
    : [rowsOf(value, "table")];
  const found = sheets.map((rows) => kindOfTable(toGrid(rows, "table")));
  return KINDS.find((kind) => found.includes(kind));
}

/** None if the value is not a workbook of several sheets. */
export function sheetsOf(value: unknown): readonly Sheet[] {
  return isWorkbook(value) ? value.sheets : [];
}

/** For a user to choose from: the text of the top row that has the most of it. */
export function headersOf(value: unknown): string[] {
  const isText = (cell: Cell): cell is string => typeof cell === "string" && /\p{L}/u.test(cell);
  const { rows } = topRows(toGrid(rowsOf(value, "table"), "table"));
  return rows
    .map((cells) => cells.filter(isText))
    .reduce((most, texts) => (texts.length > most.length ? texts : most), []);
}
