import { groupBy } from "../../base/collections";
import {
  type Coefficient,
  type SavedModel,
  type Statistic,
  statisticsOf,
} from "../../engine/saved-model";
import { isoDate } from "../../market/dates";
import type { DiscountFit } from "../../models/downgrade/discount-fit";
import { commonest, sum } from "../../numerics/statistics";
import { lastMaturity } from "../../pricing/schedule";
import { commonestName } from "../bonds/industries";
import type { CrossSection, RatingGroup } from "./cross-section";
import type { FittedRating } from "./day-fit";
import type { DowngradeOptions } from "./fit-options";
import type { DowngradeParameters, SavedRating } from "./saved-downgrade";

export interface RatingResult {
  group: RatingGroup;
  fit: FittedRating;
}

type Summary = Pick<SavedModel<DowngradeParameters>, "statistics" | "coefficients" | "parameters">;

/** What a saved model holds of one day's fits. There must be at least one. */
export function summariseFits(
  section: CrossSection,
  results: readonly RatingResult[],
  options: DowngradeOptions,
): Summary {
  const { governments, market } = section;
  const { discount } = results[0].fit;
  const parameters: DowngradeParameters = {
    discount: {
      alpha: discount.alpha,
      coefficients: [...discount.coefficients],
      rhoB: discount.rhoB,
      count: governments.length,
      lastMaturity: lastMaturity(governments),
    },
    ratings: results.map(savedRating),
    coversNotches: options.sectors !== undefined,
    industryScheme: section.scheme,
    issuers: issuersOf(section),
    maxYears: options.maxYears,
    conventions: { ...market.conventions, settlement: isoDate(market.conventions.settlement) },
  };
  return {
    statistics: fitStatistics(parameters, discount, results),
    coefficients: [
      ...termsOf(discount.coefficients, discount.covariance, (power) => `delta${power}`),
      ...parameters.ratings.flatMap((rating) =>
        rating.industries.flatMap(({ name, coefficients, covariance }) =>
          termsOf(coefficients, covariance, (power) => `zeta${power}:${rating.name}:${name}`),
        ),
      ),
    ],
    parameters,
  };
}

function savedRating({ group, fit }: RatingResult): SavedRating {
  return {
    name: group.rating,
    recovery: fit.recovery,
    rhoA: fit.rhoA,
    industries: group.industries.map(({ name, bonds }, index) => ({
      name,
      coefficients: [...fit.curves[index].coefficients],
      covariance: fit.curves[index].covariance,
      count: bonds.length,
      lastMaturity: lastMaturity(bonds),
    })),
  };
}

function issuersOf({ classified, market }: CrossSection): DowngradeParameters["issuers"] {
  return [...groupBy(classified, ({ issuer }) => issuer)].flatMap(([name, bonds]) => {
    const industry = commonestName(bonds.map((bond) => bond.industry));
    if (name === undefined || industry === undefined) return [];
    const places = bonds.map(({ rating }) => market.ratings.indexOf(rating ?? ""));
    return { name, rating: market.ratings[commonest(places)], industry };
  });
}

function fitStatistics(
  parameters: DowngradeParameters,
  discount: DiscountFit,
  results: readonly RatingResult[],
): Statistic[] {
  const counts = parameters.ratings.map(({ industries }) =>
    sum(industries.map(({ count }) => count)),
  );
  return [
    ...statisticsOf({
      settlement: parameters.conventions.settlement,
      // Ratings are fitted apart, so their likelihoods add. The government fit has its own.
      count: sum(counts),
      logLikelihood: sum(results.map(({ fit }) => fit.logLikelihood)),
      ratings: results.length,
      governmentCount: parameters.discount.count,
      governmentLogLikelihood: discount.logLikelihood,
      alpha: discount.alpha,
      rhoB: discount.rhoB,
      discountDegree: discount.coefficients.length,
    }),
    ...results.flatMap(({ group, fit }, index) =>
      statisticsOf(
        {
          recovery: fit.recovery,
          rhoA: fit.rhoA,
          count: counts[index],
          degree: fit.curves[0].coefficients.length,
          logLikelihood: fit.logLikelihood,
          aic: fit.aic,
          peakDefaultProbability: fit.peak,
        },
        `:${group.rating}`,
      ),
    ),
  ];
}

function termsOf(
  estimates: readonly number[],
  covariance: number[][],
  nameOf: (power: number) => string,
): Coefficient[] {
  return estimates.map((estimate, k) => ({
    term: nameOf(k + 1),
    estimate,
    stdError: Math.sqrt(covariance[k][k]),
  }));
}
