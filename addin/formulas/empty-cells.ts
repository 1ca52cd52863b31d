import { type WorkbookQuestions, CELLS_PER_REQUEST } from "./workbook-questions";

/** One cell, a block, whole columns or whole rows. A sheet's name never holds a bracket. */
const ADDRESS = /^(?:'([^[\]]+)'|([^'[\]]+))!\$?([A-Z]*)\$?(\d*)(?::\$?([A-Z]*)\$?\d*)?$/;

/** Formulas that are filled down a column each ask about one cell. This many are read as one. */
const CELLS_IN_RUN = 128;

interface Place {
  sheet: string;
  /** Columns' letters, which whole rows lack. */
  left: string;
  right: string;
  /** Counted from 1. */
  top: number;
}

/**
 * Some hosts send an empty cell as 0. Asks Excel about the zeros in a range, and blanks those that
 * are empty, in place. Gives false if the range is not in this workbook, and so cannot be read.
 *
 * @param address As `parameterAddresses` gives it, such as Sheet1!A1:G400.
 * @throws Error if Excel fails to answer for a range that it should know.
 */
export async function blankEmptyCells(
  rows: unknown[][],
  address: string,
  questions: WorkbookQuestions,
): Promise<boolean> {
  if (!rows.some(hasZero)) return true;
  const place = placeOf(address);
  if (place === undefined) return false;
  try {
    const step = Math.ceil(CELLS_PER_REQUEST / rows[0].length);
    // Whole columns bring a million rows, nearly all of them below the last cell in use.
    const used = rows.length > step ? await usedRows(place, rows.length, questions) : rows.length;
    for (let first = 0; first < used; first += step) {
      const part = rows.slice(first, Math.min(first + step, used));
      if (!part.some(hasZero)) continue;
      const shown = await valuesOf({ ...place, top: place.top + first }, part, questions);
      part.forEach((cells, row) => blankZeros(cells, (column) => shown[row]?.[column] === ""));
    }
    for (let row = used; row < rows.length; row++) blankZeros(rows[row], () => true);
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === "ItemNotFound") return false;
    throw error;
  }
}

function hasZero(cells: readonly unknown[]): boolean {
  return cells.includes(0);
}

function blankZeros(cells: unknown[], isEmpty: (column: number) => boolean): void {
  for (let column = 0; column < cells.length; column++) {
    if (cells[column] === 0 && isEmpty(column)) cells[column] = null;
  }
}

function placeOf(address: string): Place | undefined {
  const match = ADDRESS.exec(address);
  if (match === null) return undefined;
  const [, quoted, plain, left, top, right = left] = match;
  return { sheet: quoted?.replaceAll("''", "'") ?? plain, left, right, top: Number(top || 1) };
}

function cellsAt({ left, right, top }: Place, rowCount: number): string {
  return `${left}${top}:${right}${top + rowCount - 1}`;
}

async function valuesOf(
  place: Place,
  part: readonly unknown[][],
  questions: WorkbookQuestions,
): Promise<unknown[][]> {
  const [rowCount, columnCount] = [part.length, part[0].length];
  if (rowCount * columnCount > 1) return read(place, rowCount, columnCount, questions);
  const offset = (place.top - 1) % CELLS_IN_RUN;
  const run = await read({ ...place, top: place.top - offset }, CELLS_IN_RUN, 1, questions);
  return [run[offset]];
}

function read(
  place: Place,
  rowCount: number,
  columnCount: number,
  questions: WorkbookQuestions,
): Promise<unknown[][]> {
  const cells = cellsAt(place, rowCount);
  return questions.ask({
    key: `values of ${place.sheet}!${cells}`,
    subject: `sheet ${place.sheet}`,
    cells: rowCount * columnCount,
    prepare(workbook) {
      const range = workbook.worksheets.getItem(place.sheet).getRange(cells).load("values");
      return () => range.values as unknown[][];
    },
  });
}

/** How many of the rows reach down to the last that has a value. */
function usedRows(place: Place, rowCount: number, questions: WorkbookQuestions): Promise<number> {
  const cells = cellsAt(place, rowCount);
  return questions.ask({
    key: `used rows of ${place.sheet}!${cells}`,
    subject: `sheet ${place.sheet}`,
    cells: 1,
    prepare(workbook) {
      const whole = workbook.worksheets.getItem(place.sheet).getRange(cells);
      const used = whole.getUsedRangeOrNullObject(true).load("rowIndex, rowCount");
      return () =>
        used.isNullObject ? 0 : Math.min(rowCount, used.rowIndex + used.rowCount - place.top + 1);
    },
  });
}
