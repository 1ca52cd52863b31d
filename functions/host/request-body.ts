import type { IncomingMessage } from "node:http";
import { LIMITS } from "../../shared/catalog/reply";

/**
 * The body, or undefined as soon as it passes the limit. The rest is then discarded.
 *
 * @param declaredBytes Its Content-Length, within the limit; 0 if it has none.
 */
export function readBody(
  request: IncomingMessage,
  declaredBytes: number,
): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    // Chunks are copied as they come, since keeping and joining them doubles a large body's memory.
    let bytes = Buffer.allocUnsafe(declaredBytes);
    let size = 0;
    const onData = (chunk: Buffer): void => {
      const end = size + chunk.length;
      if (end > LIMITS.requestBytes) {
        request.off("data", onData);
        return resolve(undefined);
      }
      if (end > bytes.length) {
        bytes = Buffer.concat([bytes], Math.min(2 * end, LIMITS.requestBytes));
      }
      size += chunk.copy(bytes, size);
    };
    request.on("data", onData);
    request.on("end", () => resolve(bytes.subarray(0, size)));
    request.on("error", reject);
  });
}
