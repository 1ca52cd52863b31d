import { maximum } from "../numerics/statistics";
import type { Column, Row } from "./column";
import { InputError } from "./input-error";
import { PER_UNIT, type Written } from "./numbers";
import type { Report } from "./report";
import type { ReadingOptions, Table } from "./table";

/** Reads a cell as a fraction. A written % or bp wins over the column's unit. */
export type FractionReader = (row: Row) => number | undefined;

/** Up to this, a coupon or a rate may be a fraction, or a yen percentage. */
export const LARGEST_DOUBTFUL_COUPON = 0.25;
const LARGEST_LIKELY_RATE = 0.2;

/** Reads coupons in percent of face. */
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
    if (!(peak > 0 && peak <= LARGEST_DOUBTFUL_COUPON)) unit = "percent";
    else if (bare.some(hasFourDecimals)) unit = "fraction";
    else throw askForUnit(table, column, peak, "couponUnit");
  }
  const bareUnit = unit === "percent" ? "percent" : "none";
  return (row) => {
    const written = column.written(row);
    if (written === undefined) return undefined;
    return written.value * (100 / PER_UNIT[written.unit === "none" ? bareUnit : written.unit]);
  };
}

/** A column of interest rates: in percent if any value is above 1, and in doubt from 0.2 to 1. */
export function rateReader(
  table: Table<string>,
  column: Column,
  { rateUnit = "auto" }: ReadingOptions,
  report: Report,
): FractionReader {
  if (rateUnit !== "auto") {
    return fractionReader(column, rateUnit === "percent" ? "percent" : "none");
  }
  const { unit } = column.header;
  if (unit === "bp") return fractionReader(column, unit);

  const peak = maximum(bareValues(table, [column]).map(Math.abs));
  if (peak > 1 && unit === undefined) {
    report.warn(
      `${column.name} in ${table.argument} was read as percent, since it reaches ${peak}.`,
    );
  }
  // Under a header that says percent, small values may still be cells formatted as percent.
  const isSmall = peak <= LARGEST_LIKELY_RATE;
  if (peak > 0 && peak <= 1 && isSmall === (unit === "percent")) {
    throw askForUnit(table, column, peak, "rateUnit");
  }
  return fractionReader(column, isSmall ? "none" : "percent");
}

/** Columns of credit spreads, which share one unit: basis points if any value is above 1. */
export function spreadReaders(
  table: Table<string>,
  columns: readonly Column[],
  { spreadUnit = "auto" }: ReadingOptions,
  report: Report,
): FractionReader[] {
  const peak = maximum(bareValues(table, columns));
  return columns.map((column) => {
    if (spreadUnit !== "auto") return fractionReader(column, spreadUnit === "bp" ? "bp" : "none");
    const { unit } = column.header;
    if (unit === "percent" && peak > 0 && peak <= LARGEST_LIKELY_RATE) {
      throw new InputError(
        `${column.name} in ${table.argument} is headed as percent but peaks at ${peak}. ` +
          "Write % in each cell, or set spreadUnit to fraction.",
        { argument: table.argument, column: column.header.text },
        "ambiguous",
      );
    }
    if (unit === undefined && peak > 1) {
      report.warn(
        `Spreads in ${table.argument} were read as basis points, since they reach ${peak}.`,
      );
    }
    return fractionReader(column, unit ?? (peak > 1 ? "bp" : "none"));
  });
}

export function fractionReader(column: Column, bareUnit: Written["unit"]): FractionReader {
  return (row) => {
    const written = column.written(row);
    return written && written.value / PER_UNIT[written.unit === "none" ? bareUnit : written.unit];
  };
}

/** The values that were written with no unit. */
function bareValues(table: Table<string>, columns: readonly Column[]): number[] {
  return columns.flatMap((column) =>
    table.rows.flatMap((row) => {
      const written = table.tryRow(row, () => column.written(row));
      return !(written instanceof InputError) && written?.unit === "none" ? written.value : [];
    }),
  );
}

function askForUnit(
  table: Table<string>,
  column: Column,
  peak: number,
  option: string,
): InputError {
  return new InputError(
    `${column.name} in ${table.argument} peaks at ${peak}, which could be ${peak}% or ` +
      `${Number((100 * peak).toPrecision(12))}%. Set ${option} to percent or fraction.`,
    { argument: table.argument, column: column.header.text },
    "ambiguous",
  );
}
