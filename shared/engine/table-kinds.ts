import { hasNoValue, isErrorCell } from "../base/cells";
import { Report } from "../base/report";
import { BOND_COLUMNS, hasPrices } from "../tables/bonds/bond-columns";
import { SCHEDULE_COLUMNS } from "../tables/bonds/bond-schedules";
import { isJsdaFile } from "../tables/bonds/jsda";
import { isCdsTable } from "../tables/cds/cds-quotes";
import { HISTORY_COLUMNS } from "../tables/equity/firm-columns";
import type { Grid } from "../tables/grid";
import { type ColumnNames, RATING_NAMES } from "../tables/headers";
import { POSITION_COLUMNS } from "../tables/positions";
import { isRateTable } from "../tables/rates/rates";
import { type ReadingOptions, Table } from "../tables/table";
import { isModelTable } from "./model-table";

export type TableKind =
  | "model"
  | "bonds"
  | "unpriced bonds"
  | "rates"
  | "cds"
  | "history"
  | "positions"
  | "scenarios"
  | "panel"
  | "ratings"
  | "schedules";

/** What a table holds, by its headers. Undefined if that is unclear, or it has no usable row. */
export function kindOfTable(grid: Grid, options: ReadingOptions = {}): TableKind | undefined {
  /** The table, if some row has a value in each of the columns. */
  const tableWith = <Name extends string>(
    names: ColumnNames<Name>,
    ...marks: NoInfer<Name>[]
  ): Table<Name> | undefined => {
    const table = new Table(grid, names, options, new Report());
    if (!marks.every((mark) => table.has(mark))) return undefined;
    const columns = marks.map((mark) => table.required(mark));
    const isUsable = table.rows.some((row) =>
      columns.every((column) => !hasNoValue(column.cell(row)) && !isErrorCell(column.cell(row))),
    );
    return isUsable ? table : undefined;
  };

  if (isModelTable(grid.rows)) return "model";
  if (tableWith({ scenario: [] }, "scenario")) return "scenarios";
  if (isJsdaFile(grid)) return "bonds";
  if (isRateTable(grid, options)) return "rates";
  if (isCdsTable(grid, options)) return "cds";
  const bonds = tableWith(BOND_COLUMNS, "coupon", "maturity");
  if (bonds) return hasPrices(bonds) ? "bonds" : "unpriced bonds";
  if (tableWith(HISTORY_COLUMNS, "date", "equity", "debt")) return "history";
  if (tableWith(POSITION_COLUMNS, "exposure", "pd")) return "positions";
  if (tableWith({ default: [] }, "default")) return "panel";
  const schedules = (["date", "callDate"] as const).flatMap(
    (date) => tableWith(SCHEDULE_COLUMNS, "id", date) ?? [],
  );
  const entries = ["callDate", "callPrice", "principal", "coupon"] as const;
  if (schedules.some((table) => entries.some((name) => table.isNamedOutright(name)))) {
    return "schedules";
  }
  return tableWith({ rating: RATING_NAMES }, "rating") ? "ratings" : undefined;
}
