import { termStructures } from "../analyses/hybrid/paths";
import { KEY_COLUMNS, PREDICTION_ARGUMENTS } from "../analyses/hybrid/predictions";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { sampleHybridModel } from "./pd-fit";
import { samplePath } from "./samples/panel";

const COLUMNS = {
  ...KEY_COLUMNS,
  conditional: "The probability of default in the period after it, given survival so far.",
  marginal: "The same, as seen from the start of the firm's path.",
  cumulative: "The probability of default by then.",
  survival: "1 less cumulative.",
};

const { model, macro, options } = PREDICTION_ARGUMENTS;

export const PD_TERM = declare({
  name: "PD_TERM",
  summary:
    "The term structure of default along a path of future features, by a model from PD_FIT: " +
    "conditional, marginal and cumulative probabilities.",
  arguments: {
    model,
    path: table(
      "A table with its header and a row for each firm and period to come: the model's features, " +
        "raw, and optionally firm and period. Without periods, the rows are taken in order.",
    ),
    macro,
    options,
  },
  result: rows("A row for each row of path, in the order given.", COLUMNS),
  example: {
    formula: "=PD_TERM(J1#, A1:F11)",
    arguments: () => ({ model: sampleHybridModel(), path: samplePath() }),
  },
  run: termStructures,
});
