import type { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import type { Coefficient, Statistic } from "../../engine/saved-model";
import { WorkBudget } from "../../engine/work-budget";
import { FACE } from "../../market/bond-terms";
import type { StandardCdsTerms } from "../../market/cds-dates";
import type { RateCurve } from "../../market/rate-curve";
import type { HazardModel } from "../../models/hazard/model";
import type { FittedQuote, PricingError } from "../../models/hazard/pricing-errors";
import { isBelowRecovery, recoveryOf } from "../../models/hazard/quotes";
import { median, rootMeanSquare } from "../../numerics/statistics";
import type { Grid } from "../../tables/grid";
import { type BondMarket, type MarketBond, nothingToFit } from "../bonds/bond-market";
import type { FitOptions, GivenRates } from "./fit-options";

// What the methods of fitting have in common.

export interface FitRequest {
  /** Bonds, or CDS quotes. */
  source: Grid;
  rates?: GivenRates;
  defaultRates?: Grid;
  ratings?: Grid;
  schedules?: Grid;
  options: FitOptions;
  budget: WorkBudget;
  /** Told how many issuers have CDS quotes before any is solved, so that it can refuse. */
  onIssuers?: (count: number) => void;
}

export interface BondFitRequest {
  /** The name of the argument that held the bonds. */
  argument: string;
  market: BondMarket;
  /** Whether issuers came from bonds' names, so that "unrated" still means all of them together. */
  hasPool: boolean;
  /** In place of the market's government bonds. */
  givenRates?: RateCurve;
  standardCds?: StandardCdsTerms;
  defaultRates?: Grid;
  options: FitOptions;
  budget: WorkBudget;
}

export interface FitSummary {
  model: HazardModel;
  statistics: Statistic[];
  coefficients: Coefficient[];
  /** The issuers whose quotes gave no curve, and why. */
  failures?: ReadonlyMap<string, InputError>;
}

/** The bonds that are worth more than their recovery. The others are listed as left out. */
export function aboveRecovery(
  bonds: readonly MarketBond[],
  recovery: number,
  { argument, options }: BondFitRequest,
  report: Report,
): MarketBond[] {
  const kept = bonds.filter((bond) => {
    if (!isBelowRecovery(bond, recovery, options)) return true;
    const reason =
      `its price is below recovery (${rounded(bond.dirtyPrice)} with accrued interest, against ` +
      `${rounded(FACE * recoveryOf(bond, recovery, options))}), so lower the recovery option`;
    report.leaveOut("bond", bond.label, { reason });
    return false;
  });
  if (kept.length === 0) throw nothingToFit(argument, "corporate bond", report);
  return kept;
}

export function warnOfMisfits(fitted: readonly FittedQuote[], report: Report): void {
  for (const { quote, pricingError, isOutlier, isAboveRiskFree } of fitted) {
    if (isAboveRiskFree) {
      report.warnOf(
        "bond",
        "priced above the risk-free value, which implies a negative spread",
        quote.label,
      );
    } else if (isOutlier) warnOfOutlier(quote.label, pricingError, report);
  }
}

export function warnOfOutlier(label: string, pricingError: PricingError, report: Report): void {
  const side = pricingError.yield > 0 ? "cheap" : "rich";
  const basisPoints = Math.round(1e4 * Math.abs(pricingError.yield));
  report.warnOf("bond", "far from the fitted curve", `${label}, ${basisPoints} bp ${side}`);
}

/** The counts, and the price errors in sample, per 100 of face. */
export function fitQuality(
  model: HazardModel,
  corporates: readonly PricingError[],
  governments: readonly PricingError[],
): Record<string, number> {
  const [errors, governmentErrors] = [corporates, governments].map((pricingErrors) =>
    pricingErrors.map(({ price }) => price),
  );
  return {
    corporateBonds: errors.length,
    governmentBonds: governmentErrors.length,
    curves: model.curves.length,
    priceError: rootMeanSquare(errors),
    medianPriceError: median(errors.map(Math.abs)),
    ...(governments.length > 0 && { governmentPriceError: rootMeanSquare(governmentErrors) }),
  };
}

/** A statistic for each curve, named as in count:BBB. */
export function byCurve(
  name: string,
  { curves }: HazardModel,
  valueOf: (curve: HazardModel["curves"][number], index: number) => number | undefined,
): Record<string, number> {
  const entries = curves.flatMap((curve, index) => {
    const value = valueOf(curve, index);
    return value === undefined ? [] : [[`${name}:${curve.name}`, value] as const];
  });
  return Object.fromEntries(entries);
}
