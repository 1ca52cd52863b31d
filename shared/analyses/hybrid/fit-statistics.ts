import { type Statistic, statisticsOf } from "../../engine/saved-model";
import { type PanelEstimate, nullLogLikelihood } from "../../models/hybrid/estimate";
import { eventRate } from "../../models/hybrid/problem";
import { accuracyOfScores } from "../../models/validation/ranking";
import { sum } from "../../numerics/statistics";

/** The foot of Moridaira's tables 3 and 4. */
export function fitStatistics({ problem, maximum, degreesOfFreedom }: PanelEstimate): Statistic[] {
  const { design, outcomes, rowWeights, fixedGroups } = problem;
  const { parameters, logLikelihood } = maximum;
  const events = sum(outcomes);
  const ofConstant = nullLogLikelihood(eventRate(problem), outcomes.length);

  // A prediction averages over a random effect, so that has no part in the ranking.
  const scores = design.times(parameters);
  fixedGroups.forEach((rows, group) => {
    for (const row of rows) scores[row] += parameters[design.size + group];
  });
  const { auc, accuracyRatio, stdError } = accuracyOfScores(scores, outcomes, rowWeights);

  return statisticsOf({
    count: outcomes.length,
    events,
    logLikelihood,
    nullLogLikelihood: ofConstant,
    pseudoR2: 1 - logLikelihood / ofConstant,
    // Neither this nor the standard error below holds for a weighted sample.
    chiSquare: rowWeights ? undefined : 2 * (logLikelihood - ofConstant),
    degreesOfFreedom,
    auc,
    accuracyRatio,
    accuracyRatioStdError: rowWeights ? undefined : (stdError ?? undefined),
  });
}
