import { isCell, unwrap } from "../../base/cells";
import { readAt } from "../../base/input-error";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { ANY_SOURCE_SCHEMA, optional } from "../../engine/arguments";
import { isModel, parametersOf, readSource } from "../../engine/model-arguments";
import { isoDate } from "../../market/dates";
import {
  type RateCurve,
  flatRates,
  ratesFromParYields,
  ratesFromZeros,
} from "../../market/rate-curve";
import { MAX_DAYS_STALE } from "../../tables/bonds/quote-dates";
import { RATE, readQuantity } from "../../tables/quantities";
import type { DayOfQuotes } from "../../tables/rates/rate-history";
import { type QuotedRates, readRates } from "../../tables/rates/rates";
import type { GivenRates, RateContext } from "./fit-options";
import { curveOfGovernmentList, isBondList } from "./government";
import { HAZARD_MODEL } from "./saved-hazard";

export const RATES_ARGUMENT = optional<GivenRates>({
  help:
    "Risk-free rates: one continuous rate as a fraction; a table of tenor with zeroRate or " +
    "parYield; a published file with a row per date and a column per tenor; a table of date and " +
    "discount; a list of government bonds; or a HAZARD_FIT model.",
  form: "table-or-cells",
  isOptional: false,
  schema: ANY_SOURCE_SCHEMA,
  kinds: [["rates"], ["model"], ["bonds"]],
  read(value, argument) {
    const only = unwrap(value);
    if (!isCell(only) || /[\r\n].|^\s*\{/.test(String(only))) return readSource(value, argument);
    return readAt({ argument }, () => readQuantity(only, argument, RATE));
  },
});

/** No market has had forward rates below this. */
const LOWEST_LIKELY_RATE = -0.05;

/** @param quotes The day of the bonds or CDS that the rates are for, if there are any. */
export function rateCurveOf(
  given: GivenRates,
  context: RateContext,
  report: Report,
  quotes: DayOfQuotes = {},
): RateCurve {
  const curve = curveOf(given, context, report, quotes);
  const day = quotes.quoteDate ?? quotes.settlement;
  const { valuationDate = day } = curve;
  if (
    day !== undefined &&
    valuationDate !== undefined &&
    Math.abs(valuationDate - day) > MAX_DAYS_STALE
  ) {
    report.warn(
      `The rates are of ${isoDate(valuationDate)}, but the quotes are of ${isoDate(day)}.`,
      "urgent",
    );
  }
  return { ...curve, valuationDate };
}

function curveOf(
  given: GivenRates,
  context: RateContext,
  report: Report,
  quotes: DayOfQuotes,
): RateCurve {
  if (typeof given !== "number") {
    if (isModel(given)) return parametersOf(given, HAZARD_MODEL).rates;
    if (isBondList(given, context.options))
      return curveOfGovernmentList(given, context, report, quotes);
  }
  const curve =
    typeof given === "number"
      ? flatRates(given)
      : quotedCurve(readRates(given, context.options, report, quotes));
  const { weights, knots } = curve.forward;
  const odd = weights.findIndex((rate) => rate > (RATE.warnPast ?? 1) || rate < LOWEST_LIKELY_RATE);
  if (odd >= 0) {
    const where = typeof given === "number" ? "" : ` up to ${rounded(knots[odd + 1])} years`;
    report.warn(
      `rates imply a forward rate of ${rounded(100 * weights[odd])}%${where}. Check the unit.`,
    );
  }
  return curve;
}

function quotedCurve({ kind, day, points, frequency }: QuotedRates): RateCurve {
  const curve =
    kind === "zeroRate" ? ratesFromZeros(points) : ratesFromParYields(points, frequency);
  return { ...curve, valuationDate: day };
}
