import { type Cell, isCell } from "../cells";
import { InputError } from "../input-error";
import { parseJson } from "../model-table";
import { UnreadList } from "./indexed-list";
import { type ListMarks, countItems, longListsAt, valueEnd } from "./json-text";

/** A long list in a request's JSON. */
export class JsonList extends UnreadList {
  readonly length: number;

  constructor(
    private readonly json: string,
    private readonly marks: ListMarks,
  ) {
    super();
    this.length = marks.length - 1;
  }

  parse(): unknown[] {
    return this.parsed(this.json.slice(this.marks[0], this.marks[this.length] + 1));
  }

  /** How many cells the item with the most text has, if it is a row. */
  get width(): number {
    const { json, marks } = this;
    const sizeOf = (index: number): number => marks[index + 1] - marks[index];
    let longest = 0;
    for (let index = 1; index < this.length; index++) {
      if (sizeOf(index) > sizeOf(longest)) longest = index;
    }
    const first = pastSpace(json, marks[longest] + 1);
    return json[first] === "[" ? countItems(json, first) : 1;
  }

  items(indices: readonly number[]): unknown[] {
    const { json, marks } = this;
    const texts = indices.map((index) => json.slice(marks[index] + 1, marks[index + 1]));
    return this.parsed(`[${texts.join()}]`);
  }

  cellReader(place: number | string): (index: number) => Cell {
    const { json, marks } = this;
    const opening = typeof place === "number" ? "[" : "{";
    const find = typeof place === "number" ? cellFinder(json, place) : memberFinder(json, place);
    return (index) => {
      const first = pastSpace(json, marks[index] + 1);
      const start = json[first] === opening ? find(first) : undefined;
      return start === undefined ? null : cellOf(json.slice(start, valueEnd(json, start)));
    };
  }

  private parsed(text: string): unknown[] {
    // A fault is looked for in the whole, so that its position counts from the body's start.
    return (parseJson(text) ?? parseBody(this.json)) as unknown[];
  }
}

/**
 * Takes the long lists at one depth out of JSON text. `parse` gives the whole value, with a JsonList
 * in place of each.
 *
 * @param leastLength In characters.
 */
export function cutLongLists(
  json: string,
  depth: number,
  leastLength: number,
): { rest: string; parse: () => unknown } {
  const lists = longListsAt(json, depth, leastLength);
  let rest = "";
  let from = 0;
  lists.forEach((marks, index) => {
    // It leaves its number behind, padded so that no list that stayed can be mistaken for it.
    rest += `${json.slice(from, marks[0])}["${String(index).padEnd(leastLength)}"]`;
    from = marks[marks.length - 1] + 1;
  });
  rest += json.slice(from);

  const restore = (value: unknown, levels: number): unknown => {
    if (levels === 0) {
      const first: unknown = Array.isArray(value) ? value[0] : undefined;
      const isCut = typeof first === "string" && first.length >= leastLength;
      return isCut ? new JsonList(json, lists[Number(first)]) : value;
    }
    if (typeof value !== "object" || value === null) return value;
    const members = value as Record<string, unknown>;
    for (const key of Object.keys(members)) members[key] = restore(members[key], levels - 1);
    return members;
  };
  return { rest, parse: () => restore(parseJson(rest) ?? parseBody(json), depth) };
}

export function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = `The body is not JSON: ${(error as SyntaxError).message}.`;
    throw new InputError(reason, {}, "unreadable");
  }
}

/** From the place of an item's opening bracket, that of one of its values. */
type Finder = (opening: number) => number | undefined;

function cellFinder(json: string, position: number): Finder {
  return (opening) => {
    let at = opening;
    for (let passed = 0; passed < position; passed++) {
      at = valueEnd(json, at + 1);
      if (json[at] !== ",") return undefined;
    }
    return at + 1;
  };
}

function memberFinder(json: string, key: string): Finder {
  const plain = JSON.stringify(key);
  // As Python writes a Japanese key.
  const escaped = plain.replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return (opening) => {
    let at = opening;
    do {
      const start = pastSpace(json, at + 1);
      const colon = valueEnd(json, start);
      if (json[colon] !== ":") return undefined;
      if (json.startsWith(plain, start) || json.startsWith(escaped, start)) return colon + 1;
      at = valueEnd(json, colon + 1);
    } while (json[at] === ",");
    return undefined;
  };
}

function pastSpace(json: string, from: number): number {
  let at = from;
  while (json[at] <= " ") at++;
  return at;
}

/** JSON.parse, called for each cell, would take as long as parsing the whole list. */
function cellOf(written: string): Cell {
  const text = written.trim();
  if (text[0] === '"' && !text.includes("\\")) return text.slice(1, -1);
  if (text === "" || text === "null") return null;
  const number = Number(text);
  if (!Number.isNaN(number)) return number;
  const value = parseJson(text);
  return isCell(value) ? value : null;
}
