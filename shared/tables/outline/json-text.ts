// Finds the way through JSON text without parsing it. Nothing here checks its syntax.

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Array.from('"\\,:[]{}', (character) => character.charCodeAt(0));

/** The places of a list's opening bracket, of its own commas, and of its closing bracket. */
export type ListMarks = number[];

/**
 * The long lists that lie inside `depth` other lists or objects.
 *
 * @param leastLength In characters.
 */
export function longListsAt(json: string, depth: number, leastLength: number): ListMarks[] {
  const lists: ListMarks[] = [];
  let level = 0;
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      at = closingQuote(json, at);
    } else if (code === OPEN_LIST && level === depth) {
      const marks = [at];
      do marks.push((at = valueEnd(json, at + 1)));
      while (json.charCodeAt(at) === COMMA);
      if (at - marks[0] >= leastLength) lists.push(marks);
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      level++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      level--;
    }
  }
  return lists;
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
  for (let at = opening + 1; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) return at;
    if (code === BACKSLASH) at++;
  }
  return json.length;
}
