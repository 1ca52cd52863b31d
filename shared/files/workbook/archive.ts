import { InputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import { crc32 } from "./checksum";

// The records of a zip file, with offsets from PKWARE's APPNOTE, section 4.3. fflate's unzip
// trusts the sizes that an archive claims and ignores its checksums, and its inflater takes twice as
// long as the platform's to reach the limit.

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_END_64 = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LONGEST_END_RECORD = 22 + 0xffff;
/** In place of a size or offset that the Zip64 field holds. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;

/** Deflate packs about 1,000 to 1 at most, so one step passes the limit by no more than 17 MB. */
const STEP_BYTES = 16_384;

interface Entry {
  isEncrypted: boolean;
  method: number;
  checksum: number;
  packedSize: number;
  offset: number;
}

export function unreadable(reason: string): InputError {
  return new InputError(reason, {}, "unreadable");
}

export function damaged(): InputError {
  return unreadable(
    "The workbook is damaged or cut short. Open it in Excel and save it again, as xlsx or CSV.",
  );
}

export function passwordProtected(): InputError {
  return unreadable("The workbook is protected by a password. Save a copy without one.");
}

/** A zip file whose parts are inflated on demand, all within one limit. */
export class Archive {
  private readonly view: DataView;
  private readonly entries = new Map<string, Entry>();
  private inflatedBytes = 0;
  private partsOpened = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      this.readDirectory();
    } catch (error) {
      throwAsDamage(error);
    }
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  /** Inflates a part now, and gives the slower step of checking and decoding it for later, once. */
  async open(name: string): Promise<() => string> {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) throw damaged();
    if (entry.isEncrypted) throw passwordProtected();
    requireWithinLimit(
      ++this.partsOpened,
      LIMITS.partsOfWorkbook,
      "sheets and other parts in a workbook",
    );
    const pieces = await this.inflate(entry).catch(throwAsDamage);
    return () => {
      const bytes = joined(pieces.splice(0));
      // Without the checksum, one flipped bit could inflate to another price.
      if (crc32(bytes) !== entry.checksum) throw damaged();
      return new TextDecoder().decode(bytes);
    };
  }

  private async inflate({ method, packedSize, offset }: Entry): Promise<Uint8Array[]> {
    const start = offset + 30 + this.short(offset + 26) + this.short(offset + 28);
    const packed = streamOf(this.bytes.subarray(start, start + packedSize));
    const stream =
      method === STORED ? packed : packed.pipeThrough(new DecompressionStream("deflate-raw"));
    const reader = stream.getReader();
    const pieces: Uint8Array[] = [];
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      this.inflatedBytes += step.value.length;
      if (this.inflatedBytes > LIMITS.requestBytes) {
        await reader.cancel();
        throw tooLarge();
      }
      pieces.push(step.value);
    }
    return pieces;
  }

  private readDirectory(): void {
    const decoder = new TextDecoder();
    let at = this.directoryStart();
    while (this.long(at) === DIRECTORY_ENTRY) {
      const nameEnd = at + 46 + this.short(at + 28);
      const extraEnd = nameEnd + this.short(at + 30);
      const wide = this.zip64Values(nameEnd, extraEnd);
      const [, packedSize, offset] = [24, 20, 42].map((field) => {
        const value = this.long(at + field);
        return value === SEE_ZIP64 ? (wide.shift() ?? value) : value;
      });
      const name = decoder.decode(this.bytes.subarray(at + 46, nameEnd));
      this.entries.set(name.toLowerCase().replaceAll("\\", "/"), {
        isEncrypted: (this.short(at + 8) & 1) === 1,
        method: this.short(at + 10),
        checksum: this.long(at + 16),
        packedSize,
        offset,
      });
      at = extraEnd + this.short(at + 32);
    }
  }

  private directoryStart(): number {
    let end = this.bytes.length - 22;
    while (this.long(end) !== DIRECTORY_END) {
      if (this.bytes.length - --end > LONGEST_END_RECORD) throw damaged();
    }
    const start = this.long(end + 16);
    if (start !== SEE_ZIP64) return start;
    const wideEnd = this.long(end - 12);
    if (this.long(wideEnd) !== DIRECTORY_END_64) throw damaged();
    return this.long(wideEnd + 48);
  }

  /** The low halves are enough for a file within the limit. */
  private zip64Values(from: number, to: number): number[] {
    for (let at = from; at + 4 <= to; at += 4 + this.short(at + 2)) {
      if (this.short(at) !== 1) continue;
      const length = Math.min(3, this.short(at + 2) >> 3);
      return Array.from({ length }, (_, index) => this.long(at + 4 + 8 * index));
    }
    return [];
  }

  private short(at: number): number {
    return this.view.getUint16(at, true);
  }

  private long(at: number): number {
    return this.view.getUint32(at, true);
  }
}

/** An offset outside the file, or a stream that will not inflate, is damage. */
function throwAsDamage(error: unknown): never {
  throw error instanceof InputError ? error : damaged();
}

function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) controller.close();
      else controller.enqueue(new Uint8Array(bytes.subarray(at, (at += STEP_BYTES))));
    },
  });
}

function tooLarge(): InputError {
  return new InputError(
    `The limit is ${LIMITS.requestBytes.toLocaleString("en-US")} bytes in a workbook once it is ` +
      "uncompressed, and this one has more. Save the table as CSV, which takes less, or split it.",
    {},
    "too-large",
  );
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
