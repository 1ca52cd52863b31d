import { fitPanel } from "../analyses/hybrid/fit";
import { PD_FIT_OPTIONS } from "../analyses/hybrid/fit-options";
import type { SavedHybrid } from "../analyses/hybrid/saved-hybrid";
import { once } from "../base/once";
import { Report } from "../base/report";
import { optional, table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { options } from "../engine/options";
import { savedModel } from "../engine/results";
import { WorkBudget } from "../engine/work-budget";
import { toGrid } from "../tables/grid";
import { samplePanel } from "./samples/panel";

const OPTIONS_ARGUMENT = options(PD_FIT_OPTIONS, "link=probit; neglog=roa,leverage");
const EXAMPLE_OPTIONS = "neglog=roa; categories=industry";

export const PD_FIT = declare({
  name: "PD_FIT",
  summary:
    "Fits default probabilities to distance to default, ratios and macro series (Moridaira's " +
    "hybrid model), for one period ahead or several. PD_PREDICT, PD_CURVE, PD_TERM, COEFFICIENTS " +
    "and FIT_STATS read the model.",
  arguments: {
    panel: table(
      "A table with its header and a row for each firm and period: default (1 if it defaults in " +
        "the next period, else 0), the features, and optionally firm and period (or year).",
      ["panel"],
    ),
    options: OPTIONS_ARGUMENT,
    macro: optional(
      table(
        "A table of period and economic series, by year, quarter or month. A panel row takes the " +
          "last macro row that ends by the end of its period.",
      ),
    ),
  },
  result: savedModel("The model. It holds no training rows, and may be pasted as values or saved."),
  example: {
    formula: `=PD_FIT(A1:G1000, "${EXAMPLE_OPTIONS}")`,
    arguments: () => ({ panel: samplePanel(), options: EXAMPLE_OPTIONS }),
  },
  run: (given, report, { budget }) =>
    fitPanel(given.panel, given.macro, given.options, report, budget),
});

function sampleModel(written: string): SavedHybrid {
  const settings = OPTIONS_ARGUMENT.read(written, "options");
  return fitPanel(
    toGrid(samplePanel(), "panel"),
    undefined,
    settings,
    new Report(),
    new WorkBudget(),
  );
}

/** For the examples of the functions that read a model. */
export const sampleHybridModel = once(() => sampleModel(EXAMPLE_OPTIONS));
export const sampleHorizonsModel = once(() => sampleModel("neglog=roa; horizons=5"));
