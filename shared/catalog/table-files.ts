import { BOND_COLUMNS } from "../tables/bonds/bond-columns";
import { isCdsTable } from "../tables/bonds/cds-quotes";
import { type Cell, isRecord } from "../tables/cells";
import { HISTORY_COLUMNS } from "../tables/equity/firm-columns";
import { toGrid } from "../tables/grid";
import type { ColumnNames } from "../tables/headers";
import { isJsdaFile } from "../tables/bonds/jsda";
import { isMinistryYieldFile } from "../tables/bonds/ministry-yields";
import { isModelTable, modelToRows, parseJson } from "../tables/model-table";
import { POSITION_COLUMNS } from "../tables/positions";
import { RATE_COLUMNS } from "../tables/bonds/rates";
import { Report } from "../tables/report";
import { hasValidChecksum } from "../tables/saved-model";
import { Table } from "../tables/table";

// What the task pane needs to show a table that it was given. It holds no mathematics.

export { writeCsv } from "../tables/csv-output";
export { readFile } from "./files";

/** A table or a model, in any form that an argument takes, as a sheet would hold it. */
export function rowsOf(value: unknown, argument: string): readonly (readonly Cell[])[] {
  const json = typeof value === "string" && /^\s*\{/.test(value) ? parseJson(value) : value;
  const model = isRecord(json) ? (json.result ?? json) : undefined;
  return hasValidChecksum(model) ? modelToRows(model) : toGrid(value, argument).rows;
}

/** The function that best shows a table of each kind, and the columns that mark the kind. */
const KINDS: [name: string, names: ColumnNames, marks: string[]][] = [
  ["HAZARD_CURVE", BOND_COLUMNS, ["coupon", "maturity"]],
  ["EDP_SERIES", HISTORY_COLUMNS, ["date", "equity", "debt"]],
  ["LOSS_DISTRIBUTION", POSITION_COLUMNS, ["exposure", "pd"]],
  ["PD_FIT", { default: [] }, ["default"]],
  ["RATE_CURVE", RATE_COLUMNS, ["zeroRate"]],
  ["RATE_CURVE", RATE_COLUMNS, ["parYield"]],
];

/** The function to open a table with, for someone who has not chosen one. */
export function suggestFunction(value: unknown): string | undefined {
  const grid = toGrid(rowsOf(value, "table"), "table");
  if (isModelTable(grid.rows)) return "FIT_STATS";
  if (isJsdaFile(grid)) return "HAZARD_CURVE";
  if (isMinistryYieldFile(grid)) return "RATE_CURVE";
  const kind = KINDS.find(([, names, marks]) => {
    const table = new Table(grid, names, {}, new Report());
    return marks.every((mark) => table.has(mark));
  });
  return kind?.[0] ?? (isCdsTable(grid) ? "HAZARD_CURVE" : undefined);
}
