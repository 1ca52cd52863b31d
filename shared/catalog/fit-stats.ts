import { LISTING_ARGUMENTS } from "../analyses/models/listings";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { sampleHazardModel } from "./hazard-fit";

export const FIT_STATS = declare({
  name: "FIT_STATS",
  summary: "The statistics of a model's fit, and the full text of its warnings.",
  arguments: LISTING_ARGUMENTS,
  result: rows("A row for each statistic, and then a row named warning for each warning.", {
    name: "The statistic's name, such as count or logLikelihood.",
    value: "Its value, as a number or text.",
  }),
  example: { formula: "=FIT_STATS(H1#)", arguments: () => ({ model: sampleHazardModel() }) },
  run: ({ model: { statistics, warnings } }) => [
    ...statistics,
    ...warnings.map((value) => ({ name: "warning", value })),
  ],
});
