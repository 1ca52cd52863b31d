/** A value as a sheet, a CSV file or JSON holds it. An error cell is its text, such as "#N/A". */
export type Cell = number | string | boolean | null;

const LONGEST_SHOWN = 60;

/** The characters between these are visible ASCII. */
const SPACE = 0x20;
const DELETE = 0x7f;

export function isCell(value: unknown): value is Cell {
  return (
    typeof value === "number" ||
    typeof value === "string" ||
    value === null ||
    typeof value === "boolean"
  );
}

/** The index of the first item that is no cell, or −1. A plain loop: it visits every cell of a call. */
export function indexOfNonCell(items: readonly unknown[]): number {
  for (let index = 0; index < items.length; index++) if (!isCell(items[index])) return index;
  return -1;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isBlank(cell: unknown): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  const first = cell.charCodeAt(0);
  return !(first > SPACE && first < DELETE) && cell.trim() === "";
}

/** Some Excel hosts send an empty cell as 0. Use this wherever a zero would mean nothing. */
export function isBlankOrZero(cell: unknown): boolean {
  return cell === 0 || isBlank(cell);
}

/** #N/A, #VALUE!, #DIV/0! and their kind, with any words that a data vendor adds. */
export function isErrorCell(cell: unknown): boolean {
  return typeof cell === "string" && /^\s*#(N\/A|GETTING_DATA|[A-Z/0]+[!?])/.test(cell);
}

const NO_VALUE_MARK =
  /^\s*([-–—.]+|n[./]?[ad]\.?|nan|null|none|#N\/A (N\/?A|Field Not Applicable))\s*$/i;

/** A blank, or what a vendor writes in place of one. A bare #N/A may be a failed look-up. */
export function hasNoValue(cell: unknown): boolean {
  return isBlank(cell) || (typeof cell === "string" && NO_VALUE_MARK.test(cell));
}

/** Text in one form: half-width letters and digits, a plain hyphen for any dash, single spaces. */
export function plainText(cell: Cell): string {
  const text = String(cell ?? "");
  if (/^[ -~]*$/.test(text) && !/^ | $| {2}/.test(text)) return text;
  return text
    .normalize("NFKC")
    .replace(/[\u200b-\u200f\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** What two spellings of one name have in common. */
export function nameKey(name: string): string {
  return plainText(name).toLowerCase();
}

/** A value as a message quotes it. */
export function show(value: unknown): string {
  if (isBlank(value)) return "a blank";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (typeof value !== "string") return Array.isArray(value) ? "a list" : "an object";
  return `"${shorten(value.trim(), LONGEST_SHOWN)}"`;
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1)}…`;
}

/** The one cell of a 1 × 1 range or a list of one; anything else as it is. */
export function unwrap(value: unknown): unknown {
  const only = (list: unknown): unknown =>
    Array.isArray(list) && list.length === 1 ? list[0] : list;
  const inner = only(only(value));
  return isCell(inner) ? inner : value;
}

/** A copy to keep. Text that was cut from a file would keep the whole piece of that file in memory. */
export function detached<Cells extends Cell | readonly Cell[]>(cells: Cells): Cells {
  return JSON.parse(JSON.stringify(cells)) as Cells;
}
