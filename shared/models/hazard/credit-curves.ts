import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import type { Response } from "../../numerics/least-squares/response";
import { scaledMatrix } from "../../numerics/matrices";
import { Spline } from "../../numerics/spline";
import { mean, minimum } from "../../numerics/statistics";
import { lastMaturity } from "../../pricing/schedule";
import type { CreditCurve, Estimate, IssuerEffect } from "./model";
import { nearRecoveryFrom } from "./quotes";
import type { Ladder } from "./rating-curves";
import { ratedIssuers } from "./sectors";
import { weakenedForBands } from "./smoothing";

export interface LadderCurves {
  curves: CreditCurve[];
  issuers: IssuerEffect[];
  /** βh, per unit of each ratio as the user gave it. */
  ratios: Estimate[];
}

/** The error of an implied recovery, and how the fit moves with recovery. */
export interface RecoveryDoubt {
  stdError: number;
  response: Response;
}

/** A curve that passes through a few quotes says nothing of their errors; assume one of 10 bp. */
const ASSUMED_ERROR = 10e-4;

/** Reads a fitted ladder out as the curves and issuers of a model, in the user's units. */
export function ladderCurves(
  ladder: Ladder,
  fit: PenalisedFit,
  { kind, recovery }: Pick<CreditCurve, "kind" | "recovery">,
  doubt?: RecoveryDoubt,
): LadderCurves {
  const { rungs, basis } = ladder;
  const { coefficients } = fit;
  const covariance = fit.covariance(weakenedForBands(fit.smoothing));
  const inflation = smallSampleInflation(fit);
  const toUserUnits = [...new Array<number>(basis.size).fill(1), ...ladder.ratioDeviations].map(
    (deviation) => 1 / deviation,
  );

  // Each covariance is the fit's own, plus the product of two moves for one error in recovery.
  const moveOf = (column: number): number =>
    doubt ? doubt.stdError * doubt.response.coefficients[column] : 0;
  const between = (a: number, b: number): number =>
    inflation * covariance.coefficients[a][b] + moveOf(a) * moveOf(b);

  const curves = rungs.map(({ name, quotes, coversNotches }, rung) => {
    const weights = ladder.weightColumns(rung).map((column) => coefficients[column]);
    const columns = ladder.columns(rung);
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
      ratioCentre: ladder.ratioCentres[rung],
      covariance: scaledMatrix(block, toUserUnits),
    };
  });

  const effectOf = new Map(ladder.issuers.map((name, effect) => [name, effect]));
  const issuers = (kind === "rating" ? ratedIssuers(rungs) : []).map((issuer) => {
    const effect = effectOf.get(issuer.name);
    if (effect === undefined) return issuer;
    const move = doubt ? doubt.stdError * doubt.response.effects[effect] : 0;
    const rung = rungs.findIndex(({ name }) => name === issuer.rating);
    const withCurve = ladder.columns(rung).map((column, a) => {
      const own = covariance.effectsWithCoefficients[effect][column];
      return (inflation * own + move * moveOf(column)) * toUserUnits[a];
    });
    const variance = inflation * covariance.effectVariances[effect] + move ** 2;
    return { ...issuer, effect: fit.point.effects[effect], covariance: [...withCurve, variance] };
  });

  const ratios = ladder.ratioColumns.map((column, k) => ({
    estimate: coefficients[column] / ladder.ratioDeviations[k],
    stdError: Math.sqrt(between(column, column)) / ladder.ratioDeviations[k],
  }));
  return { curves, issuers, ratios };
}

/** The factor on a fit's variances that allows for an error scale taken from very few bonds. */
export function smallSampleInflation(fit: PenalisedFit): number {
  const spare = Math.max(0, fit.problem.observations.length - fit.freedom);
  const assumed = (ASSUMED_ERROR / mean(fit.errors.scales)) ** 2;
  return Math.max(1, (spare + assumed) / (spare + 1));
}
