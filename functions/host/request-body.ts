import type { IncomingMessage } from "node:http";
import { LIMITS } from "../../shared/engine/reply";

/** A body that comes a few bytes at a time would take more memory in pieces than in bytes. */
const MAX_LOOSE_PIECES = 4096;

/**
 * The body in pieces, since joining them would double its memory; or undefined as soon as it passes
 * the limit. The rest is then discarded.
 */
export function readBody(request: IncomingMessage): Promise<Buffer[] | undefined> {
  return new Promise((resolve, reject) => {
    const joined: Buffer[] = [];
    const loose: Buffer[] = [];
    let size = 0;
    const onData = (chunk: Buffer): void => {
      size += chunk.length;
      if (size > LIMITS.requestBytes) {
        request.off("data", onData);
        return resolve(undefined);
      }
      if (loose.push(chunk) === MAX_LOOSE_PIECES) joined.push(Buffer.concat(loose.splice(0)));
    };
    request.on("data", onData);
    request.on("end", () => resolve([...joined, ...loose]));
    request.on("error", reject);
  });
}
