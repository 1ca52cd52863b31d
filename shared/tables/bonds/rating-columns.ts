import { AGENCY_COLUMNS } from "./bond-columns";
import type { Column, Row } from "../column";
import { isUnrated } from "../ratings";

type RatingColumn = "rating" | keyof typeof AGENCY_COLUMNS;

/** A table's `rating` column, or else one for each agency that it has. */
export function ratingColumnsOf(columnOf: (name: RatingColumn) => Column | undefined): Column[] {
  const own = columnOf("rating");
  if (own) return [own];
  return (Object.keys(AGENCY_COLUMNS) as RatingColumn[]).flatMap((name) => columnOf(name) ?? []);
}

/** As written, or the agencies' ratings joined as a split rating. Undefined if unrated. */
export function ratingIn(columns: readonly Column[], row: Row): string | undefined {
  let joined: string | undefined;
  for (const column of columns) {
    const text = column.text(row);
    if (text !== undefined && !isUnrated(text)) joined = joined ? `${joined}/${text}` : text;
  }
  return joined;
}
