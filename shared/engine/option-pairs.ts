import { type Cell, isBlank, isBlankOrZero, isCell, isRecord, show } from "../base/cells";
import { InputError } from "../base/input-error";

/** Options as names and raw values, from "a=1; b=2", a two-column range, or an object. */
export function readOptionPairs(value: unknown, argument: string): [string, unknown][] {
  const refuse = (given: unknown): never => {
    throw new InputError(
      `${argument} must be name=value pairs, such as "recovery=0.3; frequency=1", or a ` +
        `two-column range; got ${show(given)}.`,
      { argument },
    );
  };

  const fromText = (text: Cell): [string, unknown][] => {
    if (isBlankOrZero(text)) return [];
    if (typeof text !== "string") return refuse(text);
    return text
      .split(/[;；\n]/)
      .filter((pair) => !isBlank(pair))
      .map((pair) => {
        const sign = pair.search(/[=＝]/);
        return sign < 0 ? refuse(pair) : [pair.slice(0, sign).trim(), pair.slice(sign + 1).trim()];
      });
  };

  const fromRow = (row: unknown): [string, unknown][] => {
    const cells: unknown[] = Array.isArray(row) ? row : [row];
    if (!cells.every(isCell)) return refuse(row);
    const [name, ...rest] = cells;
    if (cells.every(isBlankOrZero)) return [];
    if (typeof name !== "string" || /[=＝]/.test(name) || rest.length === 0) {
      return cells.flatMap(fromText);
    }
    const values = rest.filter((cell) => !isBlank(cell));
    const isHeader = /^(name|option)s?$/i.test(name.trim()) && /^values?$/i.test(String(rest[0]));
    return isHeader ? [] : [[name.trim(), values.length > 1 ? values : (values[0] ?? null)]];
  };

  if (isRecord(value)) return Object.entries(value);
  if (Array.isArray(value)) return value.flatMap(fromRow);
  return isCell(value) ? fromText(value) : refuse(value);
}

/** The items of a list, given as cells or as text with commas. */
export function splitList(value: unknown): unknown {
  const cells: unknown[] = Array.isArray(value) ? value.flat() : [value];
  if (!cells.every(isCell)) return value;
  const items = cells.length === 1 ? String(cells[0] ?? "").split(/[,、，]/) : cells;
  return items.filter((item) => !isBlank(item)).map((item) => String(item).trim());
}
