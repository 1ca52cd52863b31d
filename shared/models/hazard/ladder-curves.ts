import { groupBy } from "../../numerics/collections";
import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { Spline } from "../../numerics/spline";
import { commonest, mean } from "../../numerics/statistics";
import { lastMaturity } from "./bases";
import type { Ladder } from "./ladder-fit";
import type { CreditCurve, IssuerEffect } from "./model";
import { meanRatios } from "./ratios";
import { weakenedForBands } from "./smoothing";

export interface Estimate {
  estimate: number;
  stdError: number | null;
}

export interface LadderCurves {
  curves: CreditCurve[];
  issuers: IssuerEffect[];
  /** βh, per unit of each ratio as the user gave it. */
  ratios: Estimate[];
}

/** A curve that passes through a few quotes says nothing of their errors; assume one of 10 bp. */
const ASSUMED_ERROR = 10e-4;

/** Reads a fitted ladder out as the curves and issuers of a model, in the user's units. */
export function ladderCurves(
  ladder: Ladder,
  fit: PenalisedFit,
  kind: CreditCurve["kind"],
  recovery: number,
): LadderCurves {
  const { rungs, basis } = ladder;
  const { coefficients } = fit;
  const covariance = fit.covariance(weakenedForBands(fit.smoothing));
  const inflation = smallSampleInflation(fit);
  // From a coefficient's own unit to the user's, times the root of the inflation.
  const scaling = [...new Array<number>(basis.size).fill(1), ...ladder.ratioDeviations].map(
    (deviation) => Math.sqrt(inflation) / deviation,
  );

  const curves = rungs.map(({ name, quotes, coversNotches }, rung) => {
    const weights = ladder.weightColumns(rung).map((column) => coefficients[column]);
    return {
      name,
      kind,
      coversNotches: coversNotches ?? false,
      count: quotes.length,
      lastMaturity: lastMaturity(quotes),
      hazard: new Spline(basis, weights).toData(),
      recovery,
      ratioCentre: ladder.ratioCentres[rung],
      covariance: covariance
        .block(ladder.columns(rung))
        .map((row, a) => row.map((entry, b) => entry * scaling[a] * scaling[b])),
    };
  });

  const effectOf = new Map(ladder.issuers.map((name, effect) => [name, effect]));
  const issuers = (kind === "rating" ? ratedIssuers(rungs) : []).map((issuer) => {
    const effect = effectOf.get(issuer.name);
    if (effect === undefined) return issuer;
    const rung = rungs.findIndex(({ name }) => name === issuer.rating);
    const withCurve = ladder.columns(rung).map((column, a) => {
      return covariance.effectsWithCoefficients[effect][column] * scaling[a] * Math.sqrt(inflation);
    });
    const variance = covariance.effectVariances[effect] * inflation;
    return { ...issuer, effect: fit.point.effects[effect], covariance: [...withCurve, variance] };
  });

  const ratios = ladder.ratioColumns.map((column, k) => ({
    estimate: coefficients[column] / ladder.ratioDeviations[k],
    stdError: Math.sqrt(covariance.coefficients[column][column]) * scaling[basis.size + k],
  }));
  return { curves, issuers, ratios };
}

/** Each issuer with its commonest rating, the lowest on a tie, and no effect. */
export function ratedIssuers(rungs: Ladder["rungs"]): IssuerEffect[] {
  const bonds = rungs.flatMap(({ quotes }, rung) => quotes.map((quote) => ({ quote, rung })));
  return [...groupBy(bonds, ({ quote }) => quote.issuer)].flatMap(([name, own]) => {
    if (name === undefined) return [];
    const rating = rungs[commonest(own.map(({ rung }) => rung))].name;
    const ratios = meanRatios(own.map(({ quote }) => quote));
    return { name, rating, count: own.length, effect: 0, ratios, covariance: [] };
  });
}

function smallSampleInflation(fit: PenalisedFit): number {
  const spare = Math.max(0, fit.problem.observations.length - fit.freedom);
  const assumed = (ASSUMED_ERROR / mean(fit.errors.scales)) ** 2;
  return Math.max(1, (spare + assumed) / (spare + 1));
}
