import type { Writable } from "node:stream";

// Messages between the host and a worker: two lengths, a head in JSON, and a body as it is. Node's
// own channel would copy a body of hundreds of megabytes several times over.

const LENGTH_BYTES = 4;
const PREFIX_BYTES = 2 * LENGTH_BYTES;

/** @param body In pieces. */
export function writeFrame(stream: Writable, head: object, body: readonly Uint8Array[] = []): void {
  const json = JSON.stringify(head);
  const headLength = Buffer.byteLength(json);
  const bodyLength = body.reduce((length, piece) => length + piece.length, 0);
  const start = Buffer.allocUnsafe(PREFIX_BYTES + headLength);
  start.writeUInt32BE(headLength);
  start.writeUInt32BE(bodyLength, LENGTH_BYTES);
  start.write(json, PREFIX_BYTES);

  // One write, so that the other side wakes once.
  stream.cork();
  for (const piece of [start, ...body]) stream.write(piece);
  stream.uncork();
}

/**
 * Gives a function to feed the bytes to, which keeps none of its argument.
 *
 * @param onFrame Its body fills the whole of an ArrayBuffer.
 */
export function frameReader<Head>(
  onFrame: (head: Head, body: Buffer<ArrayBuffer>) => void,
): (chunk: Buffer) => void {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  let head = prefix;
  let target = prefix;
  let filled = 0;

  const finishTarget = (): void => {
    const full = target;
    filled = 0;
    if (full === prefix) {
      target = head = Buffer.allocUnsafe(prefix.readUInt32BE());
    } else if (full === head) {
      target = Buffer.allocUnsafeSlow(prefix.readUInt32BE(LENGTH_BYTES));
    } else {
      target = prefix;
      onFrame(JSON.parse(head.toString()) as Head, full);
    }
  };

  return (chunk) => {
    for (let taken = 0; taken < chunk.length;) {
      const copied = chunk.copy(target, filled, taken);
      taken += copied;
      filled += copied;
      while (filled === target.length) finishTarget();
    }
  };
}
