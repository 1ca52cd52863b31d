import { type GovernmentFit, fitGovernment } from "../../models/hazard/government-fit";
import { type Miss, isOutlier } from "../../models/hazard/misses";
import type { MarketBond } from "../../tables/bond-market";
import { InputError } from "../../tables/input-error";
import type { Report } from "../../tables/report";
import type { RateFitOptions } from "./fit-options";

/** The risk-free curve of a table's government bonds, with its outliers named. */
export function governmentCurve(
  bonds: readonly MarketBond[],
  { rateBasis, smoothing }: RateFitOptions,
  report: Report,
): GovernmentFit {
  const government = fitGovernment(bonds, {
    basisSize: rateBasis,
    smoothing: smoothing === "auto" ? undefined : smoothing,
  });
  government.misses.forEach((miss, bond) => {
    if (isOutlier(miss, bonds.length)) warnOfOutlier(bonds[bond].label, miss, report);
  });
  return government;
}

export function warnOfOutlier(label: string, miss: Miss, report: Report): void {
  const side = miss.yield > 0 ? "cheap" : "rich";
  const basisPoints = Math.round(1e4 * Math.abs(miss.yield));
  report.warnOf("bond", "far from the fitted curve", `${label}, ${basisPoints} bp ${side}`);
}

export function noGovernmentBonds(argument: string, otherwise: string, report: Report): InputError {
  const fix = `Give them the rating GOV${otherwise}.`;
  return new InputError(
    `${argument} has no government bonds for the risk-free curve. ${fix} ${report.brief}`.trim(),
    { argument },
  );
}
