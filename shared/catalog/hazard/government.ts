import { RATE_BASIS_SIZES } from "../../models/hazard/bases";
import { type GovernmentFit, fitGovernment } from "../../models/hazard/government-fit";
import { isOutlier } from "../../models/hazard/misses";
import type { MarketBond } from "../../tables/bonds/bond-market";
import { InputError } from "../../tables/input-error";
import type { Report } from "../../tables/report";
import { spendOnFit } from "./fit-cost";
import { type RateFitOptions, smoothingOf } from "./fit-options";
import { warnOfOutlier } from "./method";

/** The risk-free curve of a table's government bonds, with its outliers named. */
export function governmentCurve(
  bonds: readonly MarketBond[],
  options: RateFitOptions,
  report: Report,
): GovernmentFit {
  const { rateBasis } = options;
  const size = typeof rateBasis === "number" ? rateBasis : Math.max(...RATE_BASIS_SIZES);
  const fits = rateBasis === "bic" ? RATE_BASIS_SIZES.length : 1;
  spendOnFit({ bonds, slopes: size, parameters: size, fits }, report);

  const government = fitGovernment(bonds, {
    basisSize: rateBasis,
    smoothing: smoothingOf(options),
  });
  government.misses.forEach((miss, bond) => {
    if (isOutlier(miss, bonds.length)) warnOfOutlier(bonds[bond].label, miss, report);
  });
  return government;
}

export function noGovernmentBonds(argument: string, otherwise: string, report: Report): InputError {
  const fix = `Give them the rating GOV${otherwise}.`;
  return new InputError(
    `${argument} has no government bonds for the risk-free curve. ${fix} ${report.brief}`.trim(),
    { argument },
  );
}
