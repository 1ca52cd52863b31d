import type { Day } from "../../bonds/dates";
import type { RateCurve } from "../../models/hazard/model";
import { flatRates, ratesFromParYields, ratesFromZeros } from "../../models/hazard/quoted-rates";
import { type QuotedRates, readRates } from "../../tables/bonds/rates";
import { isCell, unwrap } from "../../tables/cells";
import { type Grid, toGrid } from "../../tables/grid";
import { readAt } from "../../tables/input-error";
import { RATE, readQuantity } from "../../tables/quantities";
import type { Report } from "../../tables/report";
import type { ReadingOptions } from "../../tables/table";
import { rounded } from "../../tables/wording";
import { TABLE_OR_CELLS_SCHEMA, optional } from "../arguments";

export type GivenRates = number | Grid;

export const RATES_ARGUMENT = optional<GivenRates>({
  help:
    "Risk-free rates, in place of government bonds: one continuous rate as a fraction, or a table " +
    "of tenor (years, or text such as 6M) with zeroRate or parYield, or the Japanese Ministry of " +
    "Finance's yield file.",
  form: "table-or-cells",
  isOptional: false,
  schema: TABLE_OR_CELLS_SCHEMA,
  read(value, argument) {
    const only = unwrap(value);
    if (!isCell(only) || /[\r\n]./.test(String(only))) return toGrid(value, argument);
    return readAt({ argument }, () => readQuantity(only, argument, RATE));
  },
});

/** No market has had forward rates below this. */
const LOWEST_LIKELY_RATE = -0.05;

/** @param settlement That of the bonds to be fitted, if there are any. */
export function rateCurveOf(
  given: GivenRates,
  options: ReadingOptions,
  report: Report,
  settlement?: Day,
): RateCurve {
  const curve =
    typeof given === "number"
      ? flatRates(given)
      : quotedCurve(readRates(given, options, report, settlement));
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

function quotedCurve({ kind, points, frequency }: QuotedRates): RateCurve {
  return kind === "zeroRate" ? ratesFromZeros(points) : ratesFromParYields(points, frequency);
}
