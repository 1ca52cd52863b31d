import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { InputError } from "../../shared/engine/text-io";

/** Where some bytes are in a file. */
export interface Extent {
  position: number;
  length: number;
}

/** A temporary file that is deleted as soon as it is open, so that even a killed job leaves nothing. */
export class ScratchFile {
  readonly descriptor: number;
  size = 0;

  constructor() {
    this.descriptor = orRefuse(() => {
      const folder = mkdtempSync(path.join(os.tmpdir(), "creditcells-"));
      const descriptor = openSync(path.join(folder, "scratch"), "w+", 0o600);
      // Some file systems keep a folder until its files are closed.
      const remove = (): void => rmSync(folder, { recursive: true, force: true });
      try {
        remove();
      } catch {
        process.once("exit", () => {
          closeSync(descriptor);
          remove();
        });
      }
      return descriptor;
    });
  }

  append(data: string | Uint8Array): Extent {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    const extent = { position: this.size, length: bytes.length };
    for (let done = 0; done < bytes.length;) {
      done += orRefuse(() =>
        writeSync(this.descriptor, bytes, done, bytes.length - done, this.size + done),
      );
    }
    this.size += bytes.length;
    return extent;
  }

  read(extent: Extent): Buffer {
    return readExtent(this.descriptor, extent);
  }
}

/** Shorter than asked for where the file ends. */
export function readExtent(descriptor: number, { position, length }: Extent): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let done = 0;
  for (let count = -1; count !== 0 && done < length; done += count) {
    count = readSync(descriptor, bytes, done, length - done, position + done);
  }
  return bytes.subarray(0, done);
}

function orRefuse<Value>(use: () => Value): Value {
  try {
    return use();
  } catch (error) {
    throw new InputError(
      `A large job needs temporary space, and ${os.tmpdir()} cannot be written ` +
        `(${(error as NodeJS.ErrnoException).code}). Free some space, or set TMPDIR (TEMP on Windows).`,
    );
  }
}
