import type { IncomingMessage } from "node:http";
import { LIMITS } from "../../shared/catalog/reply";

/** The body, or undefined as soon as it passes the limit. The rest is then discarded. */
export function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LIMITS.requestBytes) chunks.push(chunk);
      else resolve(undefined);
    });
    // The request outlives its reading, and must not keep the chunks alive.
    request.on("end", () => resolve(Buffer.concat(chunks.splice(0))));
    request.on("error", reject);
  });
}
