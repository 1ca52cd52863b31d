import { nameKey, plainText } from "../base/cells";
import { GOVERNMENT, NOTCHES, letterGrade } from "../market/ratings";

const GOVERNMENT_NAMES = /^(GOV|GOVT|GOVERNMENT|TREASURY|TSY|UST|JGB|国債)$/;
const UNRATED_NAMES = /^(NR|N\.R\.|WD|WR|NA|N\/A|N\.A\.|UNRATED|NOT RATED|NONE|-+|なし|無格付)$/;

const MOODYS_GRADES: Record<string, string> = { BAA: "BBB", BA: "BB", CAA: "CCC", CA: "CC" };
const MODIFIERS: Record<string, string> = { 1: "+", 2: "", 3: "-", H: "+", L: "-" };

/** Watch marks, outlooks, and the letters for unsolicited, provisional and expected ratings. */
const MARKS = [
  /^\(P\) ?/,
  /[ /]*\*[+-]?$/,
  / ?[↑↓▲▼]$/,
  /[ /(]+((CREDIT ?)?WATCH ?|CW ?|RW)?(STA(BLE)?|POS(ITIVE)?|NEG(ATIVE)?|DEV(ELOPING)?|WATCH)\)?$/,
  / ?\(?(U|PI|SF|EXP|E)\)?$/,
];

const LONGEST_RANGE = 30;

export function isUnrated(text: string): boolean {
  return UNRATED_NAMES.test(plainText(text).toUpperCase());
}

/**
 * A rating in S&P's spelling, from S&P, Fitch, R&I, JCR, Moody's or DBRS; or GOV. Of a split rating
 * such as "A-/Baa1" the lowest counts. Undefined for anything else.
 */
export function agencyRating(text: string): string | undefined {
  if (text === "") return undefined;
  if (NOTCHES.includes(text)) return text;
  const upper = plainText(text).toUpperCase();
  if (GOVERNMENT_NAMES.test(upper)) return GOVERNMENT;
  const single = notchOf(upper);
  if (single !== undefined) return single;

  const parts = upper.split(/ ?\/(?!\*) ?/).filter((part) => !UNRATED_NAMES.test(part));
  if (parts.includes(GOVERNMENT)) return GOVERNMENT;
  const ranks = parts.map((part) => NOTCHES.indexOf(notchOf(part) ?? ""));
  return ranks.includes(-1) ? undefined : NOTCHES[Math.max(...ranks)];
}

/** The notches that a range such as "A3-Baa1" or "BB+ to B-" covers. Undefined for anything else. */
export function notchesInRange(text: string): string[] | undefined {
  const upper = plainText(text).toUpperCase();
  if (upper.length > LONGEST_RANGE) return undefined;
  // A minus may be part of a rating, so each mark is tried as the one between the two ends.
  for (const { 0: mark, index } of upper.matchAll(/-|~|〜|\.\.| TO /g)) {
    const ends = [upper.slice(0, index), upper.slice(index + mark.length)];
    const places = ends.map((end) => NOTCHES.indexOf(notchOf(end.trim()) ?? ""));
    if (!places.includes(-1)) return NOTCHES.slice(Math.min(...places), Math.max(...places) + 1);
  }
  return undefined;
}

/** The notches that a sector or a curve is named for: one, a range, or none if it is off the scale. */
export function notchesNamed(name: string): string[] {
  const notch = agencyRating(name);
  return notch === undefined ? (notchesInRange(name) ?? []) : [notch];
}

/** Its place on the agency scale, from 0 for AAA. Undefined for any other name. */
export function ratingRank(text: string): number | undefined {
  const rank = NOTCHES.indexOf(agencyRating(text) ?? "");
  return rank < 0 ? undefined : rank;
}

/**
 * Which of the names a rating goes by: its own spelling, its agency notch or a range that holds it;
 * or else, with `orGrade`, the name that holds its letter grade. Undefined if none.
 */
export function matchRating(
  text: string,
  names: readonly string[],
  orGrade = false,
): string | undefined {
  const key = nameKey(text);
  const notch = agencyRating(text);
  const withNotch = (wanted: string): string | undefined =>
    names.find((name) => name === wanted) ??
    names.find((name) => notchesNamed(name).includes(wanted));
  const exact = names.find((name) => nameKey(name) === key);
  if (exact !== undefined || notch === undefined) return exact;
  return withNotch(notch) ?? (orGrade ? withNotch(letterGrade(notch)) : undefined);
}

function notchOf(upper: string): string | undefined {
  const bare = MARKS.reduce((text, mark) => text.replace(mark, ""), upper)
    .replace(/ ?\(?(H|L)(IGH|OW)?\)?$/, "$1")
    .replace(/ (?=[+-]$)/, "");
  if (/^[SR]D$/.test(bare)) return "D";
  const match = /^([A-D]{1,3})([-+123HL])?$/.exec(bare);
  if (!match) return undefined;
  const [, letters, modifier = ""] = match;
  const notch = (MOODYS_GRADES[letters] ?? letters) + (MODIFIERS[modifier] ?? modifier);
  return NOTCHES.includes(notch) ? notch : undefined;
}
