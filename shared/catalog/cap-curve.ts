import { capCurve } from "../analyses/validation/cutoff-tables";
import { SCORE_ARGUMENTS } from "../analyses/validation/ranked-scores";
import { declare } from "../engine/definition";
import { completeRows } from "../engine/results";
import { SAMPLE_SCORES } from "./samples/scores";

export const CAP_CURVE = declare({
  name: "CAP_CURVE",
  summary:
    "The points of a score's CAP curve (captured against population) and ROC curve (captured " +
    "against falseAlarms).",
  arguments: SCORE_ARGUMENTS,
  result: completeRows(
    "A row for the origin, and then one for each distinct score, riskiest first. The " +
      "example's scores are made up.",
    {
      threshold:
        "A row is flagged when its score is at or above this. At the origin it is above them all.",
      population: "The share of all rows that are flagged.",
      captured: "The share of defaults or downgrades that are flagged.",
      falseAlarms: "The share of the other rows that are flagged.",
    },
  ),
  example: { formula: "=CAP_CURVE(A2:A11, B2:B11)", arguments: () => SAMPLE_SCORES },
  run: capCurve,
});
