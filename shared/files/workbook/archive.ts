import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { InputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";

const SETTINGS = {
  // Without its checksum, one flipped bit of a part could inflate to another price.
  checkSignature: true,
  // Some programs write workbooks whose two copies of a part's header differ.
  checkLocalDirectory: false,
  useWebWorkers: false,
};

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
  private inflatedBytes = 0;
  private partsOpened = 0;

  private constructor(private readonly entries: ReadonlyMap<string, FileEntry>) {}

  static async of(bytes: Uint8Array): Promise<Archive> {
    const reader = new ZipReader(new Uint8ArrayReader(bytes), SETTINGS);
    const files = (await reader.getEntries().catch(throwAsDamage)).filter(
      (entry) => !entry.directory,
    );
    return new Archive(
      new Map(files.map((file) => [file.filename.toLowerCase().replaceAll("\\", "/"), file])),
    );
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  /** A part's text. The bytes are counted as they come, whatever size the archive claims. */
  async read(name: string): Promise<string> {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) throw damaged();
    if (entry.encrypted) throw passwordProtected();
    requireWithinLimit(
      ++this.partsOpened,
      LIMITS.partsOfWorkbook,
      "sheets and other parts in a workbook",
    );
    const decoder = new TextDecoder();
    let text = "";
    const write = (piece: Uint8Array): void => {
      this.inflatedBytes += piece.length;
      if (this.inflatedBytes > LIMITS.requestBytes) throw tooLarge();
      text += decoder.decode(piece, { stream: true });
    };
    await entry.getData(new WritableStream({ write })).catch(throwAsDamage);
    return text;
  }
}

/** An offset outside the file, or a stream that will not inflate, is damage. */
function throwAsDamage(error: unknown): never {
  throw error instanceof InputError ? error : damaged();
}

function tooLarge(): InputError {
  return new InputError(
    `The limit is ${LIMITS.requestBytes.toLocaleString("en-US")} bytes in a workbook once it is ` +
      "uncompressed, and this one has more. Save the table as CSV, which takes less, or split it.",
    {},
    "too-large",
  );
}
