import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { Broadcast } from "../../engine/broadcast";
import type { ResultValue } from "../../engine/reply";
import type { Job } from "../../engine/work-budget";
import { AGENCY_DEFAULT_RATES } from "../../market/default-rates";
import {
  type RatingClass,
  impliedRating,
  scaleOfDefaultRates,
} from "../../models/merton/rating-scale";
import { type Nested, Block } from "../../tables/block";
import { type WrittenScale, readRatingScale } from "../../tables/equity/rating-scale";
import type { Grid } from "../../tables/grid";

const BUILT_IN_SCALE = scaleOfDefaultRates(AGENCY_DEFAULT_RATES);

export function impliedRatings(
  { pd, scale }: { pd: Block; scale?: Grid },
  report: Report,
  job: Job,
): Nested<ResultValue> {
  const classes = scale ? classesOf(readRatingScale(scale, report)) : BUILT_IN_SCALE;
  const cells = new Broadcast([pd], report, job);
  return cells.values(() => {
    const probability = cells.number(pd);
    return impliedRating(probability, classes) ?? refuseBeyond(probability, classes);
  });
}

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
