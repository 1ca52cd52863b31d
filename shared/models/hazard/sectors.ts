import { distinct, groupBy, range } from "../../base/collections";
import { letterGrade } from "../../market/ratings";
import { commonest } from "../../numerics/statistics";
import { byMaturity } from "../../pricing/pricing-times";
import type { IssuerEffect } from "./model";
import type { CorporateQuote } from "./quotes";
import { meanRatios } from "./ratios";

/** The bonds behind one curve: those of a rating, or of an unrated issuer. */
export interface Sector {
  name: string;
  quotes: CorporateQuote[];
  /** Whether a letter grade stands for its notches too. */
  coversNotches?: boolean;
}

/** The ratings that have bonds, in the order given. */
export function ratingSectors(
  quotes: readonly CorporateQuote[],
  ratings: readonly string[],
  coversNotches: boolean,
): Sector[] {
  const byRating = groupBy(quotes, ({ rating }) => rating);
  return ratings.flatMap((name) => {
    const rated = byRating.get(name);
    return rated ? { name, quotes: rated, coversNotches } : [];
  });
}

/** The paper's curves share nothing, so each needs this many bonds of its own. */
export const MIN_BONDS_IN_NOTCH = 20;

/** The notches as they are, or by letter grade if any of them is thin. */
export function groupedIfThin(notches: readonly Sector[]): readonly Sector[] {
  if (notches.every(({ quotes }) => quotes.length >= MIN_BONDS_IN_NOTCH)) return notches;
  return distinct(notches.map(({ name }) => letterGrade(name))).map((grade) => ({
    name: grade,
    quotes: notches.flatMap(({ name, quotes }) => (letterGrade(name) === grade ? quotes : [])),
    coversNotches: true,
  }));
}

/** Each issuer with its commonest rating, the lowest on a tie, and no effect. */
export function ratedIssuers(sectors: readonly Sector[]): IssuerEffect[] {
  const bonds = sectors.flatMap(({ quotes }, sector) => quotes.map((quote) => ({ quote, sector })));
  return [...groupBy(bonds, ({ quote }) => quote.issuer)].flatMap(([name, own]) => {
    if (name === undefined) return [];
    const rating = sectors[commonest(own.map(({ sector }) => sector))].name;
    const ratios = meanRatios(own.map(({ quote }) => quote));
    return { name, rating, count: own.length, effect: 0, ratios, covariance: [] };
  });
}

/** Indices of the quotes that have the same ratios and the same key, each list by maturity. */
export function bondsOfOneHazard(
  quotes: readonly CorporateQuote[],
  keyOf: (bond: number) => string = () => "",
): number[][] {
  const schedules = quotes.map(({ schedule }) => schedule);
  const groups = groupBy(range(quotes.length), (bond) => [keyOf(bond), quotes[bond].ratios].join());
  return [...groups.values()].map((bonds) => byMaturity(bonds, schedules));
}
