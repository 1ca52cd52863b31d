import { InputError } from "../../base/input-error";
import { rounded } from "../../base/wording";
import { maximum } from "../../numerics/statistics";
import type { Column } from "../column";
import { type Written, PER_UNIT } from "../numbers";
import type { ReadingOptions, Table } from "../table";
import {
  type FractionReader,
  LARGEST_USUAL_RATE,
  bareValues,
  fractionReader,
  fractionReaders,
  spreadCustom,
} from "../units";

// Spreads, coupons and upfronts as traders write them. Every reader gives a fraction.

/** Outside a table, a larger bare spread is in basis points. */
export const MAX_FRACTION_SPREAD = 2;

/** The lowest standard coupon. A bare coupon from here up is in basis points. */
const MIN_COUPON_BP = 25;

export function basisPoints(fraction: number): string {
  return `${rounded(1e4 * fraction, 6)} bp`;
}

/** A spread that stands alone, with no column to show its unit. */
export function spreadOf({ value, unit }: Written, { spreadUnit }: ReadingOptions): number {
  if (value <= 0) {
    const hint = value === 0 ? " An empty cell can arrive as 0: fill it in." : "";
    throw new InputError(`spread must be above zero; got ${value}.${hint}`);
  }
  if (unit !== "none") return value / PER_UNIT[unit];
  const isInBp = spreadUnit === "bp" || (spreadUnit !== "fraction" && value > MAX_FRACTION_SPREAD);
  return isInBp ? value / PER_UNIT.bp : value;
}

export function couponOf({ value, unit }: Written, options: ReadingOptions): number {
  const coupon = value / PER_UNIT[unit === "none" ? bareCouponUnit(value, options) : unit];
  if (coupon >= 0 && coupon < 1) return coupon;
  throw new InputError(
    `coupon must be from 0 to under 10,000 bp, but comes to ${basisPoints(coupon)}. ` +
      'Write its unit, as in "100bp".',
  );
}

function bareCouponUnit(
  value: number,
  { couponUnit = "auto", spreadUnit = "auto" }: ReadingOptions,
): Written["unit"] {
  const stated = couponUnit === "auto" ? spreadUnit : couponUnit;
  if (stated !== "auto") return stated === "fraction" ? "none" : stated;
  if (value >= MIN_COUPON_BP) return "bp";
  if (value <= LARGEST_USUAL_RATE) return "none";
  throw new InputError(
    `a coupon of ${value} is ambiguous: it could be ${value}% or ${value} bp. ` +
      `Write "${value}%" or "${value}bp".`,
  );
}

/** An upfront in which a bare number is a fraction of notional. */
export function upfrontFractionOf({ value, unit }: Written): number {
  if (unit !== "none" || value <= 1) return value / PER_UNIT[unit];
  throw new InputError(
    `upfront is a fraction of notional; got ${value}. Did you mean ${value} points? ` +
      `Write ${rounded(value / 100, 12)} or "${value}%".`,
  );
}

/** As in this program's own results, such as spreadBp. */
function isNamedInBp({ header }: Column): boolean {
  return header.key.endsWith("bp");
}

/** Columns of spreads share one unit, by the rule for every table. */
export function spreadReaders(
  table: Table<string>,
  columns: readonly Column[],
  options: ReadingOptions,
): FractionReader[] {
  if (columns.every(isNamedInBp)) return columns.map((column) => fractionReader(column, "bp"));
  return fractionReaders(table, columns, spreadCustom(options));
}

export function cdsCouponReader(
  table: Table<string>,
  column: Column,
  options: ReadingOptions,
): FractionReader {
  if (isNamedInBp(column) || column.header.unit !== undefined) {
    const option = { value: options.couponUnit, fix: "Set couponUnit to percent or fraction." };
    const [read] = isNamedInBp(column)
      ? [fractionReader(column, "bp")]
      : fractionReaders(table, [column], { option, formattedUpTo: LARGEST_USUAL_RATE });
    return (row) => {
      const value = read(row);
      return value && couponOf({ value, unit: "none" }, { couponUnit: "fraction" });
    };
  }
  return (row) => {
    const written = column.written(row);
    return written && couponOf(written, options);
  };
}

/** Bare upfronts are fractions, unless the header says points or most of them are above 1. */
export function upfrontReader(table: Table<string>, column: Column): FractionReader {
  const { text, key, unit } = column.header;
  if (unit === "bp") return fractionReader(column, unit);
  const sizes = bareValues(table, [column]).map(Math.abs).filter(Boolean);
  const large = sizes.filter((size) => size > 1).length;
  const isHeadedPoints = unit === "percent" || /points|pts|puf/.test(key);

  if (isHeadedPoints ? large > 0 : 2 * large > sizes.length) {
    if (!isHeadedPoints) {
      table.report.warn(`"${text}" was read as points, since most of its values are above 1.`);
    }
    return fractionReader(column, "percent");
  }
  if (isHeadedPoints ? sizes.length > 0 : large > 1) {
    throw new InputError(
      `"${text}" in ${table.argument} peaks at ${maximum(sizes)}, and could be in points or in ` +
        'fractions of notional. Write % in each cell, or give fractions under the header "upfront".',
      { argument: table.argument, column: text },
      "ambiguous",
    );
  }
  return (row) => {
    const written = column.written(row);
    return written && upfrontFractionOf(written);
  };
}
