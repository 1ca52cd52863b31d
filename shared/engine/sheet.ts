import type { Cell } from "../base/cells";
import { modelToRows } from "./model-table";
import type { Reply, ResultKind, ResultValue, TableRecord } from "./reply";
import type { SavedModel } from "./saved-model";

/** A cell with no value: bad input, or a result that does not apply. */
export class Gap {
  constructor(
    readonly cause: "bad-input" | "not-available",
    readonly reason: string,
  ) {}
}

export type SheetCell = Exclude<Cell, null> | Gap;

const NO_VALUE = "There is no value here.";

/** A reply laid out as a sheet or a CSV file shows it. */
export function replyToRows(kind: ResultKind, reply: Reply): SheetCell[][] {
  switch (kind) {
    case "model":
      return modelToRows(reply.result as SavedModel).map((row) => row.map((cell) => cell ?? ""));
    case "table":
      return tableRows(reply.result as TableRecord[], reply);
    default:
      return valueRows(kind === "values-across", reply);
  }
}

/** With each cell that has no value left empty. */
export function withoutGaps(rows: readonly SheetCell[][]): Cell[][] {
  return rows.map((cells) => cells.map((cell) => (cell instanceof Gap ? null : cell)));
}

function tableRows(records: TableRecord[], { header, errors }: Reply): SheetCell[][] {
  const names = Object.keys(records[0] ?? {});
  // Without the note column, the rows' own reasons are lost; the first error is the best clue.
  const fallback = names.includes("note") ? NO_VALUE : (errors[0]?.detail ?? NO_VALUE);
  const body = records.map((record) =>
    names.map((name) => record[name] ?? new Gap("not-available", String(record.note || fallback))),
  );
  return header === false ? body : [names, ...body];
}

function valueRows(isAcross: boolean, { result, errors }: Reply): SheetCell[][] {
  const list = (Array.isArray(result) ? result : [result]) as (ResultValue | ResultValue[])[];
  const isOneRow = isAcross && !Array.isArray(list[0]);
  const rows = isOneRow ? [list.flat()] : list.map((row) => (Array.isArray(row) ? row : [row]));
  const reasons = new Map(
    errors.map(({ row, column = 1, detail }) =>
      isAcross
        ? [`${rows.length} ${column}`, detail]
        : [`${row} ${column}`, rowPrefix(row, rows) + detail],
    ),
  );
  return rows.map((cells, row) =>
    cells.map(
      (cell, column) =>
        cell ?? new Gap("bad-input", reasons.get(`${row + 1} ${column + 1}`) ?? NO_VALUE),
    ),
  );
}

function rowPrefix(row: number | undefined, rows: readonly unknown[]): string {
  return rows.length > 1 ? `Row ${row}: ` : "";
}
