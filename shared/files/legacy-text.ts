// Text that is not Unicode does not name its code page, and most bytes are valid in several.

/** A word that starts in kana or kanji. Western accents misread as Shift_JIS fall inside words. */
const JAPANESE = /(?<!\p{L})[\u3040-\u30ff\u4e00-\u9fff\uff66-\uff9f]{2}(?![a-z])/u;

/** A voicing mark or a small ya, yu or yo after a half-width kana that takes none. */
const MISSPELT_KANA = /(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ])[ｬｭｮ]/g;
const HALF_WIDTH_RUNS = /[｡-ﾟ]+/g;

/** Western words have ASCII letters among their accented ones. Other scripts, misread, have none. */
const FOREIGN_WORD = /[^\0-\x7f\xa0–—…•·]{4}|(?<![A-Za-zÀ-ÿ])[À-ÿ]{3}(?![A-Za-z])/;

/** Big5 has ASCII second bytes, and its common first bytes are signs that start no Western word. */
const BIG5_WORD = /[¤-©¬-³¶-¹¼-¾][@-~¡-þ][¤-ù][@-~¡-þ]/;

/**
 * Whether bytes that are valid Shift_JIS were meant so. Chinese, Korean and Cyrillic text lies
 * above 0xA0, where Shift_JIS has only half-width kana and rare kanji.
 */
export function isJapanese(bytes: Uint8Array, text: string): boolean {
  if (!JAPANESE.test(text)) return false;
  let [everyday, rare] = [0, 0];
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0x81 || (bytes[i] >= 0xa0 && bytes[i] < 0xe0)) continue;
    if (bytes[i++] < 0xa0) everyday++;
    else rare++;
  }
  const oddities = rare + (text.match(MISSPELT_KANA)?.length ?? 0);
  if (everyday > 0 || oddities > 0) return everyday > oddities;

  // Only half-width kana. Two-byte scripts make runs of even length, and Cyrillic has no ｦ to ｿ.
  const runs = text.match(HALF_WIDTH_RUNS) ?? [];
  return runs.some((run) => run.length % 2 === 1) && /[ｦ-ｿ]/.test(text);
}

/** The first line, counted from 1, that cannot have been meant as Windows-1252. */
export function foreignLine(western: string): number | undefined {
  return lineOf(FOREIGN_WORD, western) ?? lineOf(BIG5_WORD, western);
}

/**
 * The first bad line of text that is mostly UTF-8, as when two files were joined. Read in any one
 * code page, it would spell one issuer in two ways.
 */
export function lineOfStrayByte(bytes: Uint8Array): number | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const strays = text.length - text.replaceAll("\ufffd", "").length;
  const sound = text.replace(/[\0-\x7f\ufffd]+/g, "").length;
  return sound >= strays ? lineOf(/\ufffd/, text) : undefined;
}

function lineOf(pattern: RegExp, text: string): number | undefined {
  const at = text.search(pattern);
  return at < 0 ? undefined : text.slice(0, at).split(/\r\n?|\n/).length;
}
