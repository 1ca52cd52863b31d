import { type Cell, plainText } from "../../base/cells";
import { InputError } from "../../base/input-error";
import { LIMITS } from "../../base/limits";
import { rounded } from "../../base/wording";
import { CELLS_SCHEMA } from "../../engine/arguments";
import type { Argument } from "../../engine/definition";
import { readListedValues } from "../../tables/listed-values";
import { readTenor } from "../../tables/tenors";

const DEFAULT_TENORS = [1, 2, 3, 5, 7, 10];

/** Each in years, or the reason that it cannot be used. */
export const TENORS_ARGUMENT: Argument<(number | InputError)[]> = {
  help: `Years, or text such as 6M: one, a list or a range. Default ${DEFAULT_TENORS.join(", ")}.`,
  form: "cells",
  isOptional: true,
  schema: CELLS_SCHEMA,
  read(value, argument) {
    const given = [value].flat(2) as Cell[];
    const isListInText = given.length === 1 && typeof given[0] === "string";
    const cells = isListInText ? plainText(given[0]).split(/[,;、]/) : given;
    const tenors = readListedValues(cells, argument, {
      what: "tenors in a curve",
      most: LIMITS.tenorsInCurve,
      isHeader: (first) => /^(tenors?|years)$/i.test(plainText(first)),
      read: readTenor,
    });
    if (tenors.length === 0) return DEFAULT_TENORS;
    if (tenors.every((tenor) => tenor instanceof InputError)) throw tenors[0];
    return tenors;
  },
};

/** Under this many years, a tick in price is over four ticks in yield, or in deviation per year. */
export const SHORT_YEARS = 0.25;

/** Days past the last quote are not worth a remark. */
const SLACK_YEARS = 0.1;

/** The note for a point that no quote reaches. */
export function extrapolationNote(years: number, lastMaturity: number | null): string {
  if (lastMaturity === null || years <= lastMaturity + SLACK_YEARS) return "";
  return `Extrapolated: the last quote is at ${rounded(lastMaturity, 3)} years.`;
}

/** The note for a point that comes before the first quote. */
export function earlyNote(years: number, firstMaturity: number | undefined): string {
  if (firstMaturity === undefined || years >= firstMaturity - SLACK_YEARS) return "";
  return `Extrapolated: the first quote is at ${rounded(firstMaturity, 3)} years.`;
}
