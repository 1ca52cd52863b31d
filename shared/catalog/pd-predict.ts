import {
  KEY_COLUMNS,
  PREDICTION_ARGUMENTS,
  keysOf,
  preparePrediction,
} from "../analyses/hybrid/predictions";
import { InputError } from "../base/input-error";
import { table } from "../engine/arguments";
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
    firms: table(
      "A table with its header: the model's features, raw and in the units that were fitted, and " +
        "optionally firm and period.",
    ),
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
  run(given, report) {
    const { panel, average, scoreOf } = preparePrediction(given, given.firms, report);
    return panel.table.rows.map((row) => {
      const { firm, period } = keysOf(panel, row);
      const scored = panel.table.tryRow(row, scoreOf);
      if (scored instanceof InputError) return { firm, period, note: report.fail(scored) };
      return { firm, period, pd: average.probability(scored.score), note: scored.note };
    });
  },
});
