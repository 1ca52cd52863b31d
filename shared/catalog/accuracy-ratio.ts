import { SCORE_ARGUMENTS, rankedScores } from "../analyses/validation/ranked-scores";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { accuracyOf } from "../models/validation/ranking";
import { SAMPLE_SCORES } from "./samples/scores";

export const ACCURACY_RATIO = declare({
  name: "ACCURACY_RATIO",
  summary:
    "How well a score ranks defaulters above survivors. It is 2·AUC − 1, also called the Gini " +
    "coefficient. Tied scores count half.",
  arguments: SCORE_ARGUMENTS,
  result: values(
    "1 is a perfect ranking, 0 is no better than chance, and −1 is exactly reversed. The " +
      "example's scores are made up.",
  ),
  example: { formula: "=ACCURACY_RATIO(A2:A11, B2:B11)", arguments: () => SAMPLE_SCORES },
  run: (given, report, job) => accuracyOf(rankedScores(given, report, job)).accuracyRatio,
});
