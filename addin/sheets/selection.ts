import { type Cell, LIMITS } from "../../shared/engine/reply";
import { type DateSystem, DATE_SYSTEM } from "../formulas/date-system";
import { CELLS_PER_REQUEST } from "../formulas/workbook-questions";
import { t } from "../language/language";

export interface Selection {
  /** With its sheet, as a formula refers to it. */
  address: string;
  rows: Cell[][];
}

/**
 * The selected cells. A formula's first cell stands for all that it spills, and whole columns for
 * their used part.
 *
 * @param wantsTable Whether one cell stands for the table around it.
 */
export function readSelection(wantsTable: boolean): Promise<Selection> {
  return Excel.run(async (context) => {
    const size = "address, rowCount, columnCount";
    const selected = context.workbook.getSelectedRange().load(size);
    await context.sync();

    let range = selected;
    let reference: string | undefined;
    if (selected.rowCount * selected.columnCount === 1) {
      const canSpill = Office.context.requirements.isSetSupported("ExcelApi", "1.12");
      const spill = canSpill ? selected.getSpillingToRangeOrNullObject().load(size) : undefined;
      const region = selected.getSurroundingRegion().load(size);
      await context.sync();
      if (spill && !spill.isNullObject) [range, reference] = [spill, `${selected.address}#`];
      else if (wantsTable) range = region;
    } else if (selected.rowCount > LIMITS.tableRows) {
      range = selected.getUsedRangeOrNullObject(true).load(size);
      await context.sync();
      if (range.isNullObject) throw new Error(t("The selection is empty."));
    }
    return { address: reference ?? range.address, rows: await valuesOf(range) };
  });
}

async function valuesOf(range: Excel.Range): Promise<Cell[][]> {
  const { rowCount, columnCount } = range;
  const step = Math.ceil(CELLS_PER_REQUEST / columnCount);
  const parts: Cell[][][] = [];
  for (let first = 0; first < rowCount; first += step) {
    const rows = Math.min(step, rowCount - first);
    const part = range.getCell(first, 0).getAbsoluteResizedRange(rows, columnCount).load("values");
    await range.context.sync();
    parts.push(part.values as Cell[][]);
  }
  return parts.flat();
}

/** If Excel will not say, the usual one. A formula then says so in its note. */
export function readDateSystem(): Promise<DateSystem> {
  return Excel.run(async (context) => {
    const read = DATE_SYSTEM.prepare(context.workbook);
    await context.sync();
    return read();
  }).catch(() => 1900);
}

/** Puts a formula in the active cell, only if that is empty. Gives the cell's address. */
export function insertFormula(formula: string): Promise<string> {
  return Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell().load("address, formulas, values");
    await context.sync();
    if (cell.formulas[0][0] !== "" || cell.values[0][0] !== "") {
      throw new Error(t("{cell} is not empty. Select an empty cell.", { cell: cell.address }));
    }
    cell.formulas = [[formula]];
    await context.sync();
    return cell.address;
  });
}

/** @param address With its sheet, such as 'Q3 book'!H1. */
function rangeAt(
  { workbook }: Excel.RequestContext,
  address: string,
): [Excel.Worksheet, Excel.Range] {
  const split = address.lastIndexOf("!");
  const sheetName = address.slice(0, split).replace(/^'|'$/g, "").replaceAll("''", "'");
  const sheet = workbook.worksheets.getItem(sheetName);
  return [sheet, sheet.getRange(address.slice(split + 1))];
}

export function goToCell(address: string): Promise<void> {
  return Excel.run(async (context) => {
    const [sheet, range] = rangeAt(context, address);
    sheet.activate();
    range.select();
    await context.sync();
  });
}

/** The present values at an address that `readSelection` gave. */
export function readAgain(address: string): Promise<Cell[][]> {
  return Excel.run(async (context) => {
    const [, cells] = rangeAt(context, address.replace(/#$/, ""));
    const range = address.endsWith("#") ? cells.getSpillingToRange() : cells;
    range.load("rowCount, columnCount");
    await context.sync();
    return valuesOf(range);
  });
}
