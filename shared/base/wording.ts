import { closest, distance } from "fastest-levenshtein";
import { shorten } from "./cells";

const LONGEST_NAME = 80;

/** "1 bond", "3 bonds". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b or c". */
export function oneOf(items: readonly string[]): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} or ${items[items.length - 1]}`;
}

/** The first few items, and how many more there are. */
export function someOf(items: readonly string[], most: number, separator = ", "): string {
  const shown = items.slice(0, most).join(separator);
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

/** " Did you mean x?" if a known name is close to the given one, or begins with it; else nothing. */
export function didYouMean(given: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const wanted = shorten(given.toLowerCase(), LONGEST_NAME);
  const keys = known.map((name) => name.toLowerCase());
  const nearest = closest(wanted, keys);
  const isClose = distance(wanted, nearest) <= Math.max(1, Math.ceil(wanted.length / 3));
  const match = isClose ? nearest : keys.find((key) => wanted.length > 2 && key.startsWith(wanted));
  return match === undefined ? "" : ` Did you mean ${known[keys.indexOf(match)]}?`;
}

/** A number short enough for a sentence. */
export function rounded(value: number, digits = 4): number {
  return Number(value.toPrecision(digits));
}
