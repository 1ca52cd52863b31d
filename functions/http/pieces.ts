import type { CatalogFunction } from "../../shared/engine/definition";
import type { Reply } from "../../shared/engine/reply";
import { replyToCsv } from "../../shared/engine/text-io";

// A million rows print to over 200 MB, and to twice that as one string if a single name is not in
// Latin letters. Printed a few rows at a time, the text is never all on the heap.

const ROWS_IN_PIECE = 2000;

/** A batch holds results, which hold a reply, which holds its result and its errors. */
const DEPTH_OF_LISTS = 3;

/** Pieces that join to `JSON.stringify(value)`. */
export function* jsonPieces(value: unknown, depth = DEPTH_OF_LISTS): Generator<string> {
  if (!holdsLongList(value, depth)) {
    yield JSON.stringify(value);
  } else if (!Array.isArray(value)) {
    const entries = Object.entries(value as object).filter(([, item]) => item !== undefined);
    for (const [index, [key, item]] of entries.entries()) {
      yield `${index === 0 ? "{" : ","}${JSON.stringify(key)}:`;
      yield* jsonPieces(item, depth - 1);
    }
    yield "}";
  } else if (value.length > ROWS_IN_PIECE) {
    for (let from = 0; from < value.length; from += ROWS_IN_PIECE) {
      const items = JSON.stringify(value.slice(from, from + ROWS_IN_PIECE)).slice(1, -1);
      yield (from === 0 ? "[" : ",") + items;
    }
    yield "]";
  } else {
    for (const [index, item] of value.entries()) {
      yield index === 0 ? "[" : ",";
      yield* jsonPieces(item ?? null, depth - 1);
    }
    yield "]";
  }
}

/** Pieces that join to `replyToCsv(declaration, reply)`. */
export function* csvPieces(declaration: CatalogFunction, reply: Reply): Generator<string> {
  const { result } = reply;
  if (declaration.result.kind !== "table" || !isLongList(result)) {
    yield replyToCsv(declaration, reply);
    return;
  }
  for (let from = 0; from < result.length; from += ROWS_IN_PIECE) {
    const rows = result.slice(from, from + ROWS_IN_PIECE);
    const header = from === 0 ? reply.header : false;
    yield replyToCsv(declaration, { ...reply, result: rows, header });
  }
}

function isLongList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > ROWS_IN_PIECE;
}

function holdsLongList(value: unknown, depth: number): boolean {
  if (isLongList(value)) return true;
  if (depth === 0 || typeof value !== "object" || value === null) return false;
  return Object.values(value).some((item) => holdsLongList(item, depth - 1));
}
