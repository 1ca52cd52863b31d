import { defaultCurves } from "../analyses/hybrid/curves";
import { HORIZON } from "../analyses/hybrid/fit-options";
import { FIRMS_ARGUMENT, KEY_COLUMNS, PREDICTION_ARGUMENTS } from "../analyses/hybrid/predictions";
import { declare } from "../engine/definition";
import { numberOption, options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { sampleHorizonsModel } from "./pd-fit";
import { sampleFirms } from "./samples/panel";

const { model, macro } = PREDICTION_ARGUMENTS;

export const PD_CURVE = declare({
  name: "PD_CURVE",
  summary:
    "Each firm's term structure of default probability from today's data, with no forecasts. It " +
    "needs a model from PD_FIT with the horizons option, such as horizons=5.",
  arguments: {
    model,
    firms: FIRMS_ARGUMENT,
    macro,
    options: options(
      {
        horizon: numberOption(
          HORIZON,
          "Returns this horizon alone, so that the result has one row for each row of firms.",
        ),
        ...READING_OPTIONS,
        ...OUTPUT_OPTIONS,
      },
      "horizon=5; columns=cumulative",
    ),
  },
  result: rows(
    "For each row of firms, in the order given, one row for each of the model's horizons.",
    {
      firm: KEY_COLUMNS.firm,
      horizon: "The number of periods ahead. These are years if the panel was annual.",
      conditional: "The probability of default in that period, given survival to its start.",
      cumulative: "The probability of default by the end of that period.",
    },
    {
      period: KEY_COLUMNS.period,
      marginal: "The probability of default in that period, as seen from today.",
      survival: "1 less cumulative.",
    },
  ),
  example: {
    formula: "=PD_CURVE(J1#, A1:F5)",
    arguments: () => ({
      model: sampleHorizonsModel(),
      firms: sampleFirms().filter((_, row) => row % 5 === 0),
    }),
  },
  run: defaultCurves,
});
