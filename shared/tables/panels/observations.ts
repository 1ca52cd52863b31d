import { hasNoValue, isBlank, isErrorCell, plainText, show } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { Column, Row } from "../column";
import { isLabelledAsTotal, isTotalLabel } from "../total-rows";
import { readFeature, truthOf } from "./features";
import type { PanelTable } from "./panel-table";
import type { Period } from "./periods";

/** A row whose outcome is known. */
export interface Observation {
  row: Row;
  firm: string | undefined;
  period: Period | undefined;
  outcome: 0 | 1;
  /** Its sampling weight, which is 1 in a panel without weights. */
  weight: number;
  /** The firm's next row in time, however many periods later that is. */
  next: Observation | undefined;
}

export interface OutcomeColumns {
  outcome: Column;
  weight: Column | undefined;
}

/** The rows that have an outcome, in the order of the table. The others are listed in a warning. */
export function readObservations(
  panel: PanelTable,
  { outcome, weight }: OutcomeColumns,
  report: Report,
): Observation[] {
  const { table, missing } = panel;
  const weightOf = weight && missing.guard(weight, (row) => readWeight(weight, row));
  const readRow = (row: Row): Observation => ({
    row,
    outcome: readOutcome(outcome, row),
    firm: panel.firmOf(row),
    period: panel.periodOf(row),
    weight: weightOf ? weightOf(row) : 1,
    next: undefined,
  });

  const observations: Observation[] = [];
  const totals: Row[] = [];
  let firstError: InputError | undefined;
  for (const row of table.rows) {
    const read = table.tryRow(row, readRow);
    const isUnread = read instanceof InputError;
    const isPlaced = !isUnread && read.firm !== undefined && read.period !== undefined;
    if (!isPlaced && isLabelledAsTotal(row)) totals.push(row);
    else if (!isUnread) observations.push(read);
    else {
      // Another code, such as 2, means that the rows with 0 and 1 may not be what they seem either.
      const cell = outcome.cell(row);
      const isMissing = hasNoValue(cell) || isErrorCell(cell) || missing.has(cell);
      if (read.place.column === outcome.header.text && !isMissing) throw read;
      firstError ??= read;
      report.leaveOut("row", `row ${row.number}`, missing.has(cell) ? CODED_OUTCOME : read);
    }
  }
  const hasSubtotals = totals.some((row) => {
    const period = table.tryRow(row, panel.periodOf);
    return period !== undefined && !(period instanceof InputError);
  });
  const kept =
    totals.length > 0 ? withoutTotals(observations, totals, hasSubtotals, report) : observations;
  if (kept.length > 0) return kept;
  throw noUsableRow(
    firstError ?? new InputError("There are only totals.", { argument: table.argument }),
  );
}

const CODED_OUTCOME = { reason: "its outcome is the code for a missing value" };

export function noUsableRow({ reason, place }: InputError): InputError {
  return new InputError(`${reason} No row of ${place.argument} can be used.`, place);
}

/**
 * A firm may be named Total. But if another total has a period, these are subtotals by period whose
 * defaults happen to sum to 0 or 1.
 */
function withoutTotals(
  observations: readonly Observation[],
  totals: readonly Row[],
  hasSubtotals: boolean,
  report: Report,
): Observation[] {
  const isSubtotal = ({ firm }: Observation): boolean => hasSubtotals && isTotalLabel(firm ?? null);
  const rows = [...totals, ...observations.filter(isSubtotal).map(({ row }) => row)];
  for (const { number } of rows.sort((a, b) => a.number - b.number)) {
    report.warnOf("total row", "passed over", `row ${number}`);
  }
  return observations.filter((observation) => !isSubtotal(observation));
}

function readOutcome(column: Column, row: Row): 0 | 1 {
  const cell = column.cell(row);
  if (cell === 0 || cell === "0") return 0;
  if (cell === 1) return 1;
  if (isBlank(cell)) {
    column.refuse(`${column.name} is blank, which is not read as survival. Fill in 0 or 1.`);
  }
  if (isErrorCell(cell)) {
    column.refuse(`${column.name} is ${String(cell).trim()}. Correct the cell that it comes from.`);
  }
  const digits = plainText(cell).replace(/,0{1,2}$/, "");
  const value = truthOf(cell) ?? (digits === "" ? NaN : Number(digits));
  if (value === 0 || value === 1) return value;
  return column.refuse(
    `${column.name} must be 1 for a default in the next period, or else 0; got ${show(cell)}. ` +
      `If that is a code for an unknown outcome, set "missing=${plainText(cell).slice(0, 20)}".`,
  );
}

function readWeight(column: Column, row: Row): number {
  const weight = readFeature(column, row);
  if (weight > 0) return weight;
  return column.refuse(`${column.name} must be above zero; got ${weight}.`);
}
