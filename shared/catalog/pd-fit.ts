import { fitPanel } from "../analyses/hybrid/fit";
import { PD_FIT_OPTIONS } from "../analyses/hybrid/fit-options";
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
    "Fits next period's default probability to distance to default, ratios and macro series " +
    "(Moridaira's hybrid model), for PD_PREDICT, PD_TERM, COEFFICIENTS and FIT_STATS to read.",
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

/** For the examples of the functions that read a model. */
export const sampleHybridModel = once(() =>
  fitPanel(
    toGrid(samplePanel(), "panel"),
    undefined,
    OPTIONS_ARGUMENT.read(EXAMPLE_OPTIONS, "options"),
    new Report(),
    new WorkBudget(),
  ),
);
