import { range } from "../../numerics/collections";
import type { LinearFit } from "../../numerics/generalised-least-squares";
import { likeliestWithin } from "../../numerics/likeliest";
import { NoSolutionError } from "../../numerics/no-solution";
import { extremesOf, polynomialValue } from "../../numerics/polynomial";
import { maximum } from "../../numerics/statistics";
import type { DiscountFit } from "./discount-fit";
import { type LossDesign, LossRegression } from "./loss-regression";
import {
  type DefaultCurve,
  MOST_CORRELATION,
  type PricedFlows,
  akaike,
  degreesToTry,
  maturityOf,
} from "./model";

export const MOST_DEGREE = 4;
export const RECOVERIES = range(10).map((tenths) => tenths / 10);

/** A is small beside B, so the likelihood is nearly straight in ρa, and usually best at an end. */
const CORRELATION_GRID = [0, 0.5, MOST_CORRELATION];
const CORRELATION_TOLERANCE = 2e-3;

/** On model prices, per 100 of face: while candidates are compared, and for the one chosen. */
const SEARCH_TOLERANCE = 1e-5;
const FINAL_TOLERANCE = 1e-9;

export interface RatingSettings {
  recovery: number | "auto";
  rhoA: number | "auto";
  degree: number | "aic";
  /** The most that H may reach within `maxYears`. */
  cap: number;
  maxYears: number;
}

export interface RatingFit {
  recovery: number;
  rhoA: number;
  /** One for each industry. */
  curves: DefaultCurve[];
  logLikelihood: number;
  aic: number;
  /** The highest H of any industry within `maxYears`. Above the cap only if no fit meets it. */
  peak: number;
  /** The recoveries that were skipped, at the chosen degree, because ζ did not settle. */
  unsettled: number[];
}

interface Candidate extends LinearFit {
  design: LossDesign;
  rhoA: number;
}

/**
 * Step 2: one rating's default curves, an industry each, with their recovery and ρa.
 *
 * The best AIC wins among the fits that meet the cap; for one degree that is the best likelihood.
 * If none meets it, the one that exceeds it least wins.
 *
 * @throws NoSolutionError if ζ settles at no recovery.
 */
export function fitRating(
  industries: readonly (readonly PricedFlows[])[],
  discount: DiscountFit,
  settings: RatingSettings,
): RatingFit {
  const regression = new LossRegression(industries, discount, discount.rhoB);
  const maturities = industries.map((bonds) => bonds.map(maturityOf));
  const recoveries = settings.recovery === "auto" ? RECOVERIES : [settings.recovery];
  const candidates = degreesToTry(settings.degree, MOST_DEGREE, maturities).flatMap((degree) =>
    fitsByRecovery(regression, recoveries, degree, settings.rhoA),
  );

  const ranked = candidates
    .map((candidate) => {
      const { peak, aic } = summarise(candidate, settings);
      return { candidate, excess: Math.max(0, peak - settings.cap), aic };
    })
    .sort((a, b) => a.excess - b.excess || a.aic - b.aic);
  for (const { candidate } of ranked) {
    const { design, rhoA, coefficients } = candidate;
    const fit = regression.settle(design, rhoA, coefficients, FINAL_TOLERANCE);
    if (fit === undefined) continue;
    const settled = candidates.flatMap((other) =>
      other.design.degree === design.degree ? other.design.recovery : [],
    );
    const unsettled = recoveries.filter((recovery) => !settled.includes(recovery));
    return { ...summarise({ ...fit, design, rhoA }, settings), unsettled };
  }
  const tried = recoveries.length > 1 ? "any recovery" : `a recovery of ${recoveries[0]}`;
  throw new NoSolutionError(
    `its default curves do not settle at ${tried}. Check its prices, or lower recovery or degree.`,
  );
}

/** The fit at each recovery that settles. Each trial starts from the last, to save rounds. */
function fitsByRecovery(
  regression: LossRegression,
  recoveries: readonly number[],
  degree: number,
  rhoA: number | "auto",
): Candidate[] {
  let last: Candidate | undefined;
  return recoveries.flatMap((recovery) => {
    const design = regression.design(recovery, degree);
    const fitAt = (correlation: number): Candidate | undefined => {
      // Prices fix about (1 − γ)·H, so a neighbour's ζ is scaled to keep that product.
      const scale = (1 - (last?.design.recovery ?? 0)) / (1 - recovery);
      const start = design.columns.map((_, k) => scale * (last?.coefficients[k] ?? 0));
      const fit = regression.settle(design, correlation, start, SEARCH_TOLERANCE);
      return fit && (last = { ...fit, design, rhoA: correlation });
    };
    const best =
      rhoA === "auto"
        ? likeliestWithin(fitAt, CORRELATION_GRID, CORRELATION_TOLERANCE)
        : fitAt(rhoA);
    return best ?? [];
  });
}

function summarise(candidate: Candidate, settings: RatingSettings): Omit<RatingFit, "unsettled"> {
  const { coefficients, logLikelihood, design, rhoA } = candidate;
  const { degree, recovery } = design;
  const covariance = candidate.covariance();
  const curves = range(coefficients.length / degree).map((industry) => {
    const own = <Entry>(entries: Entry[]): Entry[] =>
      entries.slice(industry * degree, (industry + 1) * degree);
    return { coefficients: own(coefficients), covariance: own(covariance).map(own) };
  });
  const peaks = curves.map(
    (curve) =>
      extremesOf((years) => polynomialValue(curve.coefficients, years), settings.maxYears).greatest,
  );

  // The parameters are ζ, σ², and whichever of these two were searched.
  const searched = [settings.recovery, settings.rhoA].filter((value) => value === "auto");
  const aic = akaike(logLikelihood, coefficients.length + 1 + searched.length);
  return { recovery, rhoA, curves, logLikelihood, aic, peak: maximum(peaks) };
}
