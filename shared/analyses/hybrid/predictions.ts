import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import { optional, table } from "../../engine/arguments";
import type { ValuesOf } from "../../engine/definition";
import { model, parametersOf } from "../../engine/model-arguments";
import { options } from "../../engine/options";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../../engine/table-options";
import { type Job, WorkBudget } from "../../engine/work-budget";
import { LINKS } from "../../models/hybrid/links";
import { EffectAverage } from "../../models/hybrid/term-structure";
import { sum } from "../../numerics/statistics";
import type { Row } from "../../tables/column";
import type { Grid } from "../../tables/grid";
import { MacroTable } from "../../tables/panels/macro";
import { PanelTable } from "../../tables/panels/panel-table";
import { periodValue } from "../../tables/panels/periods";
import { chargeForPredictions } from "./cost";
import { type Equation, type HybridParameters, HYBRID_MODEL } from "./saved-hybrid";
import { type Scored, scorer } from "./scorer";
import type { Inputs } from "./sources";

/** What PD_PREDICT, PD_TERM and PD_CURVE take. */
export const PREDICTION_ARGUMENTS = {
  model: model("The whole result of PD_FIT, such as J1#."),
  macro: optional(
    table("The macro table, raw, if the model has macro series. Extend it to make a scenario."),
  ),
  options: options({ ...READING_OPTIONS, ...OUTPUT_OPTIONS }, "columns=firm; header=false"),
};

export const FIRMS_ARGUMENT = table(
  "A table with its header: the model's features, raw and in the units that were fitted, and " +
    "optionally firm and period.",
);

export type PredictionValues = ValuesOf<typeof PREDICTION_ARGUMENTS>;

export const KEY_COLUMNS = {
  firm: "As given; empty if the table has none.",
  period: "The period of the features; empty if the table has none.",
};

export interface Prediction {
  parameters: HybridParameters;
  /** Of the horizons that are wanted, from the first. */
  equations: Equation[];
  panel: PanelTable;
  inputs: Inputs;
  /** Of the first horizon. */
  average: EffectAverage;
  scoreOf: (row: Row) => Scored;
}

/** How much macro rows may differ in spacing and still be of one frequency. */
const SPACING_RATIO = 1.5;

export function preparePrediction(
  given: PredictionValues,
  grid: Grid,
  report: Report,
  budget: WorkBudget,
  horizons = 1,
): Prediction {
  const parameters = parametersOf(given.model, HYBRID_MODEL);
  const equations = [parameters, ...(parameters.later ?? [])].slice(0, horizons);
  const terms = equations.flatMap((equation) => equation.terms);
  const averages = equations.map(
    ({ random }) => new EffectAverage(LINKS[parameters.link], random?.deviation ?? 0),
  );
  const nodes = sum(averages.map(({ effects }) => effects.length));
  chargeForPredictions(
    grid.rows.length,
    { terms: terms.length, nodes, horizons: equations.length },
    budget,
  );

  const expected = terms.map((term) => ("source" in term ? term.source.column : term.column));
  const reading = { ...given.options, missing: parameters.missing };
  const panel = new PanelTable(grid, expected, reading, report);
  const sources = terms.flatMap((term) => ("source" in term ? term.source : []));
  const usesMacro = sources.some((source) => source.table === "macro");
  if (given.macro && !usesMacro) {
    report.warn("The model has no macro series, so macro is not used.");
  }
  const macro = given.macro && usesMacro ? new MacroTable(given.macro, reading, report) : undefined;
  if (sources.some(({ lag }) => lag > 0)) requireMacroSpacing(parameters, macro);

  const { length } = given.model.warnings;
  if (length > 0) report.warn(`The model's fit gave ${counted(length, "warning")}: see FIT_STATS.`);
  const inputs = { panel, macro };
  const scoreOf = scorer(parameters, inputs, report);
  return { parameters, equations, panel, inputs, average: averages[0], scoreOf };
}

function requireMacroSpacing({ macroSpacing }: HybridParameters, macro?: MacroTable): void {
  if (!macroSpacing || !macro?.spacing) return;
  if (Math.abs(Math.log(macro.spacing / macroSpacing)) < Math.log(SPACING_RATIO)) return;
  throw new InputError(
    `The model's lags count macro rows ${macroSpacing} days or periods apart, and these are ` +
      `${macro.spacing} apart. Give a macro table of the frequency that was fitted.`,
    { argument: "macro" },
  );
}

/** A row's firm and period for the result, as far as they can be read. */
export function keysOf(
  panel: PanelTable,
  row: Row,
): Record<keyof typeof KEY_COLUMNS, number | string> {
  const firm = panel.firm?.cell(row) ?? "";
  const period = panel.table.tryRow(row, panel.periodOf);
  const written = String(panel.period?.cell(row) ?? "");
  return {
    firm: typeof firm === "number" ? firm : String(firm).trim(),
    period: period === undefined || period instanceof InputError ? written : periodValue(period),
  };
}

export function predictDefaults(
  given: PredictionValues & { firms: Grid },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { panel, average, scoreOf } = preparePrediction(given, given.firms, report, budget);
  return panel.table.rows.map((row) => {
    const { firm, period } = keysOf(panel, row);
    const scored = panel.table.tryRow(row, scoreOf);
    if (scored instanceof InputError) return { firm, period, note: report.fail(scored) };
    return { firm, period, pd: average.probability(scored.score), note: scored.note };
  });
}
