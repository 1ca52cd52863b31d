import { show } from "../base/cells";
import { InputError, outOfRange } from "../base/input-error";
import type { Report } from "../base/report";
import { didYouMean, oneOf } from "../base/wording";
import type { Nested } from "../tables/block";
import type { Result } from "./definition";
import { findName } from "./options";
import type { ResultValue, TableRecord } from "./reply";
import type { SavedModel } from "./saved-model";

/** A row as `run` gives it. What it leaves out has no value, and its note should say why. */
export type RowOf<Columns> = { [Name in keyof Columns]?: ResultValue } & { note?: string };

/** For a value that does not apply. Unlike one that is missing, it lets a sheet's SUM work. */
export const NOT_APPLICABLE = "";

const NOTE_HELP =
  "Why this row has no result, or needs care. The first row also has a summary of the warnings.";

/** One value, or values in the shape of the arguments. */
export function values(help: string): Result<Nested<ResultValue>> {
  return { kind: "values", help, finish: (output) => output };
}

/** One value for each column of the input, which a sheet shows side by side, or rows of them. */
export function valuesAcross(help: string): Result<Nested<ResultValue>> {
  return { kind: "values-across", help, finish: (output) => output };
}

export function savedModel(help: string): Result<SavedModel> {
  return { kind: "model", help, finish: (output) => output };
}

/** A table. It gets a last column, `note`, since a cell cannot show a warning. */
export function rows<Columns extends Record<string, string>>(
  help: string,
  declared: Columns,
  onRequest: Record<string, string> = {},
): Result<RowOf<Columns>[]> {
  const columns = { ...declared, note: NOTE_HELP };
  const usualNames = Object.keys(columns);
  const further = Object.entries(onRequest).filter(([name]) => !(name in columns));
  const allNames = [...usualNames, ...further.map(([name]) => name)];
  return {
    kind: "table",
    help,
    columns,
    columnsOnRequest: Object.fromEntries(further),
    finish(output, report, chosenColumns) {
      const names = chosenColumns?.map((name) => findColumn(name, allNames)) ?? usualNames;
      return output.map((row, index) => toRecord(row, names, index, report));
    },
  };
}

/** A row with every column, in their declared order, and no number that is not finite. */
export type CompleteRow<Columns> = Record<keyof Columns, ResultValue> & { note: string };

/**
 * `rows`, for a table that can run to a million of them. They are already records, so they are not
 * copied, which would take a quarter of the call's time and memory.
 */
export function completeRows<Columns extends Record<string, string>>(
  help: string,
  declared: Columns,
): Result<CompleteRow<Columns>[]> {
  const table = rows(help, declared);
  return {
    ...table,
    finish: (output, report, chosenColumns) =>
      chosenColumns ? table.finish(output, report, chosenColumns) : output,
  };
}

function toRecord(
  row: RowOf<Record<string, string>>,
  names: readonly string[],
  index: number,
  report: Report,
): TableRecord {
  const record: TableRecord = {};
  let note = row.note ?? "";
  for (const name of names) {
    const value = row[name] ?? null;
    const isUsable = typeof value !== "number" || Number.isFinite(value);
    record[name] = isUsable ? value : null;
    if (!isUsable) note = report.fail(outOfRange(`${name} in result ${index + 1}`));
  }
  if ("note" in record) record.note = note;
  return record;
}

function findColumn(written: string, names: readonly string[]): string {
  const name = findName(written, names);
  if (name !== undefined) return name;
  const hint = didYouMean(written, names) || ` Choose from ${oneOf(names)}.`;
  throw new InputError(`The result has no column ${show(written)}.${hint}`, {
    argument: "options",
  });
}
