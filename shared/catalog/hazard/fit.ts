import { isoDate } from "../../bonds/dates";
import { FACE } from "../../bonds/schedule";
import { fitMarket, isBelowRecovery } from "../../models/hazard/market-fit";
import { type BondMarket, nothingToFit, readBondMarket } from "../../tables/bond-market";
import { BondTable } from "../../tables/bonds";
import type { Grid } from "../../tables/grid";
import type { Report } from "../../tables/report";
import { counted, rounded } from "../../tables/wording";
import { DEFAULT_RECOVERY, type FitOptions } from "./fit-options";
import { governmentCurve, noGovernmentBonds, warnOfOutlier } from "./government";
import { marketCoefficients, marketStatistics } from "./market-summary";
import { type GivenRates, rateCurveOf } from "./rates";
import { type SavedHazard, sealHazard } from "./saved-hazard";

/** From a bonds table to a saved model, with all that the user should know in the report. */
export function fitHazard(
  grid: Grid,
  givenRates: GivenRates | undefined,
  options: FitOptions,
  report: Report,
): SavedHazard {
  const market = readBondMarket(new BondTable(grid, options, report), options, report);
  const { governments, corporates } = market;
  if (givenRates === undefined && governments.length === 0) {
    throw noGovernmentBonds(grid.argument, ", or give rates", report);
  }
  if (givenRates !== undefined && governments.length > 0) {
    report.warn(`rates were used in place of ${counted(governments.length, "government bond")}.`);
  }

  const recovery = options.recovery ?? DEFAULT_RECOVERY;
  leaveOutBelowRecovery(market, recovery, report);
  if (corporates.every((bond) => isBelowRecovery(bond, recovery))) {
    throw nothingToFit(grid.argument, "corporate bond", report);
  }

  const government =
    givenRates === undefined ? governmentCurve(governments, options, report) : undefined;
  const rates = government?.rates ?? rateCurveOf(givenRates ?? 0, options, report);
  const fit = fitMarket(corporates, rates, recovery, {
    ratings: market.ratings,
    coversNotches: options.sectors !== undefined,
    ratioNames: options.ratios ?? [],
    issuerEffects: options.issuerEffects,
    basisSize: options.hazardBasis,
    smoothing: options.smoothing === "auto" ? undefined : options.smoothing,
  });
  for (const { quote, miss, isOutlier, isAboveRiskFree } of fit.fitted) {
    if (isAboveRiskFree) {
      report.warnOf("bond", "priced above the risk-free value, which fits no hazard", quote.label);
    } else if (isOutlier) warnOfOutlier(quote.label, miss, report);
  }

  const conventions = { ...market.conventions, settlement: isoDate(market.conventions.settlement) };
  return sealHazard({
    statistics: marketStatistics(fit, government, conventions.settlement, recovery),
    coefficients: marketCoefficients(fit),
    warnings: report.warnings,
    parameters: { ...fit.model, conventions },
  });
}

function leaveOutBelowRecovery({ corporates }: BondMarket, recovery: number, report: Report): void {
  for (const bond of corporates.filter((quote) => isBelowRecovery(quote, recovery))) {
    const reason =
      `its price is below recovery (${rounded(bond.dirtyPrice)} with accrued interest, against ` +
      `${rounded(FACE * recovery)}), so lower the recovery option`;
    report.leaveOut("bond", bond.label, { reason });
  }
}
