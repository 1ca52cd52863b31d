import { type Cell, isErrorCell, plainText, show } from "../base/cells";
import { InputError } from "../base/input-error";
import { type DateSystem, dayOfSerial } from "../files/serial-dates";
import { type Day, dayOf, existingDay } from "../market/dates";
import { monthOf } from "./month-names";

export type DateOrder = "dmy" | "mdy";

export interface DateContext {
  system: DateSystem;
  /** Asked only for dates such as 03/04/2030, with day and month both in figures before the year. */
  findOrder(): DateOrder | undefined;
  /** Whether a date such as 03/04/30 is known to end in its year, and not to start with it. */
  isYearLast(): boolean;
  onShortYear(): void;
}

const FIRST_YEAR = 1900;
const LAST_YEAR = 2299;

/** Two-digit years run from 1970 to 2069. */
const PIVOT_YEAR = 70;

/** The year before each Japanese era's first. */
const ERAS: Record<string, number> = {
  r: 2018,
  令和: 2018,
  h: 1988,
  平成: 1988,
  s: 1925,
  昭和: 1925,
};

const TIME_OF_DAY = /[t ]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)? ?([ap]m)? ?(z|utc|[+-]\d{2}:?\d{2})?$/;
const YEAR_FIRST = /^(\d{4}) ?[-/.年] ?(\d{1,2}) ?[-/.月] ?(\d{1,2})日?$/;
const ERA_FIRST = /^([rhs]|令和|平成|昭和) ?(\d{1,2}|元)[-/.年](\d{1,2})[-/.月](\d{1,2})日?$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d{2})$/;
const DAY_THEN_NAME =
  /^(\d{1,2})(?:st|nd|rd|th|er)?(?: de |[-/. ]{0,2})([a-z]{3,12})(?:\.? de |[-/., ]{0,2})(\d{4}|\d{2})$/;
const NAME_THEN_DAY = /^([a-z]{3,12})[-/. ]{1,2}(\d{1,2})(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4}|\d{2})$/;

/** Reads a cell that is not blank: an Excel serial number, or text in any common spelling. */
export function parseDate(cell: Cell, name: string, context: DateContext): Day {
  const day = typeof cell === "number" ? fromNumber(cell, context) : fromText(cell, name, context);
  if (day !== undefined && day >= dayOf(FIRST_YEAR, 1, 1) && day <= dayOf(LAST_YEAR, 12, 31)) {
    return day;
  }
  if (isErrorCell(cell)) {
    throw new InputError(`${name} is ${String(cell).trim()}. Correct the cell that it comes from.`);
  }
  throw new InputError(`${name} must be a date, such as 2030-06-20; got ${show(cell)}.`);
}

/** A number that, as an Excel serial, is a date from 1982 to 2173. */
export function isLikelySerial(cell: Cell): cell is number {
  return typeof cell === "number" && cell > 3e4 && cell < 1e5;
}

/** The orders that the cells prove: 25/04/2030 proves dmy. Both, if the cells disagree. */
export function dateOrdersIn(cells: Iterable<Cell>): DateOrder[] {
  const proven = new Set<DateOrder>();
  for (const cell of cells) {
    const match = typeof cell === "string" ? YEAR_LAST.exec(dateText(cell)) : null;
    if (!match) continue;
    const [first, second] = [Number(match[1]), Number(match[2])];
    if (first > 12 && first <= 31 && second <= 12) proven.add("dmy");
    if (second > 12 && second <= 31 && first <= 12) proven.add("mdy");
  }
  return [...proven];
}

function dateText(cell: Cell): string {
  const text = plainText(cell).toLowerCase().replace(TIME_OF_DAY, "");
  return text.replace(/[à-ž]/g, (letter) => letter.normalize("NFD")[0]);
}

/** Whether some cell such as 9/23/29 or 25/04/45 is no date if its year is taken to come first. */
export function rulesOutYearFirst(cells: Iterable<Cell>): boolean {
  for (const cell of cells) {
    const match = typeof cell === "string" ? YEAR_LAST.exec(dateText(cell)) : null;
    if (!match) continue;
    const [first, second, third] = match.slice(1).map(Number);
    if (match[1].length === 1 || existingDay(2000 + first, second, third) === undefined) {
      return true;
    }
  }
  return false;
}

/** Whether a date is written with only two digits of its year. */
export function hasShortYear(cell: Cell): boolean {
  const text = dateText(cell);
  return [YEAR_LAST, DAY_THEN_NAME, NAME_THEN_DAY].some(
    (pattern) => pattern.exec(text)?.[3].length === 2,
  );
}

function fromNumber(value: number, { system }: DateContext): Day | undefined {
  if (value > 1e7) {
    return Number.isInteger(value)
      ? existingDay(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100)
      : undefined;
  }
  return dayOfSerial(value, system);
}

function fromText(cell: Cell, name: string, context: DateContext): Day | undefined {
  const text = dateText(cell);
  let match = YEAR_FIRST.exec(text);
  if (match) return existingDay(Number(match[1]), Number(match[2]), Number(match[3]));
  if (/^\d+([.,]\d+)?$/.test(text)) return fromNumber(Number(text.replace(",", ".")), context);

  if ((match = ERA_FIRST.exec(text))) {
    const year = ERAS[match[1]] + (match[2] === "元" ? 1 : Number(match[2]));
    return existingDay(year, Number(match[3]), Number(match[4]));
  }
  if ((match = DAY_THEN_NAME.exec(text))) {
    return existingDay(fullYear(match[3], context), monthOf(match[2]), Number(match[1]));
  }
  if ((match = NAME_THEN_DAY.exec(text))) {
    return existingDay(fullYear(match[3], context), monthOf(match[1]), Number(match[2]));
  }
  if (!(match = YEAR_LAST.exec(text))) return undefined;

  const [first, second, year] = [Number(match[1]), Number(match[2]), match[3]];
  const couldBeYearFirst = year.length === 2 && !context.isYearLast();
  const order = couldBeYearFirst ? undefined : first === second ? "dmy" : context.findOrder();
  if (order === undefined) {
    throw new InputError(
      `${name} ${show(cell)} could have the day or the month first. ` +
        "Set dateOrder to dmy or mdy, or write dates as 2030-06-20.",
      {},
      "ambiguous",
    );
  }
  const [day, month] = order === "dmy" ? [first, second] : [second, first];
  return existingDay(fullYear(year, context), month, day);
}

function fullYear(digits: string, context: DateContext): number {
  const year = Number(digits);
  if (digits.length === 4) return year;
  context.onShortYear();
  return year + (year < PIVOT_YEAR ? 2000 : 1900);
}
