import { type Remark, type RowError, Report } from "../base/report";
import { type Call, type Reply, type ResultKind, type TableRecord, shorten } from "./reply";
import { type Part } from "./work-budget";

// A divided call: what its parts send and get, and how their answers join into the whole one. The
// add-in's page loads this file, so it must not pull in the mathematics.

export type { Part };

/**
 * How a function's work divides. "rows": it works cell by cell, so the client cuts the ranges.
 * "table": every part gets the whole table, and the function takes its share with `shareOfWork`.
 * "firms": no firm's rows depend on another's, so the client cuts the table that is its first
 * argument. One that the client cannot read goes as for "table".
 */
export type Division = "rows" | "table" | "firms";

export interface PartCall extends Call {
  part?: Part;
}

/** What a client needs to cut a table by firm. Rows and columns count from 0. */
export interface Layout {
  headerRow: number;
  firmColumn: number | null;
  /** As the work budget counts them, at most. */
  secondsPerFirm: number;
  secondsPerRow: number;
}

/** The answer to "auto" for a large call, which is worth so many parts; or the answer to "layout". */
export type Plan = { parts: number } | { layout: Layout };

/** Its first note does not have the warnings in brief, which only the whole call's can. */
export interface PartReply extends Reply {
  remarks: Remark[];
}

/**
 * How an argument arrives, which is all that Excel, a query string and the command line need to
 * know of it: cells taken one by one, a table or model, a table or else a short value, or options.
 */
export type ArgumentForm = "cells" | "table" | "table-or-cells" | "options";

/** What a client must know of a function to divide its calls. */
export interface Divisible {
  parameters: readonly { name: string; form: ArgumentForm }[];
  result: ResultKind;
  division?: Division;
}

const LONGEST_NOTE = 2000;
const ROWS_IN_PART = 50_000;

/** Puts the call's warnings in brief into the first row's note, since a cell cannot show one. */
export function noteWarnings(records: readonly TableRecord[], report: Report): void {
  const [first] = records;
  if (first?.note === undefined) return;
  first.note = shorten(`${first.note} ${report.brief}`.trim(), LONGEST_NOTE);
}

/**
 * A cell-by-cell call cut into runs of rows; undefined if it is small. Text is read by the
 * conventions of its whole column, and uneven ranges need one message, so neither is cut.
 */
export function rowParts(call: Call, { parameters }: Divisible): PartCall[] | undefined {
  const ranges = parameters.flatMap(({ name, form }) => {
    const value = call.arguments[name];
    return form === "cells" && Array.isArray(value) && value.length > 1 ? { name, value } : [];
  });
  const rowCount = ranges[0]?.value.length ?? 0;
  if (rowCount < 2 * ROWS_IN_PART) return undefined;
  if (!ranges.every(({ value }) => value.length === rowCount && isPlain(value))) return undefined;

  const count = Math.floor(rowCount / ROWS_IN_PART);
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [index, index + 1].map((edge) => Math.round((edge * rowCount) / count));
    const cut = ranges.map(({ name, value }) => [name, value.slice(from, to)] as const);
    const given = { ...call.arguments, ...Object.fromEntries(cut) };
    return { function: call.function, arguments: given, part: { rowsBefore: from } };
  });
}

/** The reply that the whole call would have got. */
export function joinParts(parts: readonly PartReply[], kind: ResultKind): Reply {
  const report = new Report();
  for (const { remarks } of parts) remarks.forEach((remark) => report.add(remark));
  const result = parts.flatMap((part) => part.result);
  if (kind === "table") noteWarnings(result as TableRecord[], report);
  const errors: RowError[] = parts.flatMap((part) => part.errors);
  const { header } = parts[0];
  return { result, errors, warnings: report.warnings, ...(header === false && { header }) };
}

/** A list, or equal rows, of numbers and blanks. */
function isPlain(rows: readonly unknown[]): boolean {
  const isNumber = (cell: unknown): boolean => typeof cell === "number" || cell === null;
  if (!Array.isArray(rows[0])) return rows.every(isNumber);
  const width = rows[0].length;
  return rows.every((row) => Array.isArray(row) && row.length === width && row.every(isNumber));
}
