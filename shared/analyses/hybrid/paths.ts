import { groupBy } from "../../base/collections";
import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { termStructure } from "../../models/hybrid/term-structure";
import { minimum } from "../../numerics/statistics";
import type { Row } from "../../tables/column";
import type { Grid } from "../../tables/grid";
import { type Period, periodsApart } from "../../tables/panels/periods";
import { type Prediction, type PredictionValues, keysOf, preparePrediction } from "./predictions";

/** A row of a path, and the row of the result that it fills. */
interface Step {
  row: Row;
  period: Period | InputError | undefined;
  result: RowOf<TableRecord>;
}

export function termStructures(
  given: PredictionValues & { path: Grid },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const prediction = preparePrediction(given, given.path, report, budget);
  const { panel } = prediction;
  const readFirm = panel.firm ? panel.classReader(panel.firm) : () => "";
  const readPeriod = panel.period ? panel.periodRequired("a path") : () => undefined;
  const steps = panel.table.rows.map((row): Step => ({
    row,
    period: panel.table.tryRow(row, readPeriod),
    result: keysOf(panel, row),
  }));
  for (const [firm, path] of groupBy(steps, ({ row }) => panel.table.tryRow(row, readFirm))) {
    checkDeadline();
    if (firm instanceof InputError) path[0].result.note = report.fail(firm);
    else followPath(path, prediction, report);
  }
  return steps.map(({ result }) => result);
}

/** Fills in one firm's results. A bad row spoils what is cumulated after it, and nothing before. */
function followPath(path: Step[], prediction: Prediction, report: Report): void {
  const { parameters, panel, average, scoreOf } = prediction;
  const isLasting = parameters.random?.scope === "firm" && parameters.random.deviation > 0;
  // A row with no readable period could belong anywhere, so it goes first.
  const timeOf = ({ period }: Step): number =>
    period instanceof InputError ? -1e9 : (period?.end ?? 0);
  path.sort((a, b) => timeOf(a) - timeOf(b));

  const scores: number[] = [];
  let broken: Row | undefined;
  path.forEach(({ row, period, result }, index) => {
    const scored = panel.table.tryRow(row, () => {
      if (period instanceof InputError) throw period;
      const twin =
        period && [path[index - 1], path[index + 1]].find((other) => other?.period === period);
      if (!twin) return scoreOf(row);
      throw new InputError(
        `its firm and period are also in row ${twin.row.number}. Keep one row for each.`,
      );
    });
    if (scored instanceof InputError) {
      broken ??= row;
      result.note = report.fail(scored);
    } else if (broken) {
      if (!isLasting) result.conditional = average.probability(scored.score);
      const reason = `survival to this period depends on row ${broken.number}. Correct that row.`;
      result.note = report.fail(new InputError(reason, { argument: "path", row: row.number }));
    } else {
      scores.push(scored.score);
      result.note = scored.note;
    }
  });

  termStructure(scores, average, isLasting).forEach((point, i) =>
    Object.assign(path[i].result, point),
  );
  noteUnevenSteps(path.slice(0, scores.length), prediction, report);
}

/** Each row covers one of the model's periods, so a path with other steps misstates the risk. */
function noteUnevenSteps(path: readonly Step[], { parameters }: Prediction, report: Report): void {
  const periods = path.flatMap(({ period }) =>
    period instanceof InputError ? [] : (period ?? []),
  );
  const steps = periods.slice(1).map((period, index) => periodsApart(periods[index], period));
  const unit = periods[0]?.unit === "count" ? "counts" : "months";
  const { periodLength } = parameters;
  const usual = periodLength?.unit === unit ? periodLength.size : minimum(steps);
  const noun = unit === "months" ? "month" : "period";

  steps.forEach((step, index) => {
    if (step === usual) return;
    const { row, result } = path[index + 1];
    const warning = `It is ${counted(step, noun)} after the row before, and a row covers ${counted(usual, noun)}.`;
    result.note = `${warning} ${result.note}`.trim();
    report.warnOf(
      "row",
      "not one period after the row before, so that cumulative is off",
      `row ${row.number}`,
    );
  });
}
