import { WorthDividing } from "../tables/division";
import { asInputError } from "../tables/input-error";
import { isRecord } from "../tables/cells";
import { LIMITS, requireFewRows, requireWithinLimit } from "../tables/limits";
import { UnreadList } from "../tables/outline/indexed-list";
import { JsonList } from "../tables/outline/json-list";
import { Outline } from "../tables/outline/outline";
import { type Part, Report } from "../tables/report";
import type { ReadingOptions } from "../tables/table";
import type { CatalogFunction } from "./definition";

// Judges long arguments before they are read, so that too much is refused at once. Whatever passes
// here is checked again, exactly, as it is read.

/** A sheet's whole column may hold few enough values, which only reading it can tell. */
const SHEET_ROWS = 1_048_576;

/** Refuses a list that is too long or too wide, before its cells are looked at. */
export function screenSizes(declaration: CatalogFunction, given: Record<string, unknown>): void {
  for (const [name, { form }] of Object.entries(declaration.arguments)) {
    const list = given[name];
    if (!(list instanceof UnreadList || Array.isArray(list))) continue;
    const width = widthOf(list);
    if (form === "table" || form === "table-or-cells") {
      requireWithinLimit(width, LIMITS.tableColumns, "columns in a table", name);
      if (list.length > LIMITS.tableRows) requireFewRows(rowsBelowHeader(list), name);
      continue;
    }
    const cells = list.length * width;
    if (declaration.division === "rows" && form === "cells") {
      requireWithinLimit(cells, LIMITS.tableRows, "values in a result");
    } else if (cells > SHEET_ROWS) {
      requireWithinLimit(cells, LIMITS.tableRows, "values in a list", name);
    }
  }
}

/** Of one row. A sheet's own format bounds its rows. */
function widthOf(list: UnreadList | unknown[]): number {
  if (list instanceof UnreadList) return list instanceof JsonList ? list.width : 1;
  return Array.isArray(list[0]) ? list[0].length : 1;
}

function rowsBelowHeader(list: UnreadList | unknown[]): number {
  const hasRecords = (list instanceof UnreadList ? list.items([0]) : list).some(isRecord);
  return hasRecords ? list.length : list.length - 1;
}

/**
 * Runs the screens of the tables that are long: each argument's own, and the function's on its main
 * table. One of several parts is not screened, since the call that planned them was.
 *
 * @param read Gives an argument as `run` takes it.
 * @throws InputError if one is too large, or WorthDividing.
 */
export function screenTables(
  declaration: CatalogFunction,
  given: Record<string, unknown>,
  read: (name: string) => unknown,
  part: Part | undefined,
): void {
  if (typeof part === "object") return;
  const names = Object.keys(declaration.arguments);
  for (const name of names) {
    const argument = declaration.arguments[name];
    if (argument.screen === undefined) continue;
    screenIfLong(given[name], name, (outline) => {
      const options = names.includes("options") ? read("options") : {};
      argument.screen?.(outline, options as ReadingOptions);
    });
  }

  if (declaration.screen === undefined) return;
  const { screened = names[0] } = declaration;
  screenIfLong(given[screened], screened, (outline) => {
    const others: Record<string, unknown> = {};
    for (const name of names) if (name !== screened) others[name] = read(name);
    declaration.screen?.(outline, others, new Report(undefined, part));
  });
}

function screenIfLong(value: unknown, name: string, screen: (outline: Outline) => void): void {
  try {
    const outline = Outline.of(value, name);
    if (outline) screen(outline);
  } catch (error) {
    // Any other trouble may be the sample's alone, and its row numbers are not the table's.
    if (error instanceof WorthDividing || asInputError(error).code === "too-large") throw error;
  }
}
