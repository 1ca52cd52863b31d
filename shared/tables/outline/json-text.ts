import { Places } from "./places";

// Finds the way through JSON text without parsing it. Nothing here checks its syntax.

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Array.from('"\\,:[]{}', (character) => character.charCodeAt(0));

/** The places of a list's opening bracket, of its own commas, and of its closing bracket. */
export type ListMarks = Uint32Array;

/**
 * The long lists that lie inside `depth` other lists or objects.
 *
 * @param leastLength In characters.
 */
export function longListsAt(json: string, depth: number, leastLength: number): ListMarks[] {
  const lists: ListMarks[] = [];
  const marks = new Places();
  let level = 0;
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      at = closingQuote(json, at);
    } else if (code === OPEN_LIST && level === depth) {
      const start = at;
      marks.length = 0;
      marks.push(start);
      do marks.push((at = valueEnd(json, at + 1)));
      while (json.charCodeAt(at) === COMMA);
      if (at - start >= leastLength) lists.push(marks.all.slice());
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      level++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      level--;
    }
  }
  return lists;
}

/** Of the list that opens here, if it is not empty. */
export function countItems(json: string, opening: number): number {
  let count = 1;
  let at = valueEnd(json, opening + 1);
  for (; json.charCodeAt(at) === COMMA; count++) at = valueEnd(json, at + 1);
  return count;
}

/** The place of the comma, colon or closing bracket after the value or key that starts here. */
export function valueEnd(json: string, start: number): number {
  let level = 0;
  for (let at = start; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      at = closingQuote(json, at);
    } else if (code === COMMA || code === COLON) {
      if (level === 0) return at;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      level++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      if (level-- === 0) return at;
    }
  }
  return json.length;
}

function closingQuote(json: string, opening: number): number {
  for (let at = json.indexOf('"', opening + 1); at >= 0; at = json.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (json.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return json.length;
}
