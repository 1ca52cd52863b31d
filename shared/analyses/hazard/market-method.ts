import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { type Coefficient, type Statistic, statisticsOf } from "../../engine/saved-model";
import { isoDate } from "../../market/dates";
import type { RateCurve } from "../../market/rate-curve";
import type { GovernmentFit } from "../../models/hazard/government-fit";
import type { ImpliedRecovery } from "../../models/hazard/implied-recovery";
import {
  type MarketFit,
  type MarketSettings,
  USUAL_RECOVERY,
  fitMarket,
  marketRecovery,
} from "../../models/hazard/market-fit";
import type { CreditCurve, Estimate } from "../../models/hazard/model";
import { informationCriterion } from "../../numerics/least-squares/criterion";
import { Spline } from "../../numerics/spline";
import { sum } from "../../numerics/statistics";
import type { MarketBond } from "../bonds/bond-market";
import { chargeForMarketFit } from "./cost";
import { requireDistinctRatios, warnOfEmptySectors } from "./fit-checks";
import { smoothingOf } from "./fit-options";
import { governmentCurve } from "./government";
import {
  type BondFitRequest,
  type FitSummary,
  aboveRecovery,
  byCurve,
  fitQuality,
  warnOfMisfits,
} from "./method";
import { withStartingFlows } from "./starting-flows";

/** An interval wider than this leaves default probabilities uncertain by a third or more. */
const WIDE_INTERVAL = 0.2;

/** The `market` method: government bonds first, then hazard curves by rating on their rates. */
export function fitByMarket(request: BondFitRequest, report: Report): FitSummary {
  const { fit, bonds, settings, government, recovery, implied, failures } = estimateMarket(
    request,
    report,
  );
  const pool = request.hasPool ? poolOf(bonds, fit.model.rates, recovery, settings) : undefined;
  const about = {
    settlement: isoDate(request.market.conventions.settlement),
    recovery: recovery.estimate,
    ...(implied && { recoveryLow: implied.low, recoveryHigh: implied.high }),
  };
  return {
    model: { ...fit.model, pool },
    failures,
    statistics: marketStatistics(fit, government, about),
    coefficients: marketCoefficients(fit, recovery),
  };
}

export interface MarketEstimate {
  fit: MarketFit;
  /** Those that the fit could use. */
  bonds: readonly MarketBond[];
  settings: MarketSettings;
  government?: GovernmentFit;
  recovery: Estimate;
  implied?: ImpliedRecovery;
  /** The issuers whose bonds gave no curve, and why. */
  failures: Map<string, InputError>;
}

/** The fit itself, with its warnings, for those that read more of it than a saved model holds. */
export function estimateMarket(request: BondFitRequest, report: Report): MarketEstimate {
  const { argument, market, givenRates, options } = request;
  const settings: MarketSettings = {
    ratings: market.ratings,
    coversNotches: options.sectors !== undefined,
    ratioNames: options.ratios ?? [],
    issuerEffects: options.issuerEffects ?? true,
    basisSize: options.hazardBasis,
    smoothing: smoothingOf(options),
    assumptions: options,
  };
  const given = options.recovery === "implied" ? undefined : (options.recovery ?? USUAL_RECOVERY);
  const usable = (bonds: readonly MarketBond[], recovery: number): readonly MarketBond[] => {
    const kept = aboveRecovery(bonds, recovery, request, report);
    requireDistinctRatios(kept, settings.ratioNames, ({ rating }) => rating);
    return kept;
  };
  let bonds = usable(market.corporates, given ?? 0);
  chargeForMarketFit(request);

  const government = givenRates ? undefined : governmentCurve(market.governments, request, report);
  const rates = givenRates ?? (government as GovernmentFit).rates;
  bonds = withStartingFlows(bonds, () => Spline.from(rates.forward), request, report);
  const implied = given === undefined ? marketRecovery(bonds, rates, settings) : undefined;
  if (implied) {
    warnOfRecovery(implied, report);
    bonds = usable(bonds, implied.estimate);
  }
  const recovery: Estimate = implied ?? { estimate: given ?? USUAL_RECOVERY, stdError: null };

  const fit = fitMarket(bonds, rates, recovery, settings);
  const failures = new Map<string, InputError>();
  for (const [issuer, { message }] of fit.failures) {
    const error = new InputError(`${issuer} has no curve. ${message}`, { argument }, "no-solution");
    failures.set(issuer, error);
    report.leaveOut("issuer", issuer, { reason: message });
  }
  if (fit.model.curves.length === 0) throw [...failures.values()][0];
  warnOfEmptySectors(bonds, options.sectors, report);
  warnOfMisfits(fit.fitted, report);
  return { fit, bonds, settings, government, recovery, implied, failures };
}

/** The one curve that the unrated bonds have when their names are not read. */
function poolOf(
  bonds: readonly MarketBond[],
  rates: RateCurve,
  recovery: Estimate,
  settings: MarketSettings,
): CreditCurve | undefined {
  const unnamed = bonds
    .filter(({ rating }) => rating === undefined)
    .map((bond) => ({ ...bond, issuer: undefined }));
  return fitMarket(unnamed, rates, recovery, settings).model.curves.at(0);
}

function warnOfRecovery({ estimate, low, high, ceiling }: ImpliedRecovery, report: Report): void {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const advice = "Consider giving recovery as a number.";
  if (estimate === 0 || estimate === ceiling) {
    const why = estimate === 0 ? "" : ", which is 90% or just under the lowest price";
    report.warn(
      `Implied recovery reached its bound of ${percent(estimate)}${why}. ${advice}`,
      "urgent",
    );
  }
  if (high - low > WIDE_INTERVAL) {
    report.warn(
      `The prices do not determine recovery well: it is ${percent(estimate)}, with a 95% interval from ` +
        `${percent(low)} to ${percent(high)}. ${advice}`,
      "urgent",
    );
  }
}

function marketStatistics(
  { curveSets, fitted, model }: MarketFit,
  government: GovernmentFit | undefined,
  about: Record<string, number | string>,
): Statistic[] {
  const fits = [...curveSets.map(({ fit }) => fit), ...(government ? [government.fit] : [])];
  const pricingErrors = fitted.map(({ pricingError }) => pricingError);
  const governmentPricingErrors = government?.pricingErrors ?? [];
  const rated = curveSets.find(({ kind }) => kind === "rating");
  const hasEffects = rated !== undefined && rated.curveSet.issuers.length > 0;

  return statisticsOf({
    count: pricingErrors.length + governmentPricingErrors.length,
    logLikelihood: sum(fits.map(({ logLikelihood }) => logLikelihood)),
    method: "market",
    ...about,
    ...fitQuality(model, pricingErrors, governmentPricingErrors),
    bic: sum(fits.map(informationCriterion)),
    degreesOfFreedom: sum(fits.map(({ freedom }) => freedom)),
    ...(government && { rateBasis: model.rates.forward.weights.length }),
    ...(rated && { hazardBasis: rated.curveSet.basis.size }),
    ...(hasEffects && { effectStdDev: rated.fit.smoothing.effects ** -0.5 }),
    ...(government && { "errorScale:GOV": government.fit.errors.scales[0] }),
    ...Object.fromEntries(
      curveSets.flatMap(({ curveSet, fit }) =>
        curveSet.grades.map((grade, group) => [`errorScale:${grade}`, fit.errors.scales[group]]),
      ),
    ),
    ...byCurve("count", model, ({ count }) => count),
  });
}

function marketCoefficients({ model, ratios }: MarketFit, recovery: Estimate): Coefficient[] {
  const { estimate, stdError } = recovery;
  const effects = model.issuers.filter(({ covariance }) => covariance.length > 0);
  return [
    ...(stdError === null ? [] : [{ term: "recovery", estimate, stdError }]),
    ...ratios.map((ratio, k) => ({ term: `hazard:${model.ratios[k].name}`, ...ratio })),
    ...effects.map(({ name, effect, covariance }) => ({
      term: `issuer:${name}`,
      estimate: effect,
      stdError: Math.sqrt(covariance[covariance.length - 1]),
    })),
  ];
}
