import { InputError } from "./input-error";

/** A word that starts in kana or kanji. Western accents misread as Shift_JIS fall inside words. */
const JAPANESE = /(?<!\p{L})[\u3040-\u30ff\u4e00-\u9fff\uff66-\uff9f]{2}(?![a-z])/u;

/** A file's text, from UTF-8, UTF-16, Shift_JIS or Windows-1252. */
export function decodeText(bytes: Uint8Array, argument?: string): string {
  const refuse = (reason: string): InputError => new InputError(reason, { argument }, "unreadable");
  const startsWith = (...marks: number[]): boolean => marks.every((mark, i) => bytes[i] === mark);

  if (startsWith(0x50, 0x4b, 0x03, 0x04) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw refuse("This is a workbook or an archive, not text. Save the table as CSV.");
  }
  const text = decodeAs(wideEncoding(bytes) ?? "utf-8", bytes) ?? decodeLegacy(bytes);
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

function decodeLegacy(bytes: Uint8Array): string {
  const japanese = decodeAs("shift_jis", bytes);
  if (japanese !== undefined && JAPANESE.test(japanese)) return japanese;
  return new TextDecoder("windows-1252").decode(bytes);
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
