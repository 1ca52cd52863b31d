import { InputError } from "../base/input-error";
import { numbers, optional, table } from "../engine/arguments";
import { Broadcast } from "../engine/broadcast";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { AGENCY_DEFAULT_RATES } from "../market/default-rates";
import {
  type RatingClass,
  impliedRating,
  scaleOfDefaultRates,
} from "../models/merton/rating-scale";
import { type WrittenScale, readRatingScale } from "../tables/equity/rating-scale";
import { PROBABILITY } from "../tables/quantities";

const BUILT_IN_SCALE = scaleOfDefaultRates(AGENCY_DEFAULT_RATES);

export const IMPLIED_RATING = declare({
  name: "IMPLIED_RATING",
  summary:
    "The rating that a default probability implies: the best class whose upper bound is not below it.",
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
  run({ pd, scale }, report) {
    const classes = scale ? classesOf(readRatingScale(scale, report)) : BUILT_IN_SCALE;
    const cells = new Broadcast([pd], report);
    return cells.values(() => {
      const probability = cells.number(pd);
      return impliedRating(probability, classes) ?? refuseBeyond(probability, classes);
    });
  },
});

function classesOf({ kind, classes }: WrittenScale): RatingClass[] {
  return kind === "upTo"
    ? classes.map(({ rating, probability }) => ({ rating, upTo: probability }))
    : scaleOfDefaultRates(
        classes.map(({ rating, probability }) => ({ rating, defaultRate: probability })),
      );
}

function refuseBeyond(probability: number, classes: readonly RatingClass[]): never {
  const { rating, upTo } = classes[classes.length - 1];
  throw new InputError(
    `pd ${probability} is above the scale, whose worst class, ${rating}, ends at ${upTo}. ` +
      "Raise that bound to 1, or add a class.",
    { argument: "pd" },
  );
}
