import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import type { Response } from "../../numerics/least-squares/response";
import { scaledMatrix } from "../../numerics/matrices";
import { Spline } from "../../numerics/spline";
import { mean, minimum } from "../../numerics/statistics";
import { lastMaturity } from "../../pricing/schedule";
import type { CreditCurve, Estimate, IssuerEffect } from "./model";
import { nearRecoveryFrom } from "./quotes";
import type { RatingCurves } from "./rating-curves";
import { ratedIssuers } from "./sectors";
import { weakenedForBands } from "./smoothing";

export interface CreditCurves {
  curves: CreditCurve[];
  issuers: IssuerEffect[];
  /** βh, per unit of each ratio as the user gave it. */
  ratios: Estimate[];
}

/** The error of an implied recovery, and how the fit moves with recovery. */
export interface RecoveryError {
  stdError: number;
  response: Response;
}

/** A curve that passes through a few quotes says nothing of their errors; assume one of 10 bp. */
const ASSUMED_ERROR = 10e-4;

/** Reads a fitted curve set out as the curves and issuers of a model, in the user's units. */
export function creditCurvesOf(
  curveSet: RatingCurves,
  fit: PenalisedFit,
  { kind, recovery }: Pick<CreditCurve, "kind" | "recovery">,
  recoveryError?: RecoveryError,
): CreditCurves {
  const { notches, basis } = curveSet;
  const { coefficients } = fit;
  const covariance = fit.covariance(weakenedForBands(fit.smoothing));
  const inflation = smallSampleInflation(fit);
  const toUserUnits = [...new Array<number>(basis.size).fill(1), ...curveSet.ratioDeviations].map(
    (deviation) => 1 / deviation,
  );

  // Each covariance is the fit's own, plus the product of two moves for one error in recovery.
  const moveOf = (column: number): number =>
    recoveryError ? recoveryError.stdError * recoveryError.response.coefficients[column] : 0;
  const between = (a: number, b: number): number =>
    inflation * covariance.coefficients[a][b] + moveOf(a) * moveOf(b);

  const curves = notches.map(({ name, quotes, coversNotches }, notch) => {
    const weights = curveSet.weightColumns(notch).map((column) => coefficients[column]);
    const columns = curveSet.columns(notch);
    const block = columns.map((a) => columns.map((b) => between(a, b)));
    return {
      name,
      kind,
      coversNotches: coversNotches ?? false,
      count: quotes.length,
      lastMaturity: lastMaturity(quotes),
      ...(kind === "issuer" && {
        firstMaturity: minimum(quotes.map(({ schedule }) => schedule.years)),
      }),
      nearRecoveryFrom: nearRecoveryFrom(quotes, recovery),
      hazard: new Spline(basis, weights).toData(),
      recovery,
      ratioCentre: curveSet.ratioCentres[notch],
      covariance: scaledMatrix(block, toUserUnits),
    };
  });

  const effectOf = new Map(curveSet.issuers.map((name, effect) => [name, effect]));
  const issuers = (kind === "rating" ? ratedIssuers(notches) : []).map((issuer) => {
    const effect = effectOf.get(issuer.name);
    if (effect === undefined) return issuer;
    const move = recoveryError
      ? recoveryError.stdError * recoveryError.response.effects[effect]
      : 0;
    const notch = notches.findIndex(({ name }) => name === issuer.rating);
    const withCurve = curveSet.columns(notch).map((column, a) => {
      const own = covariance.effectsWithCoefficients[effect][column];
      return (inflation * own + move * moveOf(column)) * toUserUnits[a];
    });
    const variance = inflation * covariance.effectVariances[effect] + move ** 2;
    return { ...issuer, effect: fit.point.effects[effect], covariance: [...withCurve, variance] };
  });

  const ratios = curveSet.ratioColumns.map((column, k) => ({
    estimate: coefficients[column] / curveSet.ratioDeviations[k],
    stdError: Math.sqrt(between(column, column)) / curveSet.ratioDeviations[k],
  }));
  return { curves, issuers, ratios };
}

/** The factor on a fit's variances that allows for an error scale taken from very few bonds. */
export function smallSampleInflation(fit: PenalisedFit): number {
  const spare = Math.max(0, fit.problem.observations.length - fit.freedom);
  const assumed = (ASSUMED_ERROR / mean(fit.errors.scales)) ** 2;
  return Math.max(1, (spare + assumed) / (spare + 1));
}
