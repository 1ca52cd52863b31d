import { type Cell, isBlank } from "../../base/cells";
import { LIMITS, requireFewRows, requireWithinLimit } from "../../base/limits";
import { type DateSystem, dayOfSerial } from "../serial-dates";
import { damaged } from "./archive";
import type { NumberKind } from "./formats";
import { TextRuns, unescaped } from "./strings";
import { type Attributes, walkXml } from "./xml";

/** What a sheet's cells take from their workbook. */
export interface WorkbookContext {
  strings: readonly string[];
  kinds: readonly NumberKind[];
  dateSystem: DateSystem;
  /** The program that wrote it left its formulas to Excel, and stored 0 for each meanwhile. */
  awaitsCalculation: boolean;
}

/** The cells that are not blank, in three lists of one length. Places count from 1. */
export interface SheetCells {
  rows: number[];
  columns: number[];
  values: Cell[];
}

/** A <c> element. */
interface StoredCell {
  attributes: Attributes;
  value: string;
  hasFormula: boolean;
}

const MILLISECONDS_PER_DAY = 86_400_000;
const NOT_CALCULATED = "#N/A (a formula with no stored value: save the workbook in Excel)";
const ADDRESS = /^([A-Z]{1,3})([1-9]\d{0,6})$/;

export function readSheetCells(xml: string, context: WorkbookContext): SheetCells {
  const cells: SheetCells = { rows: [], columns: [], values: [] };
  const runs = new TextRuns();
  let [row, column] = [0, 0];
  let stored: StoredCell | undefined;
  let isInValue = false;

  walkXml(xml, {
    open(tag, attributes) {
      if (tag === "row") [row, column] = [Number(attributes().r ?? row + 1), 0];
      else if (tag === "c") stored = { attributes: attributes(), value: "", hasFormula: false };
      else if (tag === "v") isInValue = true;
      else if (tag === "f" && stored) stored.hasFormula = true;
      else runs.mark(tag, true);
    },
    text(text) {
      if (isInValue && stored) stored.value += text;
      else if (stored) runs.add(text);
    },
    close(tag) {
      if (tag === "v") isInValue = false;
      else if (tag !== "c" || stored === undefined) runs.mark(tag, false);
      else {
        const { r: address, t: type } = stored.attributes;
        [row, column] = address === undefined ? [row, column + 1] : placeOf(address);
        const value = type === "inlineStr" ? runs.take() : valueOf(stored, context);
        stored = undefined;
        if (isBlank(value)) return;
        if (!Number.isInteger(row) || row < 1) throw damaged();
        cells.rows.push(row);
        cells.columns.push(column);
        cells.values.push(value);
      }
    },
  });
  return cells;
}

/** The sheet from A1, so that messages give its own row numbers. A blank row takes no cells. */
export function toRows({ rows, columns, values }: SheetCells): Cell[][] {
  const [height, width] = [rows, columns].map((places) =>
    places.reduce((most, place) => Math.max(most, place), 0),
  );
  requireFewRows(height - 1);
  requireWithinLimit(new Set(rows).size * width, LIMITS.tableCells, "cells in a table");

  const table = Array.from({ length: height }, (): Cell[] => []);
  values.forEach((value, index) => {
    const at = rows[index] - 1;
    if (table[at].length === 0) table[at] = new Array<Cell>(width).fill(null);
    table[at][columns[index] - 1] = value;
  });
  return table;
}

function placeOf(address: string): [row: number, column: number] {
  const match = ADDRESS.exec(address);
  if (!match) throw damaged();
  let column = 0;
  for (const letter of match[1]) column = 26 * column + letter.charCodeAt(0) - 64;
  return [Number(match[2]), column];
}

function valueOf({ attributes, value, hasFormula }: StoredCell, context: WorkbookContext): Cell {
  const { t: type = "n", s: style = 0 } = attributes;
  if (type === "str") return unescaped(value);
  const isEmpty = value.trim() === "";
  const isPlaceholder = type === "n" && value === "0" && context.awaitsCalculation;
  if (hasFormula && (isEmpty || isPlaceholder)) return NOT_CALCULATED;
  if (isEmpty) return null;
  // An error such as #N/A, or a date in ISO form.
  if (type === "e" || type === "d") return value;
  if (type === "b") return value === "1" || value === "true";

  const number = Number(value);
  const cell = type === "s" ? context.strings[number] : number;
  if (cell === undefined || !Number.isFinite(number)) throw damaged();
  return type === "s" ? cell : shown(number, context.kinds[Number(style)], context.dateSystem);
}

/** Dates and percentages become text that says what they are, so that no unit is left to guess. */
function shown(number: number, kind: NumberKind | undefined, system: DateSystem): Cell {
  if (kind === "percent") return `${Number((100 * number).toPrecision(15))}%`;
  const day = kind === "date" ? dayOfSerial(number, system) : undefined;
  return day === undefined
    ? number
    : new Date(day * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}
