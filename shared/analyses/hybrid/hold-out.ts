import { InputError, readAt } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { Statistic } from "../../engine/saved-model";
import { accuracyOfScores } from "../../models/validation/ranking";
import type { Row } from "../../tables/column";
import type { Observation } from "../../tables/panels/observations";
import type { PanelTable } from "../../tables/panels/panel-table";
import { type Period, periodOption, requireComparable } from "../../tables/panels/periods";
import type { PdFitOptions } from "./fit-options";
import type { Scored } from "./scorer";
import { optionError } from "./specification";

export interface Split {
  training: Observation[];
  test: Observation[] | undefined;
  isTraining: (observation: Observation) => boolean;
}

/** A row belongs where its period ends. Rows after trainTo and before testFrom are in neither part. */
export function splitByPeriod(
  observations: Observation[],
  panel: PanelTable,
  options: PdFitOptions,
  report: Report,
): Split {
  const [trainTo, testFrom] = (["trainTo", "testFrom"] as const).map((name): Period | undefined => {
    const cell = options[name];
    if (cell === undefined) return undefined;
    panel.periodRequired(name);
    const bound = periodOption(panel.table, name, cell);
    const sample = observations.find(({ period }) => period)?.period;
    if (sample) readAt({ argument: "options" }, () => requireComparable(sample, bound, name));
    return bound;
  });
  if (!trainTo && !testFrom) {
    return { training: observations, test: undefined, isTraining: () => true };
  }
  if (trainTo && testFrom && trainTo.end >= testFrom.start) {
    throw optionError(
      `trainTo (${trainTo.label}) must be before testFrom (${testFrom.label}), or the test would ` +
        "include rows that were fitted.",
    );
  }

  const lastEnd = trainTo ? trainTo.end : (testFrom?.start ?? Infinity) - 1;
  const isTraining = ({ period }: Observation): boolean => (period?.end ?? Infinity) <= lastEnd;
  const training: Observation[] = [];
  const test: Observation[] = [];
  for (const observation of observations) {
    const { period, row } = observation;
    if (!period) {
      report.leaveOut("row", `row ${row.number}`, { reason: "period is blank. Fill it in" });
    } else if (testFrom && period.end >= testFrom.start) test.push(observation);
    else if (isTraining(observation)) training.push(observation);
  }
  if (training.length === 0) {
    throw optionError(`${trainTo ? "trainTo" : "testFrom"} leaves no rows to fit. Make it later.`);
  }
  return { training, test: testFrom && test, isTraining };
}

/**
 * Scores the held-out rows exactly as a prediction would.
 *
 * @param targetOf The row whose outcome a row's score is judged by.
 */
export function testStatistics(
  test: readonly Observation[],
  targetOf: (start: Observation) => Observation | undefined,
  { scoreOf, table }: { scoreOf: (row: Row) => Scored; table: PanelTable },
  report: Report,
): Statistic[] {
  const scores: number[] = [];
  const outcomes: number[] = [];
  const weights: number[] = [];
  for (const start of test) {
    const target = targetOf(start);
    if (target === undefined) continue;
    const scored = table.table.tryRow(start.row, scoreOf);
    if (scored instanceof InputError) {
      report.leaveOut("test row", `row ${start.row.number}`, scored);
    } else {
      scores.push(scored.score);
      outcomes.push(target.outcome);
      weights.push(target.weight);
    }
  }

  const events = outcomes.filter(Boolean).length;
  const counts = [
    { name: "testCount", value: scores.length },
    { name: "testEvents", value: events },
  ];
  if (events > 0 && events < scores.length) {
    const { accuracyRatio } = accuracyOfScores(scores, outcomes, weights);
    return [{ name: "testAccuracyRatio", value: accuracyRatio }, ...counts];
  }
  report.warn(
    `There is no testAccuracyRatio: it needs defaults and survivors, and from testFrom on there ` +
      `are ${counted(events, "default")} in ${counted(scores.length, "usable row")}.`,
  );
  return counts;
}
