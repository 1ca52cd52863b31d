import { groupBy } from "../../base/collections";
import { NoSolutionError } from "../../base/no-solution";
import { FACE } from "../../market/bond-terms";
import type { RateCurve } from "../../market/rate-curve";
import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { Spline } from "../../numerics/spline";
import { median } from "../../numerics/statistics";
import { HAZARD_BASIS_SIZES, fitAtSize } from "./bases";
import { creditCurvesOf } from "./credit-curves";
import { type ImpliedRecovery, implyRecovery, recoveryResponse } from "./implied-recovery";
import type { CreditCurve, Estimate, HazardModel } from "./model";
import { type FittedQuote, isAboveRiskFree, isOutlier, pricingErrorsOf } from "./pricing-errors";
import { type CorporateQuote, isBelowRecovery } from "./quotes";
import { type RatingCurveSettings, RatingCurves } from "./rating-curves";
import { type Sector, ratingSectors } from "./sectors";
import type { CurveSettings } from "./smoothing";

/** The name of the curve of bonds that have neither a rating nor an issuer. */
export const UNNAMED_ISSUER = "unrated";

/** The market's convention for senior unsecured debt. */
export const USUAL_RECOVERY = 0.4;

export interface MarketSettings
  extends CurveSettings, Pick<RatingCurveSettings, "issuerEffects" | "assumptions"> {
  /** Best first. Every rating of a quote is among them. */
  ratings: readonly string[];
  /** Whether a letter grade among them took in its notches. */
  coversNotches: boolean;
  ratioNames: readonly string[];
}

export interface FittedCurveSet {
  kind: CreditCurve["kind"];
  curveSet: RatingCurves;
  fit: PenalisedFit;
}

export interface MarketFit {
  model: HazardModel;
  /** The rating curves if there are any, then each unrated issuer's own curve. */
  curveSets: FittedCurveSet[];
  fitted: FittedQuote[];
  ratios: Estimate[];
  /** The unrated issuers whose bonds gave no curve. */
  failures: Map<string, NoSolutionError>;
}

/** The recovery that the `market` method finds in the prices. */
export function marketRecovery(
  quotes: readonly CorporateQuote[],
  rates: RateCurve,
  settings: MarketSettings,
): ImpliedRecovery {
  const typicalPrice = median(quotes.map(({ dirtyPrice }) => dirtyPrice));
  const start = Math.min(USUAL_RECOVERY, (0.5 * typicalPrice) / FACE);
  const forward = Spline.from(rates.forward);
  const basisSize = settings.basisSize === "bic" ? undefined : settings.basisSize;
  const curveSets = curveSetSectors(quotes, start, settings).map(
    ({ sectors }) => new RatingCurves(sectors, forward, { ...settings, basisSize }),
  );
  return implyRecovery(curveSets, start);
}

/**
 * The `market` method on given rates and recovery: one set of curves for the ratings, and a
 * curve of its own for each unrated issuer. Bonds below recovery are passed over.
 *
 * @param recovery Its standard error, if it was implied, widens the bands.
 */
export function fitMarket(
  quotes: readonly CorporateQuote[],
  rates: RateCurve,
  { estimate: recovery, stdError }: Estimate,
  settings: MarketSettings,
): MarketFit {
  const forward = Spline.from(rates.forward);
  const failures = new Map<string, NoSolutionError>();
  const curveSets = curveSetSectors(quotes, recovery, settings).flatMap(({ kind, sectors }) => {
    const fitAt = (basisSize?: number): FittedCurveSet => {
      const curveSet = new RatingCurves(sectors, forward, { ...settings, basisSize });
      return { kind, curveSet, fit: curveSet.fit(recovery) };
    };
    if (kind === "rating") return fitAtSize(settings.basisSize, HAZARD_BASIS_SIZES, fitAt);
    try {
      return fitAtSize(settings.basisSize, HAZARD_BASIS_SIZES, (size) => fitIssuer(fitAt, size));
    } catch (error) {
      if (!(error instanceof NoSolutionError)) throw error;
      failures.set(sectors[0].name, error);
      return [];
    }
  });

  const parts = curveSets.map(({ kind, curveSet, fit }) => {
    const recoveryError = stdError
      ? { stdError, response: recoveryResponse(curveSet, fit) }
      : undefined;
    return creditCurvesOf(curveSet, fit, { kind, recovery }, recoveryError);
  });
  const ratios = parts.flatMap((part) => part.ratios);
  const model = {
    rates,
    curves: parts.flatMap((part) => part.curves),
    issuers: parts.flatMap((part) => part.issuers),
    ratios: ratios.map(({ estimate }, k) => ({
      name: settings.ratioNames[k],
      hazard: estimate,
      recovery: 0,
    })),
    recoverySlope: 0,
  };
  return { model, curveSets, fitted: curveSets.flatMap(fittedQuotes), ratios, failures };
}

/**
 * A few long bonds may not determine a curve's slope at all: the best fit then tilts it wildly to
 * gain a basis point. Such an issuer gets a flat curve.
 */
function fitIssuer(
  fitAt: (basisSize?: number) => FittedCurveSet,
  basisSize?: number,
): FittedCurveSet {
  try {
    const fitted = fitAt(basisSize);
    if (fitted.fit.damping === 0) return fitted;
  } catch (error) {
    if (!(error instanceof NoSolutionError)) throw error;
  }
  return fitAt(1);
}

function curveSetSectors(
  allQuotes: readonly CorporateQuote[],
  recovery: number,
  { ratings, coversNotches, assumptions }: MarketSettings,
): { kind: CreditCurve["kind"]; sectors: Sector[] }[] {
  const quotes = allQuotes.filter((quote) => !isBelowRecovery(quote, recovery, assumptions));
  const rated = ratingSectors(quotes, ratings, coversNotches);
  const unrated = quotes.filter(({ rating }) => rating === undefined);
  const byIssuer = groupBy(unrated, ({ issuer }) => issuer ?? UNNAMED_ISSUER);
  return [
    ...(rated.length > 0 ? [{ kind: "rating" as const, sectors: rated }] : []),
    ...[...byIssuer].map(([name, own]) => ({
      kind: "issuer" as const,
      // An issuer's own curve already holds whatever its ratios would say.
      sectors: [{ name, quotes: own.map((quote) => ({ ...quote, ratios: [] })) }],
    })),
  ];
}

function fittedQuotes({ curveSet, fit }: FittedCurveSet): FittedQuote[] {
  return pricingErrorsOf(fit, curveSet.units).map((pricingError, bond) => ({
    quote: curveSet.quotes[bond],
    pricingError,
    isOutlier: isOutlier(pricingError, curveSet.quotes.length),
    isAboveRiskFree: isAboveRiskFree(curveSet.quotes[bond], curveSet.riskFreeValues[bond]),
  }));
}
