import { LISTING_ARGUMENTS } from "../analyses/models/listings";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { sampleHazardModel } from "./hazard-fit";

export const FIT_STATS = declare({
  name: "FIT_STATS",
  summary: "How well a model fits its data, and the warnings of its fit in full.",
  arguments: LISTING_ARGUMENTS,
  result: rows("A row for each statistic, then one named warning for each warning.", {
    name: "count, logLikelihood, and what else the model has.",
    value: "A number, or text.",
  }),
  example: { formula: "=FIT_STATS(H1#)", arguments: () => ({ model: sampleHazardModel() }) },
  run: ({ model: { statistics, warnings } }) => [
    ...statistics,
    ...warnings.map((value) => ({ name: "warning", value })),
  ],
});
