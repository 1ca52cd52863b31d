import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { MIN_DEFAULT_RATE } from "../../market/default-rates";
import type { Row } from "../column";
import { fractionColumn, percentColumnError, rateColumn } from "../fraction-column";
import type { Grid } from "../grid";
import { AMOUNT, PROBABILITY, RATE, VOLATILITY } from "../quantities";
import { type ReadingOptions, Table } from "../table";
import { FIRMS_COLUMNS } from "./firm-columns";

/** A firm on one day, with the agency's default rate for its rating. */
export interface RatedFirm {
  row: number;
  /** Its firm or its group, whichever was asked for. Undefined without that column. */
  label: string | undefined;
  equity: number;
  equityVol: number;
  debt: number;
  rate: number;
  /** Above zero. */
  defaultRate: number;
}

/**
 * The usable rows of a table of firms. The others are left out, with a warning.
 *
 * @param groupedBy The column that every row must fill in, if the table has it.
 */
export function readRatedFirms(
  grid: Grid,
  groupedBy: "firm" | "group",
  options: ReadingOptions,
  report: Report,
): RatedFirm[] {
  const table = new Table(grid, FIRMS_COLUMNS, options, report);
  const equity = table.required("equity");
  const equityVol = table.required("equityVol");
  const debt = table.required("debt");
  const rate = table.required("rate");
  const defaultRate = table.required("defaultRate");
  const labels = table.column(groupedBy);
  table.requireRows();
  if (groupedBy === "firm" && table.has("group")) {
    report.warn("The group column was not used, since breaks groups the firms by size.");
  }

  const readVolatility = fractionColumn(table, equityVol, VOLATILITY);
  const readRate = rateColumn(table, rate, options);
  const readDefaultRate = fractionColumn(table, defaultRate, PROBABILITY);
  const readFirm = (row: Row): RatedFirm => ({
    row: row.number,
    label: labels && (labels.label(row) ?? labels.missing()),
    equity: equity.number(row, AMOUNT) ?? equity.missing(),
    equityVol: readVolatility(row) ?? equityVol.missing(),
    debt: debt.number(row, AMOUNT) ?? debt.missing(),
    rate: readRate(row) ?? rate.missing(),
    defaultRate: floored(readDefaultRate(row) ?? defaultRate.missing(), row, report),
  });

  const firms: RatedFirm[] = [];
  const refused: Row[] = [];
  let firstError: InputError | undefined;
  for (const row of table.rows) {
    const firm = table.tryRow(row, readFirm);
    if (firm instanceof InputError) {
      report.leaveOut("row", `row ${row.number}`, firm);
      refused.push(row);
      firstError ??= firm;
    } else firms.push(firm);
  }

  const inPercent =
    percentColumnError(table, equityVol, VOLATILITY, refused) ??
    percentColumnError(table, rate, RATE, refused) ??
    percentColumnError(table, defaultRate, PROBABILITY, refused);
  if (inPercent) throw inPercent;
  if (firstError && firms.length === 0) throw firstError;
  return firms;
}

function floored(defaultRate: number, row: Row, report: Report): number {
  if (defaultRate > 0) return defaultRate;
  report.warnOf("default rate", `of 0 raised to ${MIN_DEFAULT_RATE}`, `row ${row.number}`);
  return MIN_DEFAULT_RATE;
}
