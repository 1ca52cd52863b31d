import { type Cell, show } from "../base/cells";
import { InputError } from "../base/input-error";
import { LIMITS } from "../base/limits";
import { rounded } from "../base/wording";
import { type MarkFinder, PER_UNIT, parseNumber } from "./numbers";

/** What kind of number a cell must hold. */
export interface Quantity {
  /** Bounds on the value. With `above: 0`, a zero is taken to be a blank. */
  above?: number;
  atLeast?: number;
  atMost?: number;
  below?: number;
  isWhole?: boolean;
  /** For a fraction, where % and bp are understood: past this size a bare number looks like percent. */
  percentPast?: number;
  /** For a fraction that is usually far below `percentPast`: the size that it seldom passes. */
  usuallyBelow?: number;
  /** Whether the market quotes it in basis points, so that those are what a bare 25 would mean. */
  isQuotedInBp?: boolean;
  /** Past this size the value is used, with a warning. */
  warnPast?: number;
}

export const ANY_NUMBER: Quantity = {};
export const AMOUNT: Quantity = { above: 0 };
export const YEARS: Quantity = { above: 0, atMost: LIMITS.years };
export const RATE: Quantity = { atLeast: -1, atMost: 5, percentPast: 1, warnPast: 0.25 };
/** A move in rates or spreads. */
export const SHIFT: Quantity = { ...RATE, isQuotedInBp: true };
export const VOLATILITY: Quantity = { above: 0, atMost: 100, percentPast: 10 };
export const SHARE: Quantity = { atLeast: 0, atMost: 1, percentPast: 1 };
export const PROBABILITY: Quantity = { ...SHARE, usuallyBelow: 0.2 };
export const RECOVERY: Quantity = { atLeast: 0, below: 1, percentPast: 1 };
export const FORBEARANCE: Quantity = { above: 0, atMost: 1, percentPast: 1 };
export const DAYS_IN_YEAR: Quantity = { above: 0, atMost: 366 };
/** A financial ratio may be written as 12%, and may have any size. */
export const RATIO: Quantity = { percentPast: Infinity };
/** Any number, which may be written with % or bp. */
export const SCORE: Quantity = { percentPast: Number.MAX_VALUE };

const NO_MARK: MarkFinder = () => undefined;

/** Reads a cell that is not blank, with % and bp applied, and holds it to the quantity's bounds. */
export function readQuantity(
  cell: Cell,
  name: string,
  quantity: Quantity,
  findMark: MarkFinder = NO_MARK,
): number {
  return isPlainlyFit(cell, quantity) ? cell : readWritten(cell, name, quantity, findMark);
}

/** Nearly every cell of a large range is such a number, which needs no parsing. */
export function isPlainlyFit(cell: Cell, quantity: Quantity): cell is number {
  return (
    typeof cell === "number" &&
    Math.abs(cell) <= (quantity.percentPast ?? Number.MAX_VALUE) &&
    unmetRequirement(cell, quantity) === undefined
  );
}

/** Any number strictly between these is used as it stands, with no check or warning to come. */
export interface PlainRange {
  low: number;
  high: number;
}

export function plainRange(quantity: Quantity): PlainRange {
  const { above = -Infinity, atLeast = -Infinity, atMost = Infinity, below = Infinity } = quantity;
  const size = Math.min(quantity.percentPast ?? Infinity, quantity.warnPast ?? Infinity);
  if (quantity.isWhole) return { low: Infinity, high: -Infinity };
  return { low: Math.max(above, atLeast, -size), high: Math.min(atMost, below, size) };
}

/** The quickest test of a cell, for loops over long ranges. One that fails it may still be good. */
export function isWithin(cell: Cell, range: PlainRange): cell is number {
  return typeof cell === "number" && cell > range.low && cell < range.high;
}

function readWritten(cell: Cell, name: string, quantity: Quantity, findMark: MarkFinder): number {
  const { value: written, unit } = parseNumber(cell, name, findMark);
  const { percentPast } = quantity;
  if (unit !== "none" && percentPast === undefined) {
    throw new InputError(`${name} must be a plain number, with no % or bp; got ${show(cell)}.`);
  }
  const value = written / PER_UNIT[unit];
  const isSignAllowed = value > 0 || (quantity.above ?? quantity.atLeast ?? -1) < 0;
  if (unit === "none" && Math.abs(value) > (percentPast ?? Infinity) && isSignAllowed) {
    const advice = quantity.isQuotedInBp
      ? `Write its unit, as in "${value}bp" or "${value}%".`
      : `Did you mean ${value}%? Write ${rounded(value / 100, 12)} or "${value}%".`;
    throw new InputError(`${name} is a fraction; got ${value}. ${advice}`);
  }
  const requirement = unmetRequirement(value, quantity);
  if (requirement === undefined) return value;
  const hint = value === 0 ? " An empty cell can arrive as 0: fill it in." : "";
  throw new InputError(`${name} must be ${requirement}; got ${value}.${hint}`);
}

export function blankError(name: string): InputError {
  return new InputError(`${name} is blank. Fill it in.`);
}

function unmetRequirement(value: number, quantity: Quantity): string | undefined {
  const { above, atLeast, atMost, below, isWhole } = quantity;
  if (above !== undefined && value <= above) return `above ${above || "zero"}`;
  if (atLeast !== undefined && value < atLeast) return `at least ${atLeast}`;
  if (atMost !== undefined && value > atMost) return `at most ${atMost}`;
  if (below !== undefined && value >= below) return `below ${below}`;
  return isWhole && !Number.isInteger(value) ? "a whole number" : undefined;
}
