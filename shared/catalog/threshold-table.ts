import { thresholdTable } from "../analyses/validation/cutoff-tables";
import { SCORE_ARGUMENTS } from "../analyses/validation/ranked-scores";
import { numbers, optional } from "../engine/arguments";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { SCORE } from "../tables/quantities";
import { SAMPLE_SCORES } from "./samples/scores";

export const THRESHOLD_TABLE = declare({
  name: "THRESHOLD_TABLE",
  summary:
    "The hit rate and both kinds of error when firms are flagged at or above each threshold.",
  arguments: {
    ...SCORE_ARGUMENTS,
    thresholds: optional(
      numbers(
        SCORE,
        "The thresholds, in the same unit as the scores. By default 1%, 2%, 3%, 4%, 5%, 10%, 20% " +
          "… 90%.",
      ),
    ),
  },
  result: rows("A row for each threshold, in the order given. The example's scores are made up.", {
    threshold: "A row is flagged when its score is at or above this.",
    flagged: "The number of rows flagged.",
    hits: "The number of flagged rows that defaulted or were downgraded.",
    hitRate: "hits divided by flagged.",
    typeI: "The share of defaults or downgrades that are missed.",
    typeII: "The share of the other rows that are flagged.",
  }),
  example: { formula: "=THRESHOLD_TABLE(A2:A11, B2:B11)", arguments: () => SAMPLE_SCORES },
  run: thresholdTable,
});
