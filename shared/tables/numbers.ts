import { type Cell, isErrorCell, plainText, show } from "../base/cells";
import { InputError } from "../base/input-error";

export type DecimalMark = "point" | "comma";

/** A number as it was written, before its unit is applied. */
export interface Written {
  value: number;
  unit: "none" | "percent" | "bp";
}

export const PER_UNIT = { none: 1, percent: 100, bp: 10_000 } as const;

/** Asked only for text such as 1,234 or 1.234, whose mark could be of either kind. */
export type MarkFinder = () => DecimalMark | undefined;

const ORDINARY = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT = /^[+-]?([1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?)$/i;
const WITH_COMMA = /^[+-]?([1-9]\d{0,2}(\.\d{3})+(,\d*)?|(\d+,?\d*|,\d+)(e[+-]?\d+)?)$/i;
/** A comma, anything that is not ASCII, or two points. */
const MAY_SHOW_COMMA = /[^ -+\--~]|\..*\./;
const MIXED_FRACTION = /^(\d+) (\d{1,2})[/\u2044]([1-9]\d?)$/;
const THIRTY_SECONDS = /^(\d{1,3})[-'’](\d{2})(?:([0-7+])|(\.\d+)| ([1-7])[/\u2044]([248]))?$/;

/** No number is longer, and the patterns above stay quick on what is. */
const LONGEST_NUMBER = 60;

/**
 * Reads a cell that is not blank. Text may have thousands separators, a decimal comma, full-width
 * digits, a currency sign, % or bp, accounting brackets or a trailing minus, or a fraction such as 4 1/4.
 */
export function parseNumber(cell: Cell, name: string, findMark: MarkFinder): Written {
  const written = tryNumber(cell, name, findMark);
  if (written && Number.isFinite(written.value)) return written;
  if (isErrorCell(cell)) {
    throw new InputError(`${name} is ${String(cell).trim()}. Correct the cell that it comes from.`);
  }
  throw new InputError(`${name} must be a number; got ${show(cell)}.`);
}

const [ZERO, POINT, MINUS] = Array.from("0.-", (character) => character.charCodeAt(0));

/** Whole numbers of this many digits, and powers of ten up to them, are exact in a double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/**
 * The value of text such as -12.5, as nearly every cell of a CSV file is, in a fifth of the time that
 * the patterns take. NaN for any other text, and for 1.234, whose point could group thousands.
 */
export function plainDecimal(text: string): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let whole = 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) whole = 10 * whole + digit;
    else if (digit === POINT - ZERO && point < 0) point = at;
    else return NaN;
  }
  const digits = text.length - start - (point < 0 ? 0 : 1);
  const decimals = point < 0 ? 0 : text.length - point - 1;
  if (digits === 0 || text.length > LONGEST_NUMBER || (decimals === 3 && EITHER_WAY.test(text))) {
    return NaN;
  }
  if (digits > EXACT_DIGITS) return Number(text);
  // One division of two exact numbers rounds just as Number(text) does.
  return (start === 0 ? whole : -whole) / POWERS_OF_TEN[decimals];
}

/**
 * Treasury notation: 99-16 is 99 and 16/32. A part of a 32nd may follow: + for a half, a digit for
 * eighths, decimals, or a fraction such as 1/4.
 */
export function parseThirtySeconds(cell: Cell): number | undefined {
  if (typeof cell !== "string" || !/[-'’\u2010-\u2015\u2212－]/.test(cell)) return undefined;
  const match = THIRTY_SECONDS.exec(withPlainFractions(cell));
  if (!match || Number(match[2]) > 31) return undefined;
  const [, whole, thirtySeconds, eighths = "0", decimals = "0", above = "0", below = "1"] = match;
  const part =
    (eighths === "+" ? 0.5 : Number(eighths) / 8) +
    Number(decimals) +
    Number(above) / Number(below);
  return part < 1 ? Number(whole) + (Number(thirtySeconds) + part) / 32 : undefined;
}

/** Without the space, normalising would turn 4¼ into 41/4. */
function withPlainFractions(cell: string): string {
  return plainText(cell.replace(/(\d)([¼-¾⅐-⅞])/, "$1 $2"));
}

/** The decimal mark that the cells show beyond doubt, if they show one and only one. */
export function decimalMarkOf(cells: Iterable<Cell>): DecimalMark | undefined {
  const shown = new Set<DecimalMark>();
  for (const cell of cells) {
    if (typeof cell !== "string" || cell.length > LONGEST_NUMBER || !/[.,]/.test(cell)) continue;
    if (shown.has("point") && !MAY_SHOW_COMMA.test(cell)) continue;
    const digits = ORDINARY.test(cell) ? cell : undress(cell).digits;
    const hasPoint = WITH_POINT.test(digits);
    if (hasPoint !== WITH_COMMA.test(digits)) shown.add(hasPoint ? "point" : "comma");
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

function tryNumber(cell: Cell, name: string, findMark: MarkFinder): Written | undefined {
  if (typeof cell === "number") return { value: cell, unit: "none" };
  if (typeof cell !== "string" || cell.length > LONGEST_NUMBER) return undefined;
  const plain = plainDecimal(cell);
  if (!Number.isNaN(plain)) return { value: plain, unit: "none" };
  if (ORDINARY.test(cell) && !(EITHER_WAY.test(cell) && findMark() === "comma")) {
    return { value: Number(cell), unit: "none" };
  }

  const { digits, unit } = undress(cell);
  const fraction = MIXED_FRACTION.exec(digits)?.map(Number);
  if (fraction) return { value: fraction[1] + fraction[2] / fraction[3], unit };

  let hasPoint = WITH_POINT.test(digits);
  if (!hasPoint && !WITH_COMMA.test(digits)) return undefined;
  if (EITHER_WAY.test(digits)) {
    // Nobody groups thousands in a percentage.
    const ownMark = digits.includes(",") ? "comma" : "point";
    const mark = unit === "percent" ? ownMark : findMark();
    if (mark === undefined && ownMark === "comma") throw ambiguousComma(name, digits);
    hasPoint = mark !== "comma";
  }
  const ordinary = hasPoint
    ? digits.replaceAll(",", "")
    : digits.replaceAll(".", "").replace(",", ".");
  return { value: Number(ordinary), unit };
}

function ambiguousComma(name: string, digits: string): InputError {
  return new InputError(
    `${name} "${digits}" could be ${digits.replace(",", "")} or ${digits.replace(",", ".")}. ` +
      "Write it without the comma or, for a table, set decimalMark to point or comma.",
    {},
    "ambiguous",
  );
}

/** Takes off all but the sign, the digits and their marks. */
function undress(cell: string): { digits: string; unit: Written["unit"] } {
  const text = withPlainFractions(cell)
    .replace(/^\((.+)\)$/, "-$1")
    .replace(/^[▲△]/, "-")
    .replace(/^([\d.,]+)-$/, "-$1")
    .replace(/^([+-]?)[$€£¥] ?| ?[$€£¥円]$/g, "$1");
  const suffix = / ?(%|bps?)$/i.exec(text);
  const unit = suffix === null ? "none" : suffix[1] === "%" ? "percent" : "bp";
  const digits = text.slice(0, suffix?.index);
  const isSpaced = /^[+-]?\d{1,3}([ '’]\d{3})+([.,]\d*)?$/.test(digits);
  return { digits: isSpaced ? digits.replace(/[ '’]/g, "") : digits, unit };
}
