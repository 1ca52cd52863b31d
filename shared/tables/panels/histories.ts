import { isBlank, isErrorCell, plainText, show } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { commonest } from "../../numerics/statistics";
import type { Column, Row } from "../column";
import { truthOf } from "./features";
import type { PanelTable } from "./panel-table";
import { type Period, periodsApart } from "./periods";

/** A row whose outcome is known. */
export interface Observation {
  row: Row;
  firm: string | undefined;
  period: Period | undefined;
  outcome: 0 | 1;
}

export interface Histories {
  /** In the order of the table. */
  observations: Observation[];
  /** The usual step from one of a firm's rows to the next, by `periodsApart`. */
  periodLength: number | null;
}

/** Reads who, when and what happened. It leaves out rows with no outcome, and rows after a default. */
export function readHistories(panel: PanelTable, outcome: Column, report: Report): Histories {
  const { table } = panel;
  const readRow = (row: Row): Observation => ({
    row,
    outcome: readOutcome(outcome, row),
    firm: panel.firmOf(row),
    period: panel.periodOf(row),
  });
  const observations: Observation[] = [];
  let firstError: InputError | undefined;
  for (const row of table.rows) {
    const read = table.tryRow(row, readRow);
    if (!(read instanceof InputError)) {
      observations.push(read);
      continue;
    }
    // Another code, such as 2, means that the rows with 0 and 1 may not be what they seem either.
    const cell = outcome.cell(row);
    if (read.place.column === outcome.header.text && !isMissing(cell)) throw read;
    firstError ??= read;
    report.leaveOut("row", `row ${row.number}`, read);
  }
  if (firstError && observations.length === 0) throw noUsableRow(firstError);

  const late = new Set<Observation>();
  const steps: number[] = [];
  for (const [firm, history] of groupBy(observations, ({ firm }) => firm)) {
    if (firm !== undefined) checkHistory(firm, history, { late, steps }, report);
  }
  return {
    observations: late.size > 0 ? observations.filter((each) => !late.has(each)) : observations,
    periodLength: steps.length > 0 ? commonest(steps) : null,
  };
}

export function noUsableRow({ reason, place }: InputError): InputError {
  return new InputError(`${reason} No row of ${place.argument} can be used.`, place);
}

function isMissing(cell: unknown): boolean {
  return (
    isBlank(cell) || isErrorCell(cell) || /^\s*(n[./]?a\.?|nan|null|-)\s*$/i.test(String(cell))
  );
}

function readOutcome(column: Column, row: Row): 0 | 1 {
  const cell = column.cell(row);
  if (cell === 0 || cell === 1) return cell;
  if (isBlank(cell)) {
    column.refuse(`${column.name} is blank, which is not read as survival. Fill in 0 or 1.`);
  }
  if (isErrorCell(cell)) {
    column.refuse(`${column.name} is ${String(cell).trim()}. Mend the cell that it comes from.`);
  }
  const digits = plainText(cell).replace(/,0{1,2}$/, "");
  const value = truthOf(cell) ?? (digits === "" ? NaN : Number(digits));
  if (value === 0 || value === 1) return value;
  return column.refuse(
    `${column.name} must be 1 for a default in the next period, or else 0; got ${show(cell)}.`,
  );
}

function checkHistory(
  firm: string,
  history: readonly Observation[],
  found: { late: Set<Observation>; steps: number[] },
  report: Report,
): void {
  const dated = history
    .filter((each): each is Observation & { period: Period } => each.period !== undefined)
    .sort((a, b) => a.period.end - b.period.end);
  const failure = dated.find(({ outcome }) => outcome === 1);

  dated.forEach((observation, index) => {
    const { row, period } = observation;
    if (failure && period.end > failure.period.end) {
      found.late.add(observation);
      report.leaveOut("row", `row ${row.number}`, {
        reason:
          `it comes after the default of ${firm} in row ${failure.row.number}. ` +
          "Mark only a firm's last row with 1, and give a firm that returns a new name",
      });
    } else if (index > 0 && dated[index - 1].period === period) {
      const rows = `rows ${dated[index - 1].row.number} and ${row.number}`;
      report.warnOf("row", "with the firm and period of another, and counted too", rows);
    } else if (index > 0) {
      found.steps.push(periodsApart(dated[index - 1].period, period));
    }
  });

  if (dated.length === 0 && history.slice(0, -1).some(({ outcome }) => outcome === 1)) {
    const trouble = "with rows after a default, which were used since no period puts them in order";
    report.warnOf("firm", trouble, firm);
  }
}
