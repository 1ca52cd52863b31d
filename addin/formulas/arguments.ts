import type { Binding } from "../../shared/engine/excel-metadata";
import { type Cell, isBlank, isBlankOrZero, isModelTable } from "../../shared/engine/reply";
import { askDateSystem, namesDateSystem } from "./date-system";
import { blankEmptyCells } from "./empty-cells";
import { argumentOf, cellsOf } from "./inputs";
import type { WorkbookQuestions } from "./workbook-questions";

const SHEET_ROWS = 1_048_576;

export interface FormulaArguments {
  /** By name, as the API takes them. */
  given: Record<string, unknown>;
  readsModel: boolean;
  /** What Excel could not tell. */
  warnings: string[];
}

/** A formula's parameters, with what only the workbook knows: its empty cells and its dates. */
export async function readArguments(
  binding: Binding,
  parameters: readonly unknown[],
  addresses: readonly (string | undefined)[],
  questions: WorkbookQuestions,
): Promise<FormulaArguments> {
  const ranges: Record<string, Cell[][]> = {};
  const warnings: string[] = [];
  let readsModel = false;
  for (const [index, { name, form }] of binding.parameters.entries()) {
    const parameter = parameters[index];
    const rows = Array.isArray(parameter) ? (parameter as unknown[][]) : [[parameter]];
    const address = addresses[index];
    const isModel = form === "table" && isModelTable(rows as Cell[][]);
    readsModel ||= isModel;
    if (address && !isModel && !(await findBlanks(rows, address, name, questions))) {
      warnings.push(unreadRangeWarning(name));
      if (rows.length === SHEET_ROWS) rows.length = filledRows(rows, isBlankOrZero);
    }
    // Cell-by-cell ranges must stay level with each other, so they are cut together below.
    ranges[name] = cellsOf(form === "cells" ? rows : rows.slice(0, filledRows(rows, isBlank)));
  }
  dropEmptyLastRows(binding, ranges);

  if (binding.readsDates && !namesDateSystem(ranges.options)) {
    const system = await askDateSystem(questions);
    if (system === 1904) ranges.options.push(["dateSystem=1904"]);
    if (system === undefined) warnings.push(UNKNOWN_DATE_SYSTEM);
  }
  const given = Object.entries(ranges).map(([name, rows]) => [name, argumentOf(rows)] as const);
  return { given: Object.fromEntries(given), readsModel, warnings };
}

const UNKNOWN_DATE_SYSTEM =
  "Excel did not say which date system this workbook uses, so 1900 was assumed. " +
  "To be sure, add the option dateSystem=1900 or dateSystem=1904.";

function unreadRangeWarning(argument: string): string {
  return (
    `Empty cells in ${argument} could not be told from zeros, because it is in another workbook. ` +
    "Check them, or copy the range into this workbook."
  );
}

function findBlanks(
  rows: unknown[][],
  address: string,
  argument: string,
  questions: WorkbookQuestions,
): Promise<boolean> {
  return blankEmptyCells(rows, address, questions).catch(() => {
    throw new Error(
      `Excel did not say whether the zeros in ${argument} are empty cells. Recalculate.`,
    );
  });
}

/** Down to the last row that holds anything, and at least one. */
function filledRows(rows: readonly unknown[][], isEmpty: (cell: unknown) => boolean): number {
  return Math.max(1, rows.findLastIndex((cells) => !cells.every(isEmpty)) + 1);
}

/**
 * A range with room to grow would spill an error for each empty row. Ranges of unequal length are
 * left for the call to refuse, and in optional arguments alone an empty row has a result.
 */
function dropEmptyLastRows(binding: Binding, ranges: Record<string, Cell[][]>): void {
  const names = binding.parameters.flatMap(({ name, form }) =>
    form === "cells" && ranges[name].length > 1 ? name : [],
  );
  if (!names.some((name) => binding.required.includes(name))) return;
  if (names.some((name) => ranges[name].length !== ranges[names[0]].length)) return;
  const filled = Math.max(...names.map((name) => filledRows(ranges[name], isBlank)));
  for (const name of names) ranges[name].length = filled;
}
