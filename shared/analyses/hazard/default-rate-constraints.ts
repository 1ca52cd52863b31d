import { show } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { someOf } from "../../base/wording";
import { AGENCY_DEFAULT_RATES, MIN_DEFAULT_RATE } from "../../market/default-rates";
import type { ConstrainedSector } from "../../models/hazard/paper-problem";
import type { Sector } from "../../models/hazard/sectors";
import { mean } from "../../numerics/statistics";
import { type DefaultRate, readDefaultRates } from "../../tables/bonds/default-rates";
import { matchRating, notchesInRange } from "../../tables/ratings";
import type { BondFitRequest } from "./method";

/** Moody's lowest class runs from Caa to C. */
const BUILT_IN: readonly DefaultRate[] = AGENCY_DEFAULT_RATES.flatMap((entry) =>
  entry.rating === "CCC" ? ["CCC", "CC", "C"].map((rating) => ({ ...entry, rating })) : entry,
);

/**
 * The sectors with their one-year default rates. The constraints are there to tell hazard from recovery,
 * so a fixed recovery has none unless the user gives them.
 */
export function withDefaultRates(
  sectors: readonly Sector[],
  { defaultRates, options }: BondFitRequest,
  report: Report,
): readonly ConstrainedSector[] {
  if (defaultRates === undefined && typeof options.recovery === "number") return sectors;
  const rates = defaultRates ? readDefaultRates(defaultRates, options, report) : BUILT_IN;
  const ratings = rates.map(({ rating }) => rating);

  let above = 0;
  const result = sectors.map((sector) => {
    const { name } = sector;
    // A range without a row of its own has the mean rate of its notches.
    const own = matchRating(name, ratings, true);
    const notches = own === undefined ? (notchesInRange(name) ?? [name]) : [own];
    const defaultRate = mean(
      notches.map((notch) => {
        const match = matchRating(notch, ratings, true);
        if (match === undefined) throw noRate(name, defaultRates ? ratings : undefined);
        return rates[ratings.indexOf(match)].defaultRate;
      }),
    );
    if (defaultRate < MIN_DEFAULT_RATE) {
      report.warnOf("default rate", `raised to the floor of ${100 * MIN_DEFAULT_RATE}%`, name);
    }
    if (defaultRate < above) report.warnOf("default rate", "below a better rating's", name);
    above = Math.max(above, defaultRate);
    return { ...sector, defaultRate: Math.max(defaultRate, MIN_DEFAULT_RATE) };
  });
  if (defaultRates === undefined) {
    report.warn("One-year default probabilities are fixed at Moody's averages for 1920–2008.");
  }
  return result;
}

function noRate(sector: string, given: readonly string[] | undefined): InputError {
  const reason = given
    ? `defaultRates has no row for ${show(sector)}. Add one; it has ${someOf(given, 25)}.`
    : `The sector ${show(sector)} is on no agency's scale, so it has no default rate. Give ` +
      "defaultRates to HAZARD_FIT, or fix the recovery.";
  return new InputError(reason, { argument: "defaultRates" });
}
