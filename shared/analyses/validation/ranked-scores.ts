import type { Report } from "../../base/report";
import { numbers } from "../../engine/arguments";
import type { ValuesOf } from "../../engine/definition";
import type { Job } from "../../engine/work-budget";
import { type Tie, rankScores } from "../../models/validation/ranking";
import { ANY_NUMBER, SCORE } from "../../tables/quantities";
import { readScoredOutcomes, requireBothOutcomes } from "../../tables/scored-outcomes";

export const SCORE_ARGUMENTS = {
  scores: numbers(
    SCORE,
    "A score for each firm, where higher means riskier, such as a default probability or " +
      "minus the distance to default. A header is optional. A row with no score or no outcome " +
      "is left out.",
  ),
  outcomes: numbers(
    ANY_NUMBER,
    "The outcome beside each score: 1 or TRUE for a default or downgrade, and 0 or FALSE " +
      "otherwise.",
  ),
};

export type ScoreValues = ValuesOf<typeof SCORE_ARGUMENTS>;

const SECONDS_PER_ROW = 2e-6;

/** The distinct scores, riskiest first, with the outcomes at each. */
export function rankedScores(given: ScoreValues, report: Report, { budget }: Job): Tie[] {
  budget.spend(given.scores.cells.length * SECONDS_PER_ROW, "Send fewer scores.");
  const { scores, outcomes } = readScoredOutcomes(given.scores, given.outcomes, report);
  requireBothOutcomes(outcomes, given.outcomes.argument);
  return rankScores(scores, outcomes);
}
