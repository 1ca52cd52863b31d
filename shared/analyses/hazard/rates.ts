import { isCell, unwrap } from "../../base/cells";
import { InputError, readAt } from "../../base/input-error";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { ANY_SOURCE_SCHEMA, optional } from "../../engine/arguments";
import type { Argument } from "../../engine/definition";
import { isModel, parametersOf, readSource } from "../../engine/model-arguments";
import { type Day, isoDate } from "../../market/dates";
import {
  type RateCurve,
  type RatePoint,
  flatRates,
  ratesFromParYields,
  ratesFromZeros,
} from "../../market/rate-curve";
import { ratesFromSwaps } from "../../market/swap-curve";
import { Spline } from "../../numerics/spline";
import { BASIS_POINT } from "../../pricing/valuation";
import { dayOption } from "../../tables/cds/cds-terms";
import { MAX_DAYS_STALE, isLatest } from "../../tables/bonds/quote-dates";
import { RATE, readQuantity } from "../../tables/quantities";
import type { DayOfQuotes } from "../../tables/rates/rate-history";
import { type QuotedRates, readRates } from "../../tables/rates/rates";
import type { GivenRates, RateContext } from "./fit-options";
import { curveOfGovernmentList, isBondList } from "./government";
import { HAZARD_MODEL } from "./saved-hazard";

export const REQUIRED_RATES_ARGUMENT: Argument<GivenRates> = {
  help:
    "Risk-free rates: one continuous rate as a fraction; a table of tenor with zeroRate, " +
    "parYield or swapRate; a published file with a row per date; a table of date and " +
    "discount; a list of government bonds; or a HAZARD_FIT model.",
  form: "table-or-cells",
  isOptional: false,
  schema: ANY_SOURCE_SCHEMA,
  kinds: [["rates"], ["model"], ["bonds"]],
  read(value, argument) {
    const only = unwrap(value);
    if (!isCell(only) && isListOfNumbers(value)) {
      const reason = `${argument} is a list of numbers. Give one rate, or a table with its header row.`;
      throw new InputError(reason, { argument });
    }
    if (!isCell(only) || /[\r\n].|^\s*\{/.test(String(only))) return readSource(value, argument);
    return readAt({ argument }, () => readQuantity(only, argument, RATE));
  },
};

export const RATES_ARGUMENT = optional(REQUIRED_RATES_ARGUMENT);

/** The rates are one curve for the whole call, and not a value for each row. */
function isListOfNumbers(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.length > 1 &&
    value.every((row) => typeof unwrap(row) === "number")
  );
}

/** No market has had forward rates below this. */
const LOWEST_LIKELY_RATE = -0.05;

export interface MarketRates {
  curve: RateCurve;
  /** If the table names it. */
  currency?: string;
  /** The curve with every quoted rate, or else every forward rate, one basis point higher. */
  raised(): RateCurve;
}

/** @param quotes The day of the bonds or CDS that the rates are for, if there are any. */
export function rateCurveOf(
  given: GivenRates,
  context: RateContext,
  report: Report,
  quotes: DayOfQuotes = {},
): RateCurve {
  return marketRatesOf(given, context, report, quotes).curve;
}

/** `rateCurveOf`, with what it takes to measure risk to the quotes behind the curve. */
export function marketRatesOf(
  given: GivenRates,
  context: RateContext,
  report: Report,
  quotes: DayOfQuotes,
): MarketRates {
  const rates = ratesOf(given, context, report, quotes);
  const day = quotes.quoteDate ?? quotes.settlement;
  const { valuationDate = day } = rates.curve;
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
  return { ...rates, curve: { ...rates.curve, valuationDate } };
}

function ratesOf(
  given: GivenRates,
  context: RateContext,
  report: Report,
  quotes: DayOfQuotes,
): MarketRates {
  const { options } = context;
  if (typeof given === "number") {
    const curve = flatRates(given);
    warnOfOddForwards(curve, report);
    return unquoted(curve);
  }
  if (isModel(given)) return unquoted(parametersOf(given, HAZARD_MODEL).rates);
  if (isBondList(given, options)) {
    return unquoted(curveOfGovernmentList(given, context, report, quotes));
  }

  const quoted = readRates(given, options, report, quotes);
  const day =
    quoted.kind === "swapRate"
      ? (quotes.quoteDate ?? quotes.settlement ?? quoted.day ?? swapDay(context, report))
      : undefined;
  const curve = quotedCurve(quoted, day);
  warnOfOddForwards(curve, report);
  const raise = ({ tenor, rate }: RatePoint): RatePoint => ({ tenor, rate: rate + BASIS_POINT });
  return {
    curve,
    currency: quoted.currency,
    raised: () => quotedCurve({ ...quoted, points: quoted.points.map(raise) }, day),
  };
}

function unquoted(curve: RateCurve): MarketRates {
  const raised = (): RateCurve => ({
    ...curve,
    forward: Spline.from(curve.forward).transformed(1, BASIS_POINT).toData(),
  });
  return { curve, raised };
}

/** The day on which swaps are traded, where neither they nor any quotes give one. */
function swapDay({ options }: RateContext, report: Report): Day | undefined {
  const day =
    dayOption("tradeDate", options, report) ??
    (isLatest(options.quoteDate) ? undefined : dayOption("quoteDate", options, report)) ??
    dayOption("settlement", options, report);
  if (day === undefined) {
    report.warn(
      "The swap rates have no date, so their tenors were taken as exact years. For " +
        'their true payment dates, give the option, such as "quoteDate=2025-06-20".',
    );
  }
  return day;
}

/** @param day The day on which swaps are traded. */
function quotedCurve(quoted: QuotedRates, day: Day | undefined): RateCurve {
  const { kind, points, frequency, conventions } = quoted;
  const dated = (curve: RateCurve): RateCurve => ({ ...curve, valuationDate: quoted.day });
  if (conventions) return dated(ratesFromSwaps(points, conventions, day));
  return dated(
    kind === "zeroRate" ? ratesFromZeros(points) : ratesFromParYields(points, frequency),
  );
}

function warnOfOddForwards({ forward, lastMaturity }: RateCurve, report: Report): void {
  const { weights, knots } = forward;
  const odd = weights.findIndex((rate) => rate > (RATE.warnPast ?? 1) || rate < LOWEST_LIKELY_RATE);
  if (odd < 0) return;
  const where = lastMaturity === null ? "" : ` up to ${rounded(knots[odd + 1])} years`;
  report.warn(
    `rates imply a forward rate of ${rounded(100 * weights[odd])}%${where}. Check the unit.`,
  );
}
