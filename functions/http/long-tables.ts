import type { CatalogFunction } from "../../shared/catalog/definition";
import { LIMITS, parseJson } from "../../shared/catalog/reply";
import { requireWithinLimit } from "../../shared/catalog/text-io";

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,:[]{}');

/** A body smaller than this is parsed, and so refused, well within a second. */
const SLOW_CHARACTERS = 8 * 2 ** 20;

/** No function has so many arguments, and a body with millions would be slow to list. */
const MOST_LISTS = 20;

/** Refuses a JSON body whose table has too many rows, without the second that parsing it takes. */
export function refuseLongTables(declaration: CatalogFunction, json: string): void {
  const tables = Object.entries(declaration.arguments).filter(([, { form }]) => form === "table");
  if (json.length < SLOW_CHARACTERS || tables.length === 0 || !json.startsWith("{")) return;

  const lengths = listLengths(json);
  for (const [name] of tables) {
    requireWithinLimit((lengths.get(name) ?? 0) - 1, LIMITS.tableRows, "rows in a table", name);
  }
}

/** For each member of a JSON object that is a list, its commas plus one. Syntax is not checked. */
export function listLengths(json: string): Map<unknown, number> {
  const lengths = new Map<unknown, number>();
  let depth = 0;
  let lists = 0;
  let commas = 0;
  let memberStart = 1;
  let nameEnd = 1;
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      at = closingQuote(json, at);
    } else if (code === COMMA) {
      if (depth === 1) memberStart = at + 1;
      if (depth === 2) commas++;
    } else if (code === COLON && depth === 1) {
      nameEnd = at;
      commas = 0;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      depth++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      depth--;
      if (depth !== 1 || code !== CLOSE_LIST) continue;
      lengths.set(parseJson(json.slice(memberStart, nameEnd)), commas + 1);
      if (++lists === MOST_LISTS) break;
    }
  }
  return lengths;
}

function closingQuote(json: string, opening: number): number {
  let at = opening + 1;
  while (at < json.length && json.charCodeAt(at) !== QUOTE) {
    at += json.charCodeAt(at) === BACKSLASH ? 2 : 1;
  }
  return at;
}
