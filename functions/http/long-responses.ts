import { type HttpRequest, type HttpResponseInit, HttpResponse } from "@azure/functions";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import { LIMITS } from "../../shared/engine/reply";
import { InputError } from "../../shared/engine/text-io";
import { acceptsGzip } from "./compression";
import { content } from "./responses";

/** A shorter text arrives no sooner for being compressed. */
const SHORT_LENGTH = 8192;

const GZIP = { level: constants.Z_BEST_SPEED, chunkSize: 2 ** 18 };

/**
 * A result, compressed if the caller accepts that. The pieces are all printed here, so a failure on
 * the way gives a problem and never half a body.
 *
 * @throws InputError if it is too large to send.
 */
export async function contentInPieces(
  request: HttpRequest,
  type: string,
  pieces: Generator<string>,
  headers: Record<string, string> = {},
): Promise<HttpResponseInit | HttpResponse> {
  let start = "";
  while (start.length <= SHORT_LENGTH) {
    const piece = pieces.next();
    if (piece.done) return content(type, start, headers);
    start += piece.value;
  }
  function* chunks(): Generator<Buffer> {
    yield Buffer.from(start);
    for (const piece of pieces) yield Buffer.from(piece);
  }

  const isCompressed = acceptsGzip(request);
  const bytes = isCompressed
    ? await pipeline(chunks(), createGzip(GZIP), (gzipped) => joined(gzipped, true))
    : await joined(chunks(), false);
  const encoding = isCompressed && { "content-encoding": "gzip" };
  return withBytes(content(type, "", { ...headers, ...encoding }), bytes);
}

/** It stops at the limit, so the rest is never printed. */
async function joined(
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>,
  isCompressed: boolean,
): Promise<ArrayBuffer> {
  const held: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    length += chunk.length;
    if (length > LIMITS.replyBytes) throw tooLarge(isCompressed);
  }
  const whole = new Uint8Array(length);
  held.reduce((offset, chunk) => offset + chunk.copy(whole, offset), 0);
  return whole.buffer;
}

function tooLarge(isCompressed: boolean): InputError {
  const ask = isCompressed ? "Ask" : "Send Accept-Encoding: gzip (curl --compressed), ask";
  return new InputError(
    `The limit is ${LIMITS.replyBytes / 2 ** 20} MB a reply, as it is sent, and this one is larger. ` +
      `${ask} for fewer columns, or split the work into parts.`,
    {},
    "too-large",
  );
}

/** The library takes a response's body by `arrayBuffer`, and would copy it three times on the way. */
function withBytes({ headers }: HttpResponseInit, bytes: ArrayBuffer): HttpResponse {
  return Object.assign(new HttpResponse({ headers }), {
    arrayBuffer: () => Promise.resolve(bytes),
  });
}
