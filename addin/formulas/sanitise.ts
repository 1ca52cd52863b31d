import { shorten } from "../../shared/engine/reply";
import { Gap } from "../../shared/engine/sheet";

export type ExcelValue = number | string | boolean | CustomFunctions.Error;

const LONGEST_TEXT = 32_767;
const LONGEST_MESSAGE = 255;

/**
 * The one way out to Excel: a rectangle, not empty, of finite numbers, text, booleans and errors.
 * Office.js would show NaN or undefined as 0, and a BigInt would stall every other result.
 *
 * @throws CustomFunctions.Error if the whole result is one error.
 */
export function sanitise(rows: readonly (readonly unknown[])[]): ExcelValue[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw excelError(new Gap("not-available", "The result has no rows."));
  const cells = rows.map((row) =>
    Array.from({ length: width }, (_, column) => toCell(row[column])),
  );
  if (rows.length === 1 && width === 1 && typeof cells[0][0] === "object") throw cells[0][0];
  return cells;
}

/** Only #VALUE! and #N/A show a message. */
export function excelError({ cause, reason }: Gap): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const code = cause === "bad-input" ? invalidValue : notAvailable;
  return new CustomFunctions.Error(code, shorten(reason, LONGEST_MESSAGE));
}

function toCell(value: unknown): ExcelValue {
  if (typeof value === "string") return shorten(value, LONGEST_TEXT);
  if (typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  return excelError(
    value instanceof Gap ? value : new Gap("not-available", "There is no value here."),
  );
}
