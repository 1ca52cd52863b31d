import { InputError } from "../base/input-error";
import { foreignLine, isJapanese, lineOfStrayByte } from "./legacy-text";

/** A zip archive, as xlsx is, and the container of old or encrypted workbooks. */
const WORKBOOK_MARKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

export function isWorkbookFile(bytes: Uint8Array): boolean {
  return WORKBOOK_MARKS.some((marks) => marks.every((mark, i) => bytes[i] === mark));
}

/** A file's text, from UTF-8, UTF-16, Shift_JIS or Windows-1252. */
export function decodeText(bytes: Uint8Array, argument?: string): string {
  const refuse = (reason: string): InputError => new InputError(reason, { argument }, "unreadable");
  if (isWorkbookFile(bytes)) {
    throw refuse("This is a workbook or an archive, not text. Save the table as CSV.");
  }
  const text = decodeAs(wideEncoding(bytes) ?? "utf-8", bytes) ?? decodeLegacy(bytes, refuse);
  if (text.includes("\0")) {
    throw refuse("This is not text in UTF-8, UTF-16 or Shift_JIS. Save the table as CSV UTF-8.");
  }
  return text;
}

/** By the byte-order mark, or else by where the zero bytes of ASCII characters fall. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > head.length / 8) return "utf-16le";
  return zerosAt(0) > head.length / 8 ? "utf-16be" : undefined;
}

function decodeLegacy(bytes: Uint8Array, refuse: (reason: string) => InputError): string {
  const japanese = decodeAs("shift_jis", bytes);
  if (japanese !== undefined && isJapanese(bytes, japanese)) return japanese;
  const strayLine = lineOfStrayByte(bytes);
  if (strayLine !== undefined) {
    throw refuse(
      `Line ${strayLine} is not UTF-8, though other text in the file is. Type that line's names ` +
        "again, and save the table as CSV UTF-8.",
    );
  }
  // Unless it streams, Node 20 takes this for Latin-1, which has no € or curly quotes.
  const western = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  const line = foreignLine(western);
  if (line === undefined) return western;
  throw refuse(
    `The encoding of line ${line} is unclear: it is not UTF-8, and may be a Chinese, Korean ` +
      "or Cyrillic code page. Save the table as CSV UTF-8, or as xlsx.",
  );
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
