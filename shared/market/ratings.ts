/** The rating that marks government bonds, which are taken as free of default. */
export const GOVERNMENT = "GOV";

/** The agency scale, best first, in S&P's spelling. */
export const NOTCHES: readonly string[] = [
  "AAA",
  ...["AA", "A", "BBB", "BB", "B", "CCC"].flatMap((grade) => [`${grade}+`, grade, `${grade}-`]),
  "CC",
  "C",
  "D",
];

/** BBB for BBB+, BBB and BBB-. A name that is not on the agency scale is its own grade. */
export function letterGrade(rating: string): string {
  return NOTCHES.includes(rating) ? rating.replace(/[+-]$/, "") : rating;
}
