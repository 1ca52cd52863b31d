import { type Cell, isBlank, isBlankOrZero, plainText } from "../../base/cells";
import { type Day, DAYS_PER_YEAR, existingDay } from "../../market/dates";
import { countDays } from "../../market/day-counts";
import { GOVERNMENT } from "../../market/ratings";
import type { Grid } from "../grid";
import { topRows } from "../table";

// The Japan Securities Dealers Association's daily reference prices (公社債店頭売買参考統計値).

const WIDTH = 29;
/** The columns that are read, counted from 0. */
const AT = { date: 0, type: 1, code: 2, name: 3, maturity: 4, coupon: 5, yield: 6, price: 7 };
/** Each marks a missing value in its own column alone: 99.999 may be a real price. */
const MISSING = { coupon: 99.999, yield: 999.999, price: 999.99 };
const TYPES = { bill: 1, couponGovernment: 2, inflationLinked: 5, lastGovernment: 9 };
const CODE_DIGITS = 9;

export const YEN_CONVENTIONS = { frequency: 2, dayCount: "NL/365" } as const;

const HEADER = ["id", "issuer", "rating", "coupon", "maturity", "price", "settlement", "quoteDate"];

/** Words in a name that mark a bond as no senior fixed-coupon bullet, or as another's duplicate. */
const UNPRICED_NAMES: [RegExp, string][] = [
  [/物価連動|物国/, "inflation-linked"],
  [/変動|変利|変国/, "a floating-rate bond"],
  [/分離|ストリップ|STRIPS/, "a STRIPS, which repeats a payment of a coupon bond"],
  [/(?<![A-Z])WI(?![A-Z])/, "not yet issued"],
  [/永久|期限前|劣/, "subordinated, callable or perpetual"],
  [/MBS|資産担保|定時償還/, "repaid in instalments"],
];

/** The series number that ends a name, with any words after it: "長期国債 382", "某電力第5回". */
const SERIES = / \S*\d.*$|(?<=\D)第?\d[\d-]*回?$/;

/** The file as a bonds table, row for row. */
export interface JsdaFile {
  grid: Grid;
  /** By row number, why a bond cannot be priced. */
  exclusions: Map<number, string>;
  hasAddedColumns: boolean;
}

export function isJsdaFile(grid: Grid): boolean {
  return grid.firstRow === 1 && topRows(grid).rows.some(isQuote);
}

/** Undefined for any other table. */
export function readJsdaFile(grid: Grid): JsdaFile | undefined {
  if (!isJsdaFile(grid)) return undefined;
  // The first rows may be titles, but a row with a date is a bond, whole or not.
  const first = grid.rows.findIndex((cells) => isQuote(cells) || dayIn(cells[0]) !== undefined);
  const exclusions = new Map<number, string>();
  const rows = grid.rows.map((cells, index) => {
    if (index < first || cells.every(isBlankOrZero)) return [];
    const reason = exclusionOf(cells);
    if (reason !== undefined) exclusions.set(index + 1, reason);
    return bondOf(cells);
  });
  return {
    grid: { argument: grid.argument, rows: [HEADER, ...rows], firstRow: 0 },
    exclusions,
    hasAddedColumns: grid.rows.some((cells) => !cells.slice(WIDTH).every(isBlankOrZero)),
  };
}

/** In a sheet, the type and the code are numbers that have lost their leading zeros. */
function isQuote(cells: readonly Cell[]): boolean {
  return (
    cells.length >= WIDTH &&
    dayIn(cells[AT.date]) !== undefined &&
    /^\d{1,2}$/.test(plainText(cells[AT.type])) &&
    /^\d{1,9}$/.test(plainText(cells[AT.code])) &&
    /\p{L}/u.test(plainText(cells[AT.name])) &&
    /^\d{8}$/.test(plainText(cells[AT.maturity])) &&
    [AT.coupon, AT.yield, AT.price].every((at) => Number.isFinite(numberIn(cells[at])))
  );
}

function bondOf(cells: readonly Cell[]): Cell[] {
  const [date, , code, name, maturity] = cells;
  const type = numberIn(cells[AT.type]);
  const id = /^\d+$/.test(plainText(code)) ? plainText(code).padStart(CODE_DIGITS, "0") : code;
  const issuer = plainText(name).replace(SERIES, "");
  const rating = type <= TYPES.lastGovernment ? GOVERNMENT : null;
  const bond = [id, issuer, rating, couponOf(cells), maturity, numberIn(cells[AT.price])];
  return [...bond, date, date].map((cell) => (Number.isNaN(cell) ? null : (cell ?? null)));
}

function couponOf(cells: readonly Cell[]): number {
  return numberIn(cells[AT.type]) === TYPES.bill ? 0 : numberIn(cells[AT.coupon]);
}

function exclusionOf(cells: readonly Cell[]): string | undefined {
  if (!isQuote(cells)) return `it does not have the ${WIDTH} columns of a JSDA quote.`;
  const type = numberIn(cells[AT.type]);
  const name = plainText(cells[AT.name]);
  const marked = UNPRICED_NAMES.find(([words]) => words.test(name))?.[1];
  if (marked !== undefined) return `${name} is ${marked}.`;
  if (type === TYPES.inflationLinked) return `${name} is inflation-linked.`;
  if (type <= TYPES.lastGovernment && type !== TYPES.bill && type !== TYPES.couponGovernment) {
    return `${name} is of type ${type}, which is not known to be a fixed-coupon bond.`;
  }
  if (couponOf(cells) === MISSING.coupon) return `${name} has no fixed coupon in the file.`;
  if (numberIn(cells[AT.price]) === MISSING.price) return `${name} has no price in the file.`;
  if (agreesWithYield(cells)) return undefined;
  return `the price and yield of ${name} are not those of a bullet due at its maturity.`;
}

/**
 * The file does not say which bonds are callable or amortising, but their yields give them away.
 * A bullet has, with T years by NL/365 and v = (1 + y/2)^(−2T),
 *
 *     price = coupon·(1 − v)/y + 100·v
 */
function agreesWithYield(cells: readonly Cell[]): boolean {
  const [settlement, maturity] = [dayIn(cells[AT.date]), dayIn(cells[AT.maturity])];
  const percent = numberIn(cells[AT.yield]);
  if (percent === MISSING.yield || settlement === undefined || maturity === undefined) return true;
  // The bonds table has its own words for a bond that has matured.
  if (maturity <= settlement) return true;

  const years = countDays(YEN_CONVENTIONS.dayCount, settlement, maturity) / DAYS_PER_YEAR;
  const rate = percent / 100;
  const discount = (1 + rate / 2) ** (-2 * years);
  const annuity = rate === 0 ? years : (1 - discount) / rate;
  // For a settlement date that is a few days out, and a yield cut to three decimals.
  const tolerance = 0.1 + 0.002 * years;
  const price = couponOf(cells) * annuity + 100 * discount;
  return Math.abs(price - numberIn(cells[AT.price])) <= tolerance;
}

/** No value in the file reaches 1,000, so a comma can only be a decimal mark. NaN if it is none. */
function numberIn(cell: Cell): number {
  return isBlank(cell) ? NaN : Number(plainText(cell).replace(",", "."));
}

function dayIn(cell: Cell): Day | undefined {
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(plainText(cell))?.map(Number);
  return parts && existingDay(parts[1], parts[2], parts[3]);
}
