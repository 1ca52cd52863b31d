import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";

/** Real market data may not be redistributed, so it lies outside the repository. */
export const SHARED_FOLDER = path.resolve(process.env.CREDITCELLS_SHARED ?? "../shared");

export const hasRealData = existsSync(path.join(SHARED_FOLDER, "data"));

export const EURO_BONDS = "data/eur-2005-11-15/bonds.csv";
export const US_BONDS = "data/us-2023-09-22/bonds.csv";

export function sharedPath(file) {
  return path.join(SHARED_FOLDER, file);
}

export function sharedText(file) {
  return readFileSync(sharedPath(file), "utf8");
}

export function sharedRecords(file) {
  return recordsOf(sharedText(file));
}

/** CSV as records, with numbers as numbers and blanks as null. */
export function recordsOf(csv) {
  const cast = (text) => (text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text));
  return parse(csv, { columns: true, cast });
}
