import type { HttpRequest } from "@azure/functions";
import { gunzipSync } from "node:zlib";
import { LIMITS } from "../../shared/engine/reply";
import { InputError } from "../../shared/engine/text-io";

// Azure's Linux host neither compresses a reply nor expands a request.

export function acceptsGzip(request: HttpRequest): boolean {
  const codings = (request.headers.get("accept-encoding") ?? "").split(",");
  return codings.some((coding) => /^\s*gzip\s*(;(?!\s*q=0(\.0*)?\s*$).*)?$/i.test(coding));
}

/** A request's body as it was before its Content-Encoding. */
export function expanded(bytes: Uint8Array, request: HttpRequest): Uint8Array {
  const coding = request.headers.get("content-encoding")?.trim().toLowerCase();
  if (coding === "br" || coding === "deflate" || coding === "zstd") {
    const reason = `The body is compressed with ${coding}. Use gzip, or send it uncompressed.`;
    throw new InputError(reason, {}, "unreadable");
  }
  // Some clients put a character set in this header, and it has always been passed over.
  if (coding !== "gzip" && coding !== "x-gzip") return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.requestBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") {
      const limit = `${LIMITS.requestBytes / 2 ** 20} MB a request, once it is uncompressed`;
      throw new InputError(`The limit is ${limit}. Split the work into parts.`, {}, "too-large");
    }
    const reason =
      "The body is not whole gzip data. Compress it again, or remove Content-Encoding.";
    throw new InputError(reason, {}, "unreadable");
  }
}
