import { type Statistic, statisticsOf } from "../../engine/saved-model";
import { type PanelEstimate, nullLogLikelihood } from "../../models/hybrid/estimate";
import { accuracyOfScores } from "../../models/validation/ranking";
import { sum } from "../../numerics/statistics";

/** The foot of Moridaira's tables 3 and 4. */
export function fitStatistics({ problem, maximum, degreesOfFreedom }: PanelEstimate): Statistic[] {
  const { design, outcomes, fixedGroups } = problem;
  const { parameters, logLikelihood } = maximum;
  const events = sum(outcomes);
  const ofConstant = nullLogLikelihood(events, outcomes.length);

  // A prediction averages over a random effect, so that has no part in the ranking.
  const scores = design.times(parameters);
  fixedGroups.forEach((rows, group) => {
    for (const row of rows) scores[row] += parameters[design.size + group];
  });
  const { auc, accuracyRatio, stdError } = accuracyOfScores(scores, outcomes);

  return statisticsOf({
    count: outcomes.length,
    events,
    logLikelihood,
    nullLogLikelihood: ofConstant,
    pseudoR2: 1 - logLikelihood / ofConstant,
    chiSquare: 2 * (logLikelihood - ofConstant),
    degreesOfFreedom,
    auc,
    accuracyRatio,
    accuracyRatioStdError: stdError ?? undefined,
  });
}
