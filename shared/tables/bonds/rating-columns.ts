import { type Cell, hasNoValue, isErrorCell, plainText } from "../../base/cells";
import { oneOf } from "../../base/wording";
import { NOTCHES } from "../../market/ratings";
import type { Column, Row } from "../column";
import { agencyRating, isUnrated } from "../ratings";
import type { Table } from "../table";
import { AGENCY_COLUMNS } from "./bond-columns";

type RatingColumn = "rating" | keyof typeof AGENCY_COLUMNS;

const AGENCY_HEADER = /s&p|\bsp\b|poor|moody|\bmdy\b|fitch|dbrs|kbra|\bscope\b|r&i|jcr/i;

/** Whether a column holds ratings is judged on this many of its filled cells. */
const SAMPLE_CELLS = 50;
const MIN_SHARE_OF_RATINGS = 0.8;

/**
 * A table's `rating` column, or else one for each agency that it has. A column under any other
 * header whose values are ratings is used if it is the only one, and is otherwise named in a warning.
 */
export function ratingColumnsOf(table: Table<RatingColumn>): Column[] {
  const own = table.column("rating");
  const unknown = table.unknownColumns().filter((index) => holdsRatings(table.rows, index));
  const headerOf = (index: number): string => table.headers[index].text;
  const ofAgencies = unknown.filter((index) =>
    AGENCY_HEADER.test(headerOf(index).replaceAll("_", " ")),
  );
  const others = unknown.filter((index) => !ofAgencies.includes(index));
  const columns = own
    ? [own]
    : [
        ...(Object.keys(AGENCY_COLUMNS) as RatingColumn[]).flatMap(
          (name) => table.column(name) ?? [],
        ),
        ...ofAgencies.map((index) => table.columnAt(index, "rating")),
      ];
  if (others.length === 0) return columns;

  const first = headerOf(others[0]);
  // With "map=rating:none", the user has said that there are no ratings.
  if (columns.length === 0 && table.isNamedOutright("rating")) return columns;
  if (columns.length === 0 && others.length === 1) {
    table.report.warn(
      `Ratings were taken from "${first}". If that is wrong, set "map=rating:none".`,
    );
    return [table.columnAt(others[0], "rating")];
  }
  const names = oneOf(others.map((index) => `"${headerOf(index)}"`));
  table.report.warn(
    `The ratings in ${names} were not used. To use them, set "map=rating:${first}".`,
  );
  return columns;
}

/** As written, or the agencies' ratings joined as a split rating. Undefined if unrated. */
export function ratingIn(columns: readonly Column[], row: Row): string | undefined {
  let joined: string | undefined;
  for (const column of columns) {
    const text = hasNoValue(column.cell(row)) ? undefined : column.text(row);
    if (text !== undefined && !isUnrated(text)) joined = joined ? `${joined}/${text}` : text;
  }
  return joined;
}

function holdsRatings(rows: readonly Row[], index: number): boolean {
  const sample: string[] = [];
  for (let row = 0; row < rows.length && sample.length < SAMPLE_CELLS; row++) {
    const cell: Cell = rows[row].cells[index] ?? null;
    if (cell === 0 || hasNoValue(cell) || isErrorCell(cell)) continue;
    if (!/^[\p{L}(]/u.test(plainText(cell))) return false;
    if (!isUnrated(String(cell))) sample.push(plainText(cell));
  }
  const ratings = sample.filter((text) => NOTCHES.includes(agencyRating(text) ?? ""));
  // Series and classes are lettered A, B, C too, and Canada's code is CA.
  const isTelling = ratings.some((text) => text.length > 1 && text !== "CA");
  return isTelling && ratings.length >= MIN_SHARE_OF_RATINGS * sample.length;
}
