import { impliedRatings } from "../analyses/equity/implied-ratings";
import { numbers, optional, table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { PROBABILITY } from "../tables/quantities";

export const IMPLIED_RATING = declare({
  name: "IMPLIED_RATING",
  summary:
    "The rating whose range holds a default probability. It is not an agency rating, and an EDP " +
    "is not a default frequency: for 18 US financial firms in 2002-19, EDPs gave AAA in 72% of " +
    "months, and CCC in over 90% of those in 2009.",
  arguments: {
    pd: numbers(
      PROBABILITY,
      "A default probability, as a fraction: over one year for the built-in scale. Excel may send " +
        "a single empty cell as 0, which then gets the best rating.",
    ),
    scale: optional(
      table(
        "A table with its header: rating, and upTo (each class's upper bound) or defaultRate " +
          "(bounds are the geometric means of neighbours). Default: AAA to CCC by Moody's one-year " +
          "default rates, 1920-2008.",
      ),
    ),
  },
  result: values("A rating, for each cell of pd."),
  division: "rows",
  example: { formula: "=IMPLIED_RATING(0.004)", arguments: () => ({ pd: 0.004 }) },
  run: impliedRatings,
});
