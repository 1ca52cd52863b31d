import { InputError } from "../base/input-error";
import { declare } from "../engine/definition";
import { model } from "../engine/model-arguments";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS } from "../engine/table-options";
import { normalCdf } from "../numerics/normal";
import { sampleHazardModel } from "./hazard-fit";

const ARGUMENTS = {
  model: model("The whole result of a fit, such as H1#."),
  options: options(OUTPUT_OPTIONS, "header=false"),
};

export const COEFFICIENTS = declare({
  name: "COEFFICIENTS",
  summary: "A fitted model's coefficients, with their standard errors.",
  arguments: ARGUMENTS,
  result: rows("A row for each coefficient.", {
    term: "What it multiplies. A hazard model's ratios are hazard:NAME and recovery:NAME.",
    estimate: "Per unit of the term, as it was given.",
    stdError: "Its standard error.",
    z: "estimate over stdError.",
    p: "The two-sided normal probability of so large a z if the true value were 0.",
  }),
  example: { formula: "=COEFFICIENTS(H1#)", arguments: () => ({ model: sampleHazardModel() }) },
  run({ model: { coefficients, argument } }) {
    if (coefficients.length === 0) {
      const reason = `${argument} has no coefficients to list. FIT_STATS shows what it holds.`;
      throw new InputError(reason, { argument });
    }
    return coefficients.map(({ term, estimate, stdError }) => {
      if (!stdError) return { term, estimate, note: "It has no standard error." };
      const z = estimate / stdError;
      return { term, estimate, stdError, z, p: 2 * normalCdf(-Math.abs(z)) };
    });
  },
});

export const FIT_STATS = declare({
  name: "FIT_STATS",
  summary: "How well a model fits its data, and the warnings of its fit in full.",
  arguments: ARGUMENTS,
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
