import { type Cell, isBlank, isErrorCell, plainText, show } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError, asInputError } from "../../base/input-error";
import { type Day, calendarDate, dayOf, isoDate } from "../../market/dates";
import type { Column, Row } from "../column";
import type { Table } from "../table";

export const PERIOD_UNITS = ["count", "year", "quarter", "month", "day"] as const;

/** A span of the calendar, or else a plain count such as 1, 2, 3. */
export interface Period {
  unit: (typeof PERIOD_UNITS)[number];
  /** One spelling for each period: 3, 2005, 2005Q1, 2005-03 or 2005-03-31. */
  label: string;
  /** Its first and last days; for a count, the count. */
  start: number;
  end: number;
}

export const PERIOD_NAMES = [
  "year",
  "fiscal year",
  "fy",
  "fyear",
  "date",
  "period end",
  "quarter",
  "month",
  "年度",
  "決算年度",
  "決算期",
  "年月",
  "年",
  "期",
  "期間",
  "日付",
  "基準日",
];

const UNIT_NOUNS = {
  count: "plain number",
  year: "year",
  quarter: "quarter",
  month: "month",
  day: "date",
};

const YEAR = /^(?:fy ?)?(?<year>(?:19|2[0-2])\d\d)(?:\.0+|年度?)?$/;
const QUARTERS = [
  /^(?:fy ?)?(?<year>\d{4})[-/ ]?q(?<part>[1-4])$/,
  /^q(?<part>[1-4])[-/ ]?(?<year>\d{4})$/,
  /^(?<part>[1-4])q[-/ ]?(?<year>\d{4})$/,
  /^(?<year>\d{4})年第?(?<part>[1-4])四半期$/,
];
const MONTHS = [
  /^(?<year>(?:19|2[0-2])\d\d)(?:[-/m年]|(?=\d\d$))(?<part>0?[1-9]|1[0-2])(?:月期?)?$/,
  /^(?<part>0?[1-9]|1[0-2])[-/](?<year>\d{4})$/,
];
const NAMED_MONTH = /^[a-z]{3,9}[-/ ]\d{4}$/;

const DAYS_PER_MONTH = 365.25 / 12;

/** Reads a column of periods. A blank gives undefined. Equal periods give the same object. */
export function periodReader(
  table: Table<string>,
  column: Column,
): (row: Row) => Period | undefined {
  const known = new Map<Cell, Period | InputError | undefined>();
  const byLabel = new Map<string, Period>();
  for (const row of table.rows) {
    const cell = column.cell(row);
    if (known.has(cell)) continue;
    try {
      const readDate = (): Day => column.date(row) ?? column.missing();
      const period = isBlank(cell) ? undefined : parsePeriod(cell, column.name, readDate, table);
      if (period && !byLabel.has(period.label)) byLabel.set(period.label, period);
      known.set(cell, period && byLabel.get(period.label));
    } catch (error) {
      known.set(cell, asInputError(error).at({ column: column.header.text }));
    }
  }
  const units = [...groupBy(byLabel.values(), ({ unit }) => unit).values()];
  const usual = units.sort((a, b) => b.length - a.length).at(0)?.[0];

  return (row) => {
    const period = known.get(column.cell(row));
    if (period instanceof InputError) throw period;
    if (period === undefined || usual === undefined || period.unit === usual.unit) return period;
    return column.refuse(
      `${column.name} ${show(column.cell(row))} is a ${UNIT_NOUNS[period.unit]}, where others are ` +
        `like ${usual.label}. Write them all one way.`,
    );
  };
}

/** A period that came as an option. */
export function periodOption(table: Table<string>, name: string, cell: Cell): Period {
  try {
    return parsePeriod(cell, name, () => table.dateOption(name, cell) ?? NaN, table);
  } catch (error) {
    throw asInputError(error).at({ argument: "options" });
  }
}

/** Counts and calendar periods cannot be put in order together. */
export function requireComparable(period: Period, other: Period, otherName: string): void {
  if ((period.unit === "count") === (other.unit === "count")) return;
  throw new InputError(
    `period ${period.label} cannot be compared with ${other.label} in ${otherName}. ` +
      "Use calendar periods in both, or plain numbers in both.",
  );
}

/** In whole months, or for counts their difference. */
export function periodsApart(earlier: Period, later: Period): number {
  const distance = later.end - earlier.end;
  return later.unit === "count" ? distance : Math.round(distance / DAYS_PER_MONTH);
}

/** As a result shows it: a year or a count as a number. */
export function periodValue({ unit, label }: Period): number | string {
  return unit === "count" || unit === "year" ? Number(label) : label;
}

function parsePeriod(cell: Cell, name: string, readDate: () => Day, table: Table<string>): Period {
  const text = plainText(cell).toLowerCase();
  const match = (patterns: RegExp[]): { year: number; part: number } | undefined => {
    const found = patterns.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
    return found && { year: Number(found.year), part: Number(found.part) };
  };
  const year = match([YEAR]);
  if (year) return months("year", String(year.year), year.year, 1, 12);
  const quarter = match(QUARTERS);
  if (quarter) {
    return months(
      "quarter",
      `${quarter.year}Q${quarter.part}`,
      quarter.year,
      3 * quarter.part - 2,
      3,
    );
  }
  const month = match(MONTHS);
  if (month) return monthPeriod(month.year, month.part);
  if (/^-?\d{1,4}(\.0+)?$/.test(text)) {
    const count = Number(text);
    return { unit: "count", label: String(count), start: count, end: count };
  }

  try {
    if (NAMED_MONTH.test(text)) {
      const first = calendarDate(table.dateOption(name, `1 ${text}`) ?? NaN);
      return monthPeriod(first.year, first.month);
    }
    const day = readDate();
    return { unit: "day", label: isoDate(day), start: day, end: day };
  } catch (error) {
    if (asInputError(error).code === "ambiguous" || isErrorCell(cell)) throw error;
    throw new InputError(
      `${name} must be a whole number, or written like 2005, 2005Q1, 2005-03 or 2005-03-31; ` +
        `got ${show(cell)}.`,
    );
  }
}

function monthPeriod(year: number, month: number): Period {
  return months("month", `${year}-${String(month).padStart(2, "0")}`, year, month, 1);
}

function months(
  unit: Period["unit"],
  label: string,
  year: number,
  first: number,
  count: number,
): Period {
  const next = first + count;
  const end = (next > 12 ? dayOf(year + 1, 1, 1) : dayOf(year, next, 1)) - 1;
  return { unit, label, start: dayOf(year, first, 1), end };
}
