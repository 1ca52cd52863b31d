import type { Readable, Writable } from "node:stream";

// Messages between the host and a worker: two lengths, a head in JSON, and a body as it is. Node's
// own channel would copy a body of hundreds of megabytes several times over.

const LENGTH_BYTES = 4;
const PREFIX_BYTES = 2 * LENGTH_BYTES;

export function writeFrame(stream: Writable, head: object, body?: Uint8Array): void {
  const json = JSON.stringify(head);
  const headLength = Buffer.byteLength(json);
  const start = Buffer.allocUnsafe(PREFIX_BYTES + headLength);
  start.writeUInt32BE(headLength);
  start.writeUInt32BE(body?.length ?? 0, LENGTH_BYTES);
  start.write(json, PREFIX_BYTES);

  // One write, so that the other side wakes once.
  stream.cork();
  stream.write(start);
  if (body?.length) stream.write(body);
  stream.uncork();
}

export function readFrames<Head>(
  stream: Readable,
  onFrame: (head: Head, body: Buffer) => void,
): void {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  let target = prefix;
  let filled = 0;

  const finishTarget = (): void => {
    const full = target;
    const headLength = prefix.readUInt32BE();
    filled = 0;
    if (full === prefix) {
      target = Buffer.allocUnsafe(headLength + prefix.readUInt32BE(LENGTH_BYTES));
      return;
    }
    target = prefix;
    onFrame(JSON.parse(full.toString("utf8", 0, headLength)) as Head, full.subarray(headLength));
  };

  stream.on("data", (chunk: Buffer) => {
    for (let taken = 0; taken < chunk.length;) {
      const copied = chunk.copy(target, filled, taken);
      taken += copied;
      filled += copied;
      if (filled === target.length) finishTarget();
    }
  });
}
