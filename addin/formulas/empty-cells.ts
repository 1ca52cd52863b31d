import type { Cell } from "../../shared/engine/reply";

/** Excel on the web caps an answer at 5 MB. */
const CELLS_PER_REQUEST = 100_000;

/** Excel holds the question while a cell is being edited. */
const TIMEOUT = 60_000;

const ADDRESS = /^(?:'(.+)'|([^']+))!\$?([A-Z]*)\$?(\d*):\$?([A-Z]*)\$?\d*$/;

/** Questions under way, so that many formulas on one range ask once. */
const underWay = new Map<string, Promise<unknown[][]>>();

/**
 * Some hosts send an empty cell as 0. Asks Excel about the zeros in a range, and blanks those that
 * are empty, in place.
 *
 * @param address As `parameterAddresses` gives it, such as Sheet1!A1:G400.
 */
export async function blankEmptyCells(
  rows: Cell[][],
  address: string,
  argument: string,
): Promise<void> {
  const step = Math.ceil(CELLS_PER_REQUEST / rows[0].length);
  for (let first = 0; first < rows.length; first += step) {
    const part = rows.slice(first, first + step);
    if (!part.some((row) => row.includes(0))) continue;
    const shown = await readPart(address, first, part.length).catch(() => {
      throw new Error(
        `Excel did not say whether the zeros in ${argument} are empty cells. ` +
          "Recalculate, or use a range in this workbook.",
      );
    });
    part.forEach((row, r) => {
      for (let c = 0; c < row.length; c++) if (row[c] === 0 && shown[r]?.[c] === "") row[c] = null;
    });
  }
}

async function readPart(address: string, offset: number, count: number): Promise<unknown[][]> {
  const match = ADDRESS.exec(address);
  if (match === null) throw new Error(`${address} is not a range.`);
  const [, quoted, plain, left, top, right] = match;
  const sheet = quoted?.replaceAll("''", "'") ?? plain;
  const firstRow = Number(top || 1) + offset;
  const part = `${left}${firstRow}:${right}${firstRow + count - 1}`;

  const key = `${sheet}!${part}`;
  const values = underWay.get(key) ?? readValues(sheet, part).finally(() => underWay.delete(key));
  underWay.set(key, values);
  return values;
}

function readValues(sheet: string, address: string): Promise<unknown[][]> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("Excel did not answer.")), TIMEOUT);
    Excel.run({ delayForCellEdit: true }, async (context) => {
      const range = context.workbook.worksheets.getItem(sheet).getRange(address).load("values");
      await context.sync();
      return range.values as unknown[][];
    })
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
