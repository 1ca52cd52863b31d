import { range } from "../../base/collections";
import type { RateCurve } from "../../market/rate-curve";
import type { Covariance } from "../../numerics/least-squares/covariance";
import { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { logistic } from "../../numerics/logistic";
import { quadraticForm, scaledMatrix } from "../../numerics/matrices";
import { Spline } from "../../numerics/spline";
import { dot } from "../../numerics/statistics";
import { flowsOf, promisedValue } from "../../pricing/price-equation";
import { lastMaturity } from "../../pricing/schedule";
import { type BasisSize, HAZARD_BASIS_SIZES, RATE_BASIS_SIZES, fitAtSize } from "./bases";
import type { CreditCurve, Estimate, HazardModel } from "./model";
import { type BasisSizes, type PaperInputs, PaperProblem, pick } from "./paper-problem";
import { type FittedQuote, isAboveRiskFree, isOutlier } from "./pricing-errors";
import { pricePerYield } from "./quotes";
import { ratedIssuers } from "./sectors";

export interface PaperSettings {
  ratioNames: readonly string[];
  rateBasis?: BasisSize;
  hazardBasis?: BasisSize;
}

export interface SolvedPaper {
  problem: PaperProblem;
  fit: PenalisedFit;
  sizes: BasisSizes;
}

export interface PaperFit extends SolvedPaper {
  model: HazardModel;
  corporates: FittedQuote[];
  governments: FittedQuote[];
  /** Per unit of each ratio as the user gave it. Those of recovery are empty if it was fixed. */
  hazardRatios: Estimate[];
  recoveryRatios: Estimate[];
  recoverySlope: Estimate[];
  /** Each sector's log-odds of recovery, at ratios of zero and no time to maturity. */
  recoveryLevels: Estimate[];
}

/** The sizes that the paper used. */
export const PAPER_SIZES: BasisSizes = { rates: 8, hazard: 4 };

/**
 * The `paper` method.
 *
 * @param givenRates The curve behind `inputs.riskFree`, if that is not government bonds.
 */
export function fitPaper(
  inputs: PaperInputs,
  settings: PaperSettings,
  givenRates?: RateCurve,
): PaperFit {
  const solved = solve(inputs, settings);
  const { problem, fit } = solved;
  const { coefficients } = fit;
  const covariance = bandCovariance(solved);
  const estimates = (columns: number[], units?: readonly number[]): Estimate[] =>
    columns.map((column, k) => ({
      estimate: coefficients[column] / (units?.[k] ?? 1),
      stdError: Math.sqrt(covariance.coefficients[column][column]) / (units?.[k] ?? 1),
    }));

  const hazardRatios = estimates(problem.hazardRatioColumns, problem.ratioDeviations);
  const recoveryRatios = estimates(problem.recoveryRatioColumns, problem.ratioDeviations);
  const recoverySlope = estimates(problem.slopeColumns);
  const recoveryLevels = (inputs.recovery === undefined ? problem.levelBases : []).map((basis) => ({
    estimate: dot(basis, pick(coefficients, problem.levelColumns)),
    stdError: Math.sqrt(quadraticForm(covariance.block(problem.levelColumns), basis)),
  }));

  const forward = problem.rates(coefficients);
  const model = {
    // The rates were fitted with the hazards, so their error is already in the hazards' covariance.
    rates: givenRates ?? {
      forward: forward.toData(),
      lastMaturity: lastMaturity(problem.governments),
      covariance: null,
    },
    curves: range(inputs.sectors.length).map((sector) => {
      const recovery = inputs.recovery ?? logistic(recoveryLevels[sector].estimate);
      return sectorCurve(solved, sector, recovery, covariance);
    }),
    issuers: ratedIssuers(inputs.sectors),
    ratios: settings.ratioNames.map((name, k) => ({
      name,
      hazard: hazardRatios[k].estimate,
      recovery: recoveryRatios[k]?.estimate ?? 0,
    })),
    recoverySlope: recoverySlope[0]?.estimate ?? 0,
  };
  const estimated = { hazardRatios, recoveryRatios, recoverySlope, recoveryLevels };
  return { ...solved, model, ...fittedQuotes(solved, forward), ...estimated };
}

/** Where both sizes go by the BIC, the rates' is chosen first. */
function solve(inputs: PaperInputs, { rateBasis, hazardBasis }: PaperSettings): SolvedPaper {
  const solveAt = (rates = PAPER_SIZES.rates, hazard = PAPER_SIZES.hazard): SolvedPaper => {
    const problem = new PaperProblem(inputs, { rates, hazard });
    return { problem, fit: new PenalisedFit(problem), sizes: { rates, hazard } };
  };
  const rateSize = inputs.riskFree instanceof Spline ? undefined : rateBasis;
  if (hazardBasis !== "bic") {
    return fitAtSize(rateSize, RATE_BASIS_SIZES, (size) => solveAt(size, hazardBasis));
  }
  const rates =
    rateSize === "bic"
      ? fitAtSize(rateSize, RATE_BASIS_SIZES, (size) => solveAt(size)).sizes.rates
      : rateSize;
  return fitAtSize(hazardBasis, HAZARD_BASIS_SIZES, (size) => solveAt(rates, size));
}

/** A large λ passes for certainty, so for standard errors each is capped. */
function bandCovariance({ problem, fit }: SolvedPaper): Covariance {
  const penalties = problem.penalties.map(({ mostForBands }, index) =>
    Math.min(fit.smoothing.penalties[index], problem.observations.length * mostForBands),
  );
  return fit.covariance({ penalties, effects: 0 });
}

function sectorCurve(
  { problem, fit }: SolvedPaper,
  sector: number,
  recovery: number,
  covariance: Covariance,
): CreditCurve {
  const { name, quotes, coversNotches = false } = problem.inputs.sectors[sector];
  const weightColumns = problem.weightColumns[sector];
  const weights = pick(fit.coefficients, weightColumns);
  const toUserUnits = [...weights.map(() => 1), ...problem.ratioDeviations.map((unit) => 1 / unit)];
  return {
    name,
    kind: "rating",
    coversNotches,
    count: quotes.length,
    lastMaturity: lastMaturity(quotes),
    hazard: new Spline(problem.hazardBases[sector], weights).toData(),
    recovery,
    ratioCentre: problem.ratioDeviations.map(() => 0),
    covariance: scaledMatrix(
      covariance.block([...weightColumns, ...problem.hazardRatioColumns]),
      toUserUnits,
    ),
  };
}

function fittedQuotes(
  { problem, fit }: SolvedPaper,
  rates: Spline,
): Pick<PaperFit, "corporates" | "governments"> {
  const corporates = problem.inputs.sectors.flatMap(({ quotes }) => quotes);
  const fitted = [...corporates, ...problem.governments].map((quote, i) => {
    const price = -fit.linearisation.residuals[i];
    const scale = fit.errors.scales[problem.observations[i].group];
    const pricingError = { price, yield: price / pricePerYield(quote), scales: price / scale };
    const riskFreeValue =
      i < corporates.length
        ? promisedValue(quote.flows ?? flowsOf(quote.schedule), rates)
        : Infinity;
    return {
      quote,
      pricingError,
      isOutlier: isOutlier(pricingError, problem.observations.length),
      isAboveRiskFree: isAboveRiskFree(quote, riskFreeValue),
    };
  });
  return {
    corporates: fitted.slice(0, corporates.length),
    governments: fitted.slice(corporates.length),
  };
}
