import type { ResultValue, TableRecord } from "../../../shared/engine/reply";
import { ratingRank } from "../../../shared/tables/ratings";

export interface Sorting {
  column: string;
  isDescending: boolean;
}

/** Without letter case or the difference between full-width and half-width letters. */
export function searchable(text: string): string {
  return text.normalize("NFKC").toLowerCase();
}

export function wordsOf(search: string): string[] {
  return searchable(search).split(/\s+/).filter(Boolean);
}

/** The records whose text has every word. A word that is a rating of theirs must be the rating. */
export function filtered(
  records: readonly TableRecord[],
  columns: readonly string[],
  filter: string,
): readonly TableRecord[] {
  const words = wordsOf(filter);
  if (words.length === 0) return records;
  const gradeOf = ({ rating }: TableRecord): string =>
    searchable(String(rating ?? "")).replace(/[-+123]$/, "");
  const grades = new Set(records.map(gradeOf));
  const searched = columns.filter((column) => column !== "note");
  return records.filter((record) => {
    const text = searchable(searched.map((column) => textOf(record[column], column)).join("\n"));
    return words.every((word) =>
      grades.has(word) ? gradeOf(record) === word : text.includes(word),
    );
  });
}

/** Measured numbers are left out: nearly any digits are somewhere in their decimals. */
function textOf(value: ResultValue | undefined, column: string): string {
  const isName = typeof value === "string" || ["id", "firm", "period"].includes(column);
  return isName ? String(value ?? "") : "";
}

const COLLATOR = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** Ratings go by credit quality. Empty cells come last, whichever way the rest go. */
export function sorted(
  records: readonly TableRecord[],
  sorting: Sorting | undefined,
): readonly TableRecord[] {
  if (sorting === undefined) return records;
  const { column, isDescending } = sorting;
  const keyed = records.map((record) => {
    const value = record[column] ?? "";
    const isRating = ["rating", "credit"].includes(column) && typeof value === "string";
    return { record, key: (isRating ? ratingRank(value) : undefined) ?? value };
  });
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === "" || b === "") return Number(a === "") - Number(b === "");
    if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
    const order = typeof a === "number" ? a - Number(b) : COLLATOR.compare(a, String(b));
    return isDescending ? -order : order;
  });
  return keyed.map(({ record }) => record);
}
