import { MIN_DEFAULT_RATE } from "../../market/default-rates";

/** A class of a scale, which lists them best first. */
export interface RatingClass {
  rating: string;
  /** The highest default probability that the class takes. */
  upTo: number;
}

/**
 * A scale from each class's default rate: a bound is the geometric mean of its two neighbours, and
 * the worst class takes the rest. A rate of 0 counts as `LEAST_DEFAULT_RATE`.
 */
export function scaleOfDefaultRates(
  classes: readonly { rating: string; defaultRate: number }[],
): RatingClass[] {
  const rates = classes.map(({ defaultRate }) => defaultRate || MIN_DEFAULT_RATE);
  return classes.map(({ rating }, index) => ({
    rating,
    upTo: index + 1 < rates.length ? Math.sqrt(rates[index] * rates[index + 1]) : 1,
  }));
}

/** The best class whose bound is not below the probability, if there is one. */
export function impliedRating(
  probability: number,
  scale: readonly RatingClass[],
): string | undefined {
  return scale.find(({ upTo }) => upTo >= probability)?.rating;
}
