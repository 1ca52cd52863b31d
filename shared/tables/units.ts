import { InputError } from "../base/input-error";
import { rounded } from "../base/wording";
import { maximum } from "../numerics/statistics";
import type { Column, Row } from "./column";
import { type Written, PER_UNIT } from "./numbers";
import type { ReadingOptions, Table } from "./table";

type Unit = Written["unit"];

/** Reads a cell as a fraction. A written % or bp wins over the column's unit. */
export type FractionReader = (row: Row) => number | undefined;

/** What is known of the unit of one kind of column. */
export interface UnitCustom {
  /** The value of the option that states the unit, and the advice to set it. */
  option?: { value?: "auto" | "percent" | "bp" | "fraction"; fix: string };
  /** Under a header that says percent, values up to this size may be cells formatted as percent. */
  formattedUpTo: number;
  /** The unit of a column whose values pass 1. Without one, bare numbers are always fractions. */
  largeUnit?: "percent" | "bp";
  /** Sums up a column's sizes. By default it is the largest. */
  summarise?: (sizes: number[]) => number;
}

/** No usual rate, spread or default probability is a larger fraction, but a yen rate in percent is. */
export const LARGEST_USUAL_RATE = 0.2;

/** Up to this, a coupon may be a fraction, or a yen percentage. */
export const MAX_AMBIGUOUS_COUPON = 0.25;

const UNIT_WORDS = { percent: "percent", bp: "basis points" };

export function rateCustom({ rateUnit: value }: ReadingOptions): UnitCustom {
  const option = { value, fix: "Set rateUnit to percent or fraction." };
  return { option, formattedUpTo: LARGEST_USUAL_RATE, largeUnit: "percent" };
}

export function spreadCustom({ spreadUnit: value }: ReadingOptions): UnitCustom {
  const option = { value, fix: "Write % in each cell, or set spreadUnit to fraction." };
  return { option, formattedUpTo: LARGEST_USUAL_RATE, largeUnit: "bp" };
}

/**
 * Reads columns that share one unit. For bare numbers, that is the option's; else the header's;
 * else percent or basis points, with a warning, if they pass 1; and else they are fractions.
 *
 * @throws InputError where the numbers could as well be in either unit.
 */
export function fractionReaders(
  table: Table<string>,
  columns: readonly Column[],
  custom: UnitCustom,
): FractionReader[] {
  const { option, formattedUpTo, largeUnit, summarise = maximum } = custom;
  const stated = option?.value ?? "auto";
  if (stated !== "auto") {
    return columns.map((column) => fractionReader(column, stated === "fraction" ? "none" : stated));
  }
  const sizes = bareValues(table, columns).map(Math.abs);
  const size = sizes.length > 0 ? summarise(sizes) : 0;

  const unitOf = (column: Column): Unit => {
    const { unit } = column.header;
    const isSmall = size <= formattedUpTo;
    if (unit === "percent" && size > 0 && isSmall) throw askForUnit(table, column, size, option);
    if (unit !== undefined || largeUnit === undefined) return unit ?? "none";
    if (size > 1) {
      const what = columns.length > 1 ? "The values" : `The ${column.name} values`;
      table.report.warn(
        `${what} in ${table.argument} were read as ${UNIT_WORDS[largeUnit]}, since they are as ` +
          `large as ${rounded(size, 6)}.`,
      );
      return largeUnit;
    }
    if (largeUnit === "percent" && !isSmall) throw askForUnit(table, column, size, option);
    return "none";
  };
  return columns.map((column) => fractionReader(column, unitOf(column)));
}

/** Reads coupons in percent of face, which is their unit unless all of them are tiny. */
export function couponReader(
  table: Table<string>,
  column: Column,
  { couponUnit = "auto" }: ReadingOptions,
): (row: Row) => number | undefined {
  let unit = couponUnit;
  if (unit === "auto") {
    const bare = bareValues(table, [column]);
    const peak = maximum(bare);
    const hasFourDecimals = (value: number): boolean =>
      Math.abs(1000 * value - Math.round(1000 * value)) > 1e-9;
    if (!(peak > 0 && peak <= MAX_AMBIGUOUS_COUPON)) unit = "percent";
    else if (bare.some(hasFourDecimals)) unit = "fraction";
    else throw askForUnit(table, column, peak, { fix: "Set couponUnit to percent or fraction." });
  }
  const bareUnit = unit === "percent" ? "percent" : "none";
  return (row) => {
    const written = column.written(row);
    if (written === undefined) return undefined;
    return written.value * (100 / PER_UNIT[written.unit === "none" ? bareUnit : written.unit]);
  };
}

export function fractionReader(column: Column, bareUnit: Unit): FractionReader {
  return (row) => {
    const written = column.written(row);
    return written && written.value / PER_UNIT[written.unit === "none" ? bareUnit : written.unit];
  };
}

/** The values that were written with no unit. */
export function bareValues(
  table: Table<string>,
  columns: readonly Column[],
  rows: readonly Row[] = table.rows,
): number[] {
  const values: number[] = [];
  for (const column of columns) {
    const read = (row: Row): Written | undefined => column.written(row);
    for (const row of rows) {
      const written = table.tryRow(row, read);
      if (!(written instanceof InputError) && written?.unit === "none") values.push(written.value);
    }
  }
  return values;
}

function askForUnit(
  table: Table<string>,
  column: Column,
  size: number,
  option: UnitCustom["option"],
): InputError {
  const fix =
    option?.fix ??
    "Write % in each cell or, if these are fractions, take the unit out of the header.";
  return new InputError(
    `${column.name} in ${table.argument} peaks at ${size}, which could be ${size}% or ` +
      `${rounded(100 * size, 12)}%. ${fix}`,
    { argument: table.argument, column: column.header.text },
    "ambiguous",
  );
}
