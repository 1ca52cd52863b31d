import { optional, table } from "../../engine/arguments";
import { list } from "../../engine/options";

export const RATINGS_ARGUMENT = optional(
  table(
    "A table of id or issuer, rating and optionally industry, for bonds that have no rating, " +
      "as in the JSDA's file. A bond's own rating takes priority.",
    ["ratings"],
  ),
);

export const SECTORS_OPTION = list(
  'The ratings that get a curve, best first: letter grades, ranges such as "A3-Baa1", or a scale of your own.',
);
