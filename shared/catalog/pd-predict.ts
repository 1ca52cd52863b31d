import {
  FIRMS_ARGUMENT,
  KEY_COLUMNS,
  PREDICTION_ARGUMENTS,
  predictDefaults,
} from "../analyses/hybrid/predictions";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { sampleHybridModel } from "./pd-fit";
import { sampleFirms } from "./samples/panel";

const { model, macro, options } = PREDICTION_ARGUMENTS;

export const PD_PREDICT = declare({
  name: "PD_PREDICT",
  summary:
    "Each firm's probability of default in the next period, by a model from PD_FIT. The model " +
    "applies its own transforms, categories and lags.",
  arguments: {
    model,
    firms: FIRMS_ARGUMENT,
    macro,
    options,
  },
  result: rows("A row for each row of firms, in the order given.", {
    ...KEY_COLUMNS,
    pd: "The probability of default in the period after it. A random effect is averaged out.",
  }),
  example: {
    formula: "=PD_PREDICT(J1#, A1:F21)",
    arguments: () => ({ model: sampleHybridModel(), firms: sampleFirms() }),
  },
  run: predictDefaults,
});
