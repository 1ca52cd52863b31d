import { BOND_COLUMNS, hasPrices } from "./bonds/bond-columns";
import { isCdsTable } from "./bonds/cds-quotes";
import { isJsdaFile } from "./bonds/jsda";
import { isRateTable } from "./bonds/rates";
import { hasNoValue, isErrorCell } from "./cells";
import { HISTORY_COLUMNS } from "./equity/firm-columns";
import type { Grid } from "./grid";
import { type ColumnNames, RATING_NAMES } from "./headers";
import { isModelTable } from "./model-table";
import { POSITION_COLUMNS } from "./positions";
import { Report } from "./report";
import { type ReadingOptions, Table } from "./table";

export type TableKind =
  | "model"
  | "bonds"
  | "unpriced bonds"
  | "rates"
  | "cds"
  | "history"
  | "positions"
  | "panel"
  | "ratings";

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
  if (isJsdaFile(grid)) return "bonds";
  if (isRateTable(grid, options)) return "rates";
  if (isCdsTable(grid, options)) return "cds";
  const bonds = tableWith(BOND_COLUMNS, "coupon", "maturity");
  if (bonds) return hasPrices(bonds) ? "bonds" : "unpriced bonds";
  if (tableWith(HISTORY_COLUMNS, "date", "equity", "debt")) return "history";
  if (tableWith(POSITION_COLUMNS, "exposure", "pd")) return "positions";
  if (tableWith({ default: [] }, "default")) return "panel";
  return tableWith({ rating: RATING_NAMES }, "rating") ? "ratings" : undefined;
}
