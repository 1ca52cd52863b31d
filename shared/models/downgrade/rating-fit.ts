import { range } from "../../base/collections";
import { NoSolutionError } from "../../base/no-solution";
import type { LinearFit } from "../../numerics/generalised-least-squares";
import { maximumLikelihoodWithin } from "../../numerics/maximise";
import { extremesOf, polynomialValue } from "../../numerics/polynomial";
import { maximum } from "../../numerics/statistics";
import { akaike, degreesToTry } from "./degrees";
import type { DiscountFit } from "./discount-fit";
import { type LossDesign, LossRegression } from "./loss-regression";
import { type DefaultCurve, type PricedFlows, MAX_CORRELATION, maturityOf } from "./model";

export const MAX_DEGREE = 4;
export const RECOVERIES = range(10).map((tenths) => tenths / 10);

/** A is small beside B, so the likelihood is nearly straight in ρa, and usually best at an end. */
const CORRELATION_GRID = [0, MAX_CORRELATION];
const CORRELATION_TOLERANCE = 2e-3;

/** On model prices, per 100 of face: while candidates are compared, and for the one chosen. */
const SEARCH_TOLERANCE = 2e-4;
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

interface Trial extends LinearFit {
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
  const searches = degreesToTry(settings.degree, MAX_DEGREE, maturities).map((degree) =>
    searchRecoveries(regression, degree, settings),
  );

  const ranked = searches
    .flatMap(({ trials, unsettled }) =>
      trials.map((trial) => {
        const { peak, aic } = summarise(trial, settings);
        return { trial, unsettled, excess: Math.max(0, peak - settings.cap), aic };
      }),
    )
    .sort((a, b) => a.excess - b.excess || a.aic - b.aic);
  for (const { trial, unsettled } of ranked) {
    const { design, rhoA, coefficients } = trial;
    const fit = regression.settle(design, rhoA, coefficients, FINAL_TOLERANCE);
    if (fit) return { ...summarise({ ...fit, design, rhoA }, settings), unsettled };
    unsettled.push(design.recovery);
  }
  const tried =
    settings.recovery === "auto" ? "any recovery" : `a recovery of ${settings.recovery}`;
  throw new NoSolutionError(
    `its default curves do not converge at ${tried}. Check its prices, or lower recovery or degree.`,
  );
}

/**
 * The best trial at each recovery, from the lowest up.
 *
 * Prices fix about (1 − γ)·H, so H grows by a tenth or more with each step in γ. Once it is past
 * the cap and growing, no higher recovery can win, and those are the slowest to settle.
 */
function searchRecoveries(
  regression: LossRegression,
  degree: number,
  settings: RatingSettings,
): { trials: Trial[]; unsettled: number[] } {
  const trials: Trial[] = [];
  const unsettled: number[] = [];
  let lastPeak = Infinity;
  for (const recovery of settings.recovery === "auto" ? RECOVERIES : [settings.recovery]) {
    const design = regression.design(recovery, degree);
    const trial = searchCorrelation(regression, design, settings.rhoA, trials.at(-1));
    if (trial === undefined) {
      unsettled.push(recovery);
      continue;
    }
    trials.push(trial);
    const { peak } = summarise(trial, settings);
    if (peak > settings.cap && peak > lastPeak) break;
    lastPeak = peak;
  }
  return { trials, unsettled };
}

/** The trial at the given or the maximum-likelihood ρa. To save rounds, each starts from the nearest ζ. */
function searchCorrelation(
  regression: LossRegression,
  design: LossDesign,
  rhoA: number | "auto",
  neighbour: Trial | undefined,
): Trial | undefined {
  const scale = (1 - (neighbour?.design.recovery ?? 0)) / (1 - design.recovery);
  const first = design.columns.map((_, k) => scale * (neighbour?.coefficients[k] ?? 0));
  const trials: Trial[] = [];
  const tryAt = (correlation: number): Trial | undefined => {
    const distance = (trial: Trial): number => Math.abs(trial.rhoA - correlation);
    const nearest = trials.sort((a, b) => distance(a) - distance(b)).at(0);
    const start = nearest?.coefficients ?? first;
    const fit = regression.settle(design, correlation, start, SEARCH_TOLERANCE);
    const trial = fit && { ...fit, design, rhoA: correlation };
    if (trial) trials.push(trial);
    return trial;
  };
  if (rhoA !== "auto") return tryAt(rhoA);
  return maximumLikelihoodWithin(tryAt, CORRELATION_GRID, CORRELATION_TOLERANCE);
}

function summarise(trial: Trial, settings: RatingSettings): Omit<RatingFit, "unsettled"> {
  const { coefficients, covariance, logLikelihood, design, rhoA } = trial;
  const { degree, recovery } = design;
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
