import { impliedRatings } from "../analyses/equity/implied-ratings";
import { numbers, optional, table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { PROBABILITY } from "../tables/quantities";

export const IMPLIED_RATING = declare({
  name: "IMPLIED_RATING",
  summary:
    "The rating that matches a default probability. It is not an agency rating, and an EDP is " +
    "not a default frequency: for 18 US financial firms in 2002-19, EDPs gave AAA in 72% of " +
    "months, and CCC in over 90% of those in 2009.",
  arguments: {
    pd: numbers(
      PROBABILITY,
      "A default probability, as a fraction. The built-in scale is for one-year probabilities.",
    ),
    scale: optional(
      table(
        "Your own scale: a table of rating with either upTo (the highest probability of each) or " +
          "defaultRate (bounds then fall at the geometric means). By default, AAA to CCC by Moody's " +
          "one-year default rates, 1920-2008.",
      ),
    ),
  },
  result: values("A rating for each cell of pd."),
  division: "rows",
  example: { formula: "=IMPLIED_RATING(0.004)", arguments: () => ({ pd: 0.004 }) },
  run: impliedRatings,
});
