import { type Cell, isRecord } from "../base/cells";
import { toGrid } from "../tables/grid";
import { modelToRows, parseJson } from "./model-table";
import { hasValidChecksum } from "./saved-model";
import { chooseSheet, isWorkbook } from "./sheets";
import { type TableKind, kindOfTable } from "./table-kinds";

// What the task pane needs to show a table that it was given. It holds no mathematics.

export { writeCsv } from "../files/csv-output";
export { readFile } from "../files/read-file";

/** The function that best shows a table of each kind. The kinds that say the most come first. */
const FUNCTIONS = new Map<TableKind, string>([
  ["bonds", "HAZARD_CURVE"],
  ["cds", "HAZARD_CURVE"],
  ["history", "EDP_SERIES"],
  ["positions", "LOSS_DISTRIBUTION"],
  ["panel", "PD_FIT"],
  ["model", "FIT_STATS"],
  ["unpriced bonds", "HAZARD_CURVE"],
  ["rates", "RATE_CURVE"],
]);
const BEST_KINDS = [...FUNCTIONS.keys()].map((kind) => [kind]);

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

/** A function to open some tables with, and the table that goes to each of its arguments. */
export interface Suggestion {
  name: string;
  /** The place of the table that is its first argument. */
  main: number;
  /** By the name of an argument, the place of its table. */
  others: Partial<Record<"rates" | "ratings", number>>;
}

/** For someone who has not chosen a function. Undefined if no table is recognised. */
export function suggestFunction(values: readonly unknown[]): Suggestion | undefined {
  const kinds = values.map((value) => {
    const sheets = isWorkbook(value)
      ? value.sheets.map(({ rows }) => rows)
      : [rowsOf(value, "table")];
    const found = sheets.map((rows) => kindOfTable(toGrid(rows, "table")));
    return [...FUNCTIONS.keys(), "ratings"].find((kind) => found.some((own) => own === kind));
  });
  const best = [...FUNCTIONS].find(([kind]) => kinds.includes(kind));
  if (best === undefined) return undefined;
  const main = kinds.indexOf(best[0]);
  const others = (["rates", "ratings"] as const)
    .map((kind) => [kind, kinds.indexOf(kind)] as const)
    .filter(([, place]) => place >= 0 && best[1] === "HAZARD_CURVE");
  return { name: best[1], main, others: Object.fromEntries(others) };
}
