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
import type { Row } from "../../tables/column";
import type { Grid } from "../../tables/grid";
import { MacroTable } from "../../tables/panels/macro";
import { PanelTable } from "../../tables/panels/panel-table";
import { periodValue } from "../../tables/panels/periods";
import { chargeForPredictions } from "./cost";
import { type HybridParameters, HYBRID_MODEL } from "./saved-hybrid";
import { type Scored, scorer } from "./scorer";

/** What PD_PREDICT and PD_TERM both take. */
export const PREDICTION_ARGUMENTS = {
  model: model("The whole result of PD_FIT, such as J1#."),
  macro: optional(
    table("The macro table, raw, if the model has macro series. Extend it to make a scenario."),
  ),
  options: options({ ...READING_OPTIONS, ...OUTPUT_OPTIONS }, "columns=firm; header=false"),
};

export type PredictionValues = ValuesOf<typeof PREDICTION_ARGUMENTS>;

export const KEY_COLUMNS = {
  firm: "As given; empty if the table has none.",
  period: "The period of the features; empty if the table has none.",
};

export interface Prediction {
  parameters: HybridParameters;
  panel: PanelTable;
  average: EffectAverage;
  scoreOf: (row: Row) => Scored;
}

export function preparePrediction(
  given: PredictionValues,
  grid: Grid,
  report: Report,
  budget: WorkBudget,
): Prediction {
  const parameters = parametersOf(given.model, HYBRID_MODEL);
  const { terms, link, random } = parameters;
  const average = new EffectAverage(LINKS[link], random?.deviation ?? 0);
  chargeForPredictions(grid.rows.length, terms.length, average.effects.length, budget);

  const expected = terms.map((term) => ("source" in term ? term.source.column : term.column));
  const panel = new PanelTable(grid, expected, given.options, report);
  const usesMacro = terms.some((term) => "source" in term && term.source.table === "macro");
  if (given.macro && !usesMacro) {
    report.warn("The model has no macro series, so macro is not used.");
  }
  const macro =
    given.macro && usesMacro ? new MacroTable(given.macro, given.options, report) : undefined;

  const { length } = given.model.warnings;
  if (length > 0) report.warn(`The model's fit gave ${counted(length, "warning")}: see FIT_STATS.`);
  return { parameters, panel, average, scoreOf: scorer(parameters, { panel, macro }, report) };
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
