import { optional, table } from "../../engine/arguments";
import { list } from "../../engine/options";

export const RATINGS_ARGUMENT = optional(
  table(
    "Ratings for bonds that have none, as in the JSDA's file: a table of id or issuer, rating, " +
      "and optionally industry. A bond's own rating wins.",
    ["ratings"],
  ),
);

export const SECTORS_OPTION = list(
  'The ratings that get a curve, best first: letter grades, ranges such as "A3-Baa1", or a scale of your own.',
);
