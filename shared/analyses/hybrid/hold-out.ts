import { InputError, readAt } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { Statistic } from "../../engine/saved-model";
import { accuracyOfScores } from "../../models/validation/ranking";
import type { Observation } from "../../tables/panels/histories";
import type { PanelTable } from "../../tables/panels/panel-table";
import { type Period, periodOption, requireComparable } from "../../tables/panels/periods";
import type { PdFitOptions } from "./fit-options";
import type { HybridParameters } from "./saved-hybrid";
import { scorer } from "./scorer";
import type { Inputs } from "./sources";
import { optionError } from "./specification";

/** A row belongs where its period ends. Rows after trainTo and before testFrom are in neither part. */
export function splitByPeriod(
  observations: Observation[],
  panel: PanelTable,
  options: PdFitOptions,
  report: Report,
): { training: Observation[]; test: Observation[] | undefined } {
  const [trainTo, testFrom] = (["trainTo", "testFrom"] as const).map((name): Period | undefined => {
    const cell = options[name];
    if (cell === undefined) return undefined;
    panel.periodRequired(name);
    const bound = periodOption(panel.table, name, cell);
    const sample = observations.find(({ period }) => period)?.period;
    if (sample) readAt({ argument: "options" }, () => requireComparable(sample, bound, name));
    return bound;
  });
  if (!trainTo && !testFrom) return { training: observations, test: undefined };
  if (trainTo && testFrom && trainTo.end >= testFrom.start) {
    throw optionError(
      `trainTo (${trainTo.label}) must be before testFrom (${testFrom.label}), or the test would ` +
        "include rows that were fitted.",
    );
  }

  const training: Observation[] = [];
  const test: Observation[] = [];
  for (const observation of observations) {
    const { period, row } = observation;
    if (!period) {
      report.leaveOut("row", `row ${row.number}`, { reason: "period is blank. Fill it in" });
    } else if (testFrom && period.end >= testFrom.start) test.push(observation);
    else if (!trainTo || period.end <= trainTo.end) training.push(observation);
  }
  if (training.length === 0) {
    throw optionError(`${trainTo ? "trainTo" : "testFrom"} leaves no rows to fit. Make it later.`);
  }
  return { training, test: testFrom && test };
}

/** Scores the held-out rows exactly as PD_PREDICT would. */
export function testStatistics(
  test: readonly Observation[],
  parameters: HybridParameters,
  inputs: Inputs,
  report: Report,
): Statistic[] {
  const scoreOf = scorer(parameters, inputs, report);
  const scores: number[] = [];
  const outcomes: number[] = [];
  for (const { row, outcome } of test) {
    const scored = inputs.panel.table.tryRow(row, scoreOf);
    if (scored instanceof InputError) {
      report.leaveOut("test row", `row ${row.number}`, scored);
    } else {
      scores.push(scored.score);
      outcomes.push(outcome);
    }
  }

  const events = outcomes.filter(Boolean).length;
  const counts = [
    { name: "testCount", value: scores.length },
    { name: "testEvents", value: events },
  ];
  if (events > 0 && events < scores.length) {
    const { accuracyRatio } = accuracyOfScores(scores, outcomes);
    return [{ name: "testAccuracyRatio", value: accuracyRatio }, ...counts];
  }
  report.warn(
    `There is no testAccuracyRatio: it needs defaults and survivors, and from testFrom on there ` +
      `are ${counted(events, "default")} in ${counted(scores.length, "usable row")}.`,
  );
  return counts;
}
