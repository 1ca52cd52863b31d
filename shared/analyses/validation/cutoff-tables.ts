import { InputError } from "../../base/input-error";
import { LIMITS } from "../../base/limits";
import type { Report } from "../../base/report";
import type { TableRecord } from "../../engine/reply";
import type { CompleteRow, RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { cutoffAt, cutoffsOf } from "../../models/validation/cutoffs";
import type { Tie } from "../../models/validation/ranking";
import { Block } from "../../tables/block";
import { readListedValues } from "../../tables/listed-values";
import { readQuantity } from "../../tables/quantities";
import { isHeading } from "../../tables/scored-outcomes";
import { type ScoreValues, rankedScores } from "./ranked-scores";

/** Those of Funaki's (2008) tables 7 and 8. */
const DEFAULT_THRESHOLDS = [
  0.01, 0.02, 0.03, 0.04, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9,
];

export function thresholdTable(
  given: ScoreValues & { thresholds?: Block },
  report: Report,
  job: Job,
): RowOf<TableRecord>[] {
  const ties = rankedScores(given, report, job);
  const written = given.thresholds ? readThresholds(given.thresholds) : [];
  const thresholds = written.length > 0 ? written : defaultThresholds(ties, report);
  const cutoffs = cutoffsOf(ties);
  const { hits: events, falseAlarms: nonEvents } = cutoffs[cutoffs.length - 1];

  return thresholds.map((threshold) => {
    if (threshold instanceof InputError) return { note: report.fail(threshold) };
    const { hits, falseAlarms } = cutoffAt(cutoffs, threshold);
    const flagged = hits + falseAlarms;
    return {
      threshold,
      flagged,
      hits,
      hitRate: flagged > 0 ? hits / flagged : null,
      typeI: (events - hits) / events,
      typeII: falseAlarms / nonEvents,
      note: flagged > 0 ? "" : "No score reaches this threshold, so there is no hit rate.",
    };
  });
}

function readThresholds({ argument, cells, quantity, findMark }: Block): (number | InputError)[] {
  return readListedValues(cells, argument, {
    what: "thresholds",
    most: LIMITS.tableRows,
    isHeader: (first) => cells.length > 1 && isHeading(first),
    read: (cell) => readQuantity(cell, "a threshold", quantity, findMark),
  });
}

function defaultThresholds(ties: readonly Tie[], report: Report): number[] {
  const [highest, lowest] = [ties[0].score, ties[ties.length - 1].score];
  if (lowest < 0 || highest > 1) {
    report.warn(
      `The default thresholds are probabilities, but the scores run from ${lowest} to ${highest}. ` +
        "Give thresholds in the unit of the scores.",
    );
  }
  return DEFAULT_THRESHOLDS;
}

export function capCurve(
  given: ScoreValues,
  report: Report,
  job: Job,
): CompleteRow<Record<"threshold" | "population" | "captured" | "falseAlarms", string>>[] {
  const cutoffs = cutoffsOf(rankedScores(given, report, job));
  const { hits: events, falseAlarms: nonEvents } = cutoffs[cutoffs.length - 1];
  const highest = cutoffs[1].threshold;
  const aboveAll = Math.min(highest + Math.max(1, Math.abs(highest)), Number.MAX_VALUE);
  return cutoffs.map(({ threshold, hits, falseAlarms }, index) => ({
    threshold: index === 0 ? aboveAll : threshold,
    population: (hits + falseAlarms) / (events + nonEvents),
    captured: hits / events,
    falseAlarms: falseAlarms / nonEvents,
    note:
      index === 0
        ? "This is the origin. The threshold is above every score, so nothing is flagged."
        : "",
  }));
}
