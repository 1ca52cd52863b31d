import { mean, standardDeviation } from "../../numerics/statistics";
import type { CorporateQuote } from "./quotes";

function byRatio(
  quotes: readonly CorporateQuote[],
  summarise: (values: number[]) => number,
): number[] {
  return quotes[0].ratios.map((_, k) => summarise(quotes.map(({ ratios }) => ratios[k])));
}

export function meanRatios(quotes: readonly CorporateQuote[]): number[] {
  return byRatio(quotes, mean);
}

/** A fit divides each ratio by its deviation, so that the ridge does not depend on units. */
export function ratioDeviations(quotes: readonly CorporateQuote[]): number[] {
  return byRatio(quotes, standardDeviation);
}
