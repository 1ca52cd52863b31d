/// <reference lib="es2024.arraybuffer" />
import { type HttpResponseInit, HttpResponse } from "@azure/functions";
import { content } from "./responses";

/** Past this size, copies of a body matter to the memory of a request. */
const LONG_BYTES = 32 * 2 ** 20;

/** Only addresses are set aside. Memory is taken as the text grows. */
const MAX_BYTES = 2 ** 31;

/** The pieces are all printed here, so a failure on the way gives a problem and never half a body. */
export function contentInPieces(
  type: string,
  pieces: Iterable<string>,
  headers?: Record<string, string>,
): HttpResponseInit | HttpResponse {
  const held: string[] = [];
  let heldLength = 0;
  let bytes: ArrayBuffer | undefined;
  for (const piece of pieces) {
    held.push(piece);
    heldLength += piece.length;
    if (heldLength <= LONG_BYTES) continue;
    bytes ??= new ArrayBuffer(0, { maxByteLength: MAX_BYTES });
    for (const text of held.splice(0)) append(bytes, text);
  }
  const response = content(type, held.join(""), headers);
  return bytes ? withBytes(response, bytes) : response;
}

function append(bytes: ArrayBuffer, text: string): void {
  const start = bytes.byteLength;
  const length = Buffer.byteLength(text);
  bytes.resize(start + length);
  Buffer.from(bytes, start, length).write(text);
}

/**
 * The library takes a response's body by `arrayBuffer`, and would copy it three times on the way.
 * At the limits, each copy is 300 MB.
 */
function withBytes({ headers }: HttpResponseInit, bytes: ArrayBuffer): HttpResponse {
  return Object.assign(new HttpResponse({ headers }), {
    arrayBuffer: () => Promise.resolve(bytes),
  });
}
