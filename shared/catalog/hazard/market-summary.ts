import type { GovernmentFit } from "../../models/hazard/government-fit";
import type { MarketFit } from "../../models/hazard/market-fit";
import type { Miss } from "../../models/hazard/misses";
import { median, rootMeanSquare, sum } from "../../numerics/statistics";
import type { Coefficient, Statistic } from "../../tables/saved-model";

export function marketStatistics(
  { ladders, fitted, model }: MarketFit,
  government: GovernmentFit | undefined,
  settlement: string,
  recovery: number,
): Statistic[] {
  const fits = [...ladders.map(({ fit }) => fit), ...(government ? [government.fit] : [])];
  const misses = fitted.map(({ miss }) => miss);
  const governmentMisses = government?.misses ?? [];
  const rated = ladders.find(({ kind }) => kind === "rating");
  const hasEffects = rated !== undefined && rated.ladder.issuers.length > 0;

  return statistics({
    count: misses.length + governmentMisses.length,
    logLikelihood: sum(fits.map(({ logLikelihood }) => logLikelihood)),
    method: "market",
    settlement,
    recovery,
    corporateBonds: misses.length,
    governmentBonds: governmentMisses.length,
    curves: model.curves.length,
    ...priceErrors(misses),
    ...(government && { governmentPriceError: rootMeanSquare(pricesOf(governmentMisses)) }),
    degreesOfFreedom: sum(fits.map(({ freedom }) => freedom)),
    ...(hasEffects && { effectStdDev: rated.fit.smoothing.effects ** -0.5 }),
    ...(government && { "errorScale:GOV": government.fit.errors.scales[0] }),
    ...Object.fromEntries(
      ladders.flatMap(({ ladder, fit }) =>
        ladder.grades.map((grade, group) => [`errorScale:${grade}`, fit.errors.scales[group]]),
      ),
    ),
    ...Object.fromEntries(model.curves.map(({ name, count }) => [`count:${name}`, count])),
  });
}

export function marketCoefficients({ model, ratios }: MarketFit): Coefficient[] {
  const effects = model.issuers.filter(({ covariance }) => covariance.length > 0);
  return [
    ...ratios.map((ratio, k) => ({ term: `hazard:${model.ratios[k].name}`, ...ratio })),
    ...effects.map(({ name, effect, covariance }) => ({
      term: `issuer:${name}`,
      estimate: effect,
      stdError: Math.sqrt(covariance[covariance.length - 1]),
    })),
  ];
}

export function statistics(values: Record<string, number | string>): Statistic[] {
  return Object.entries(values).map(([name, value]) => ({ name, value }));
}

/** In sample, per 100 of face. */
export function priceErrors(misses: readonly Miss[]): Record<string, number> {
  const errors = pricesOf(misses);
  return { priceError: rootMeanSquare(errors), medianPriceError: median(errors.map(Math.abs)) };
}

function pricesOf(misses: readonly Miss[]): number[] {
  return misses.map(({ price }) => price);
}
