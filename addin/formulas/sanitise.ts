import { shorten } from "../../shared/engine/reply";
import { Gap } from "../../shared/engine/sheet";

export type ExcelValue = number | string | boolean | CustomFunctions.Error;

const LONGEST_TEXT = 32_767;
const LONGEST_MESSAGE = 255;

/** Excel on the web drops a request of over 5 MB. This leaves room for the request's own text. */
const LARGEST_ON_THE_WEB = 4_900_000;

const NO_VALUE = new Gap("not-available", "There is no value here.");

/**
 * The one way out to Excel: a rectangle, not empty, of finite numbers, text, booleans and errors.
 * Office.js would show NaN or undefined as 0, and a BigInt would stall every other result.
 *
 * @throws CustomFunctions.Error if the whole result is one error.
 */
export function sanitise(rows: readonly (readonly unknown[])[]): ExcelValue[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw excelError(new Gap("not-available", "The result has no rows."));
  const cells = rows.map((row) => toRow(row, width));
  if (rows.length === 1 && width === 1 && typeof cells[0][0] === "object") throw cells[0][0];
  return cells;
}

/** @throws CustomFunctions.Error if Excel would drop the result, and leave its cell busy for ever. */
export function requireDeliverable(cells: ExcelValue[][]): ExcelValue[][] {
  if (Office.context.platform !== Office.PlatformType.OfficeOnline) return cells;
  const encoder = new TextEncoder();
  const bytes = cells.reduce((sum, row) => sum + encoder.encode(JSON.stringify(row)).length + 1, 0);
  if (bytes <= LARGEST_ON_THE_WEB) return cells;
  const reason =
    `This result is ${(bytes / 1e6).toFixed(1)} MB, and Excel on the web takes less than 5 MB. ` +
    "Give fewer rows, ask for fewer columns with the option columns, or use desktop Excel.";
  throw excelError(new Gap("not-available", reason));
}

/** Only #VALUE! and #N/A show a message. */
export function excelError({ cause, reason }: Gap): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const code = cause === "bad-input" ? invalidValue : notAvailable;
  return new CustomFunctions.Error(code, shorten(reason, LONGEST_MESSAGE) || undefined);
}

/** A row's errors mostly share one reason, which is sent once: it is far longer than a value. */
function toRow(row: readonly unknown[], width: number): ExcelValue[] {
  let lastReason: string | undefined;
  return Array.from({ length: width }, (_, column) => {
    const value = row[column];
    if (typeof value === "string") return shorten(value, LONGEST_TEXT);
    if (typeof value === "boolean") return value;
    if (typeof value === "number" && Number.isFinite(value)) return value;
    const gap = value instanceof Gap ? value : NO_VALUE;
    const isRepeat = gap.reason === lastReason;
    lastReason = gap.reason;
    return excelError(isRepeat ? new Gap(gap.cause, "") : gap);
  });
}
