import { InputError } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { LINKS } from "../../models/hybrid/links";
import { EffectAverage } from "../../models/hybrid/term-structure";
import type { Row } from "../../tables/column";
import type { Grid } from "../../tables/grid";
import { type PredictionValues, keysOf, preparePrediction } from "./predictions";
import { type Scored, scorer } from "./scorer";

interface Horizon {
  scoreOf: (row: Row) => Scored;
  average: EffectAverage;
}

/** Each firm's term structure from today's features: cumulative = 1 − Π(1 − conditional). */
export function defaultCurves(
  given: PredictionValues & { firms: Grid; options: { horizon?: number } },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { horizon: only } = given.options;
  const prediction = preparePrediction(given, given.firms, report, budget, only ?? Infinity);
  const { parameters, equations, panel, inputs } = prediction;
  if (only !== undefined && only > equations.length) {
    throw new InputError(
      `horizon is ${only}, and the model has ${counted(equations.length, "horizon")}. Fit it ` +
        `again with "horizons=${only}".`,
      { argument: "options" },
    );
  }
  if (only === undefined && equations.length === 1) {
    report.warn('The model has one horizon. For a term structure, set "horizons=5" in PD_FIT.');
  }
  const size = panel.table.rows.length * (only === undefined ? equations.length : 1);
  requireWithinLimit(size, LIMITS.tableRows, "rows in a result", "firms");

  // A later horizon would only repeat the first one's warnings, and its rows have their own notes.
  const later = equations.slice(1).map((equation) => ({
    scoreOf: scorer(equation, inputs, new Report()),
    average: new EffectAverage(LINKS[parameters.link], equation.random?.deviation ?? 0),
  }));
  const horizons: Horizon[] = [prediction, ...later];

  return panel.table.rows.flatMap((row) => {
    const { firm, period } = keysOf(panel, row);
    let [cumulative, survival] = [0, 1];
    let failure: string | undefined;
    let lastNote = "";
    const curve = horizons.map(({ scoreOf, average }, index): RowOf<TableRecord> => {
      const horizon = index + 1;
      const scored = failure ?? panel.table.tryRow(row, scoreOf);
      if (typeof scored === "string" || scored instanceof InputError) {
        if (scored instanceof InputError) failure = report.fail(scored);
        return { firm, period, horizon, note: failure };
      }
      const conditional = average.probability(scored.score);
      const marginal = survival * conditional;
      cumulative = Math.min(1, cumulative + marginal);
      survival *= 1 - conditional;
      lastNote = scored.note || lastNote;
      return { firm, period, horizon, conditional, marginal, cumulative, survival, note: lastNote };
    });
    return only === undefined ? curve : curve.slice(-1);
  });
}
