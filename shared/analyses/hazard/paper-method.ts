import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { type Coefficient, type Statistic, statisticsOf } from "../../engine/saved-model";
import { isoDate } from "../../market/dates";
import { Credit } from "../../models/hazard/credit";
import { fitGovernment } from "../../models/hazard/government-fit";
import type { Estimate } from "../../models/hazard/model";
import { type PaperFit, fitPaper } from "../../models/hazard/paper-fit";
import type { PricingError } from "../../models/hazard/pricing-errors";
import {
  type Sector,
  MIN_BONDS_IN_NOTCH,
  groupedIfThin,
  ratingSectors,
} from "../../models/hazard/sectors";
import { informationCriterion } from "../../numerics/least-squares/criterion";
import { Spline } from "../../numerics/spline";
import { maximum, mean, median, minimum, rootMeanSquare } from "../../numerics/statistics";
import type { MarketBond } from "../bonds/bond-market";
import { chargeForPaperFit } from "./cost";
import { withDefaultRates } from "./default-rate-constraints";
import { requireDistinctRatios, warnOfEmptySectors } from "./fit-checks";
import { smoothingOf } from "./fit-options";
import {
  type BondFitRequest,
  type FitSummary,
  aboveRecovery,
  byCurve,
  fitQuality,
  warnOfMisfits,
} from "./method";
import { withStartingFlows } from "./starting-flows";

/** A sector's median recovery within this of 0 or 1 has run to its bound. */
const NEAR_BOUND = 0.02;

/** The curve is dragged if it misprices governments by this many times their own fit, and this much per 100. */
const DRAGGED_FACTOR = 2;
const DRAGGED_ERROR = 0.25;

/** The `paper` method: rates, hazard and recovery in one fit. */
export function fitByPaper(request: BondFitRequest, report: Report): FitSummary {
  const { market, givenRates, options } = request;
  if (options.issuerEffects) {
    throw new InputError("The paper method has no issuerEffects. Remove that option, or method.", {
      argument: "options",
    });
  }
  const recovery = typeof options.recovery === "number" ? options.recovery : undefined;
  const ratioNames = options.ratios ?? [];
  const bonds = withStartingFlows(
    aboveRecovery(ratedOnly(market.corporates, report), recovery ?? 0, request, report),
    () => Spline.from((givenRates ?? fitGovernment(market.governments).rates).forward),
    request,
    report,
  );
  const sectors = withDefaultRates(sectorsOf(bonds, request, report), request, report);
  const sectorOf = new Map(sectors.flatMap(({ name, quotes }) => quotes.map((q) => [q, name])));
  requireDistinctRatios(bonds, ratioNames, (bond) => sectorOf.get(bond));
  warnOfUncentredRatios(bonds, ratioNames, report);
  chargeForPaperFit(request, sectors.length);

  const riskFree = givenRates ? Spline.from(givenRates.forward) : market.governments;
  const inputs = {
    sectors,
    riskFree,
    recovery,
    smoothing: smoothingOf(options),
    assumptions: options,
  };
  const fit = fitPaper(inputs, { ...options, ratioNames }, givenRates);
  const recoveries = bondRecoveries(fit);
  if (recovery === undefined) warnOfBounds(sectors, recoveries.map(median), report);
  warnOfDraggedRates(fit, report);
  warnOfMisfits([...fit.corporates, ...fit.governments], report);
  return {
    model: fit.model,
    statistics: paperStatistics(fit, recoveries.map(mean), isoDate(market.conventions.settlement)),
    coefficients: paperCoefficients(fit),
  };
}

function ratedOnly(bonds: readonly MarketBond[], report: Report): MarketBond[] {
  const reason = "it has no rating, which the paper method needs";
  for (const { rating, label } of bonds) {
    if (rating === undefined) report.leaveOut("bond", label, { reason });
  }
  return bonds.filter(({ rating }) => rating !== undefined);
}

function sectorsOf(
  bonds: readonly MarketBond[],
  { market, options }: BondFitRequest,
  report: Report,
): readonly Sector[] {
  warnOfEmptySectors(bonds, options.sectors, report);
  const listed = ratingSectors(bonds, market.ratings, options.sectors !== undefined);
  if (options.sectors !== undefined) return listed;
  const sectors = groupedIfThin(listed);
  if (sectors.length < listed.length) {
    report.warn(
      `Notches were grouped by letter, since some have fewer than ${MIN_BONDS_IN_NOTCH} bonds. ` +
        "The sectors option chooses otherwise.",
    );
  }
  return sectors;
}

function warnOfUncentredRatios(
  bonds: readonly MarketBond[],
  names: readonly string[],
  report: Report,
): void {
  names.forEach((name, k) => {
    const values = bonds.map(({ ratios }) => ratios[k]);
    if (minimum(values) <= 0 && maximum(values) >= 0) return;
    report.warn(
      `A rating's curve and its one-year default rate are at ${name} = 0, which is outside every bond's. ` +
        "Subtract the column's mean from it.",
    );
  });
}

/** Sector by sector, each bond's at its own ratios and maturity. */
function bondRecoveries({ problem, model }: PaperFit): number[][] {
  return problem.inputs.sectors.map(({ quotes }, sector) =>
    quotes.map(({ ratios, schedule }) =>
      new Credit(model, model.curves[sector], undefined, ratios).recovery(schedule.years),
    ),
  );
}

function warnOfBounds(sectors: readonly Sector[], recoveries: number[], report: Report): void {
  const atBound = sectors.flatMap(({ name }, sector) => {
    const recovery = recoveries[sector];
    return Math.min(recovery, 1 - recovery) < NEAR_BOUND ? `${name} (${Math.round(recovery)})` : [];
  });
  if (atBound.length === 0) return;
  report.warn(
    `Implied recovery reached its bound for ${atBound.join(", ")}: the default rates do not fit ` +
      'these prices. Fix it, such as "recovery=0.4", or use the market method.',
    "urgent",
  );
}

/** Corporates outnumber governments, and will bend the rates to meet constraints that do not suit them. */
function warnOfDraggedRates({ problem, governments }: PaperFit, report: Report): void {
  const errorOf = (pricingErrors: PricingError[]): number =>
    rootMeanSquare(pricingErrors.map(({ price }) => price));
  const joint = errorOf(governments.map(({ pricingError }) => pricingError));
  if (!(joint > DRAGGED_ERROR)) return;
  const alone = errorOf(fitGovernment(problem.governments).pricingErrors);
  if (joint < DRAGGED_FACTOR * alone) return;
  const isImplied = problem.inputs.recovery === undefined;
  report.warn(
    `Do not rely on these curves${isImplied ? " or recoveries" : ""}: the corporate bonds have distorted ` +
      `the risk-free curve, which misprices government bonds by ${rounded(joint, 2)} per 100 against ` +
      `${rounded(alone, 2)} on their own. Use the market method` +
      `${isImplied ? ', or fix the recovery, such as "recovery=0.4"' : ""}.`,
    "urgent",
  );
}

function paperStatistics(paper: PaperFit, recoveries: number[], settlement: string): Statistic[] {
  const { problem, fit, model, corporates, governments } = paper;
  const { sectors } = problem.inputs;
  const count = problem.observations.length;
  const variance = (group: number): number => fit.errors.scales[group] ** 2;
  const [pricingErrors, governmentPricingErrors] = [corporates, governments].map((fitted) =>
    fitted.map(({ pricingError }) => pricingError),
  );
  const smoothing = problem.penalties.flatMap(({ name, terms }, index) =>
    name && terms.length > 0 ? [[`smoothing:${name}`, fit.smoothing.penalties[index] / count]] : [],
  );
  return statisticsOf({
    count,
    logLikelihood: fit.logLikelihood,
    method: "paper",
    settlement,
    ...fitQuality(model, pricingErrors, governmentPricingErrors),
    bic: informationCriterion(fit),
    degreesOfFreedom: fit.freedom,
    ...(problem.rateBasis && { rateBasis: problem.rateBasis.size }),
    hazardBasis: maximum(problem.hazardBases.map(({ size }) => size)),
    ...(governments.length > 0 && { "errorVariance:GOV": variance(sectors.length) }),
    ...byCurve("errorVariance", model, (_, sector) => variance(sector)),
    ...byCurve("meanRecovery", model, (_, sector) => recoveries[sector]),
    ...byCurve("defaultRate", model, (_, sector) => sectors[sector].defaultRate),
    ...byCurve("count", model, (curve) => curve.count),
    ...(Object.fromEntries(smoothing) as Record<string, number>),
  });
}

function paperCoefficients(paper: PaperFit): Coefficient[] {
  const named = (prefix: string, items: { name: string }[], estimates: Estimate[]): Coefficient[] =>
    estimates.map((estimate, k) => ({ term: `${prefix}:${items[k].name}`, ...estimate }));
  const { ratios, curves } = paper.model;
  return [
    ...named("hazard", ratios, paper.hazardRatios),
    ...named("recovery", ratios, paper.recoveryRatios),
    ...named("recovery", [{ name: "yearsToMaturity" }], paper.recoverySlope),
    ...named("recoveryLogOdds", curves, paper.recoveryLevels),
  ];
}
