import { type Cell, plainText } from "../base/cells";
import { DAYS_PER_YEAR } from "../market/dates";
import type { MarkFinder } from "./numbers";
import { ANY_NUMBER, YEARS, readQuantity } from "./quantities";

const UNITS: [RegExp, number][] = [
  [/ ?(y|yrs?|years?|年)$/i, 1],
  [/ ?(m|mos?|mths?|months?|[ヶヵかカ]?月)$/i, 12],
  [/ ?(w|wks?|weeks?|週間?)$/i, DAYS_PER_YEAR / 7],
  [/ ?(d|days?|日)$/i, DAYS_PER_YEAR],
];

/**
 * A tenor in years, from a number or from text such as 6M, 10Y or 3年.
 *
 * @param barePerYear How many of a bare number make a year: 12 in a column of months.
 */
export function readTenor(cell: Cell, findMark?: MarkFinder, barePerYear = 1): number {
  const text = typeof cell === "string" ? plainText(cell) : "";
  const unit = UNITS.find(([suffix]) => suffix.test(text) && /\d$/.test(text.replace(suffix, "")));
  const count = readQuantity(
    unit ? text.replace(unit[0], "") : cell,
    "tenor",
    ANY_NUMBER,
    findMark,
  );
  return readQuantity(count / (unit ? unit[1] : barePerYear), "tenor", YEARS);
}
