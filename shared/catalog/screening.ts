import { WorthDividing } from "../tables/division";
import { asInputError } from "../tables/input-error";
import { isRecord } from "../tables/cells";
import { LIMITS, requireFewRows, requireWithinLimit } from "../tables/limits";
import { UnreadList } from "../tables/outline/indexed-list";
import { Outline } from "../tables/outline/outline";
import { type Part, Report } from "../tables/report";
import type { CatalogFunction } from "./definition";

// Judges long arguments before they are read, so that too much is refused at once. Whatever passes
// here is checked again, exactly, as it is read.

/** A sheet's whole column may hold few enough values, which only reading it can tell. */
const SHEET_ROWS = 1_048_576;

/** Refuses a list that is too long, before its cells are looked at. */
export function screenLengths(declaration: CatalogFunction, given: Record<string, unknown>): void {
  for (const [name, { form }] of Object.entries(declaration.arguments)) {
    const list = given[name];
    const isUnread = list instanceof UnreadList;
    if (!(isUnread || Array.isArray(list)) || list.length <= LIMITS.tableRows) continue;
    if (form === "table" || form === "table-or-cells") {
      const hasRecords = (isUnread ? list.items([0]) : list).some(isRecord);
      requireFewRows(hasRecords ? list.length : list.length - 1, name);
    } else if (declaration.division === "rows") {
      requireWithinLimit(list.length, LIMITS.tableRows, "values in a result");
    } else if (list.length > SHEET_ROWS) {
      requireFewRows(list.length, name);
    }
  }
}

/**
 * Runs the function's own screen on its main table, if that is long. One of several
 * parts is not screened, since the call that planned them was.
 *
 * @param readOthers Gives the other arguments.
 * @throws InputError if it is too large, or WorthDividing.
 */
export function screenTable(
  declaration: CatalogFunction,
  { name, value }: { name: string; value: unknown },
  readOthers: () => Record<string, unknown>,
  part: Part | undefined,
): void {
  if (declaration.screen === undefined || typeof part === "object") return;
  try {
    const outline = Outline.of(value, name);
    if (outline) declaration.screen(outline, readOthers(), new Report(undefined, part));
  } catch (error) {
    // Any other trouble may be the sample's alone, and its row numbers are not the table's.
    if (error instanceof WorthDividing || asInputError(error).code === "too-large") throw error;
  }
}
