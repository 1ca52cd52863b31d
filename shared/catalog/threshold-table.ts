import { SCORE_ARGUMENTS, rankedScores } from "../analyses/validation/ranked-scores";
import { InputError } from "../base/input-error";
import { LIMITS } from "../base/limits";
import type { Report } from "../base/report";
import { numbers, optional } from "../engine/arguments";
import type { Block } from "../engine/broadcast";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { cutoffAt, cutoffsOf } from "../models/validation/cutoffs";
import type { Tie } from "../models/validation/ranking";
import { readListedValues } from "../tables/listed-values";
import { SCORE, readQuantity } from "../tables/quantities";
import { isHeading } from "../tables/scored-outcomes";
import { SAMPLE_SCORES } from "./samples/scores";

/** Those of Funaki's (2008) tables 7 and 8. */
const DEFAULT_THRESHOLDS = [
  0.01, 0.02, 0.03, 0.04, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9,
];

export const THRESHOLD_TABLE = declare({
  name: "THRESHOLD_TABLE",
  summary:
    "The hit rate and both kinds of error when firms are flagged at or above each threshold.",
  arguments: {
    ...SCORE_ARGUMENTS,
    thresholds: optional(
      numbers(SCORE, "In the unit of the scores. Default 1%, 2%, 3%, 4%, 5%, 10%, 20% … 90%."),
    ),
  },
  result: rows("A row for each threshold, in the order given. The example's scores are made up.", {
    threshold: "A row is flagged when its score is at or above this.",
    flagged: "The rows flagged.",
    hits: "The events among them.",
    hitRate: "hits over flagged.",
    typeI: "The share of events not flagged.",
    typeII: "The share of non-events flagged.",
  }),
  example: { formula: "=THRESHOLD_TABLE(A2:A11, B2:B11)", arguments: () => SAMPLE_SCORES },
  run(given, report) {
    const ties = rankedScores(given, report);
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
  },
});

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
