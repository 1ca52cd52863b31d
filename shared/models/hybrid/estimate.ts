import { distinct } from "../../base/collections";
import { checkCollinearity } from "./collinearity";
import { Design } from "./design";
import { maximiseFirth } from "./firth";
import { FitFailure } from "./fit-failure";
import { LINKS } from "./links";
import { approachMaximum, maximiseLikelihood } from "./maximum-likelihood";
import { type FitSettings, type Panel, membersOf } from "./panel";
import type { LikelihoodProblem, Maximum } from "./problem";
import { type RandomMaximum, maximiseMarginal } from "./random-effect";
import { type Searches, chooseSmoothing, freedomLost, roughnessPenalty } from "./smoothing";
import { warmStart } from "./warm-start";

/** On the score, for a typical change in a feature. Scores themselves are rarely beyond 20. */
const LARGEST_ERROR = 100;

const SEARCHES: Record<FitSettings["penalty"], Searches> = {
  none: { maximise: maximiseLikelihood, approach: approachMaximum },
  firth: { maximise: maximiseFirth, approach: maximiseFirth },
};

export interface PanelEstimate {
  problem: LikelihoodProblem;
  maximum: Maximum & Partial<RandomMaximum>;
  /** Parameters beyond the constant. A smooth feature counts for what its penalty leaves. */
  degreesOfFreedom: number;
  nearlyCollinear: string[][];
}

/**
 * Fits PD = F(β0(t) + c + β'x), Moridaira's (9) to (12).
 *
 * @param isTrial For comparing sets of features: smooth ones keep their starting λ.
 * @throws FitFailure if the likelihood has no maximum, or the search does not reach it.
 */
export function estimate(panel: Panel, settings: FitSettings, isTrial = false): PanelEstimate {
  const { outcomes, features } = panel;
  const design = new Design(outcomes.length, features);
  const groups = panel.groups ? membersOf(panel.groups) : [];
  const initial: LikelihoodProblem = {
    design,
    outcomes,
    link: LINKS[settings.link],
    penalty: roughnessPenalty(design),
    fixedGroups: settings.effects === "fixed" ? groups : [],
    rowWeights: panel.weights,
  };
  const start = settings.penalty === "none" ? warmStart(initial, features) : undefined;
  const nearlyCollinear = start ? [] : checkCollinearity(initial);

  const searches = SEARCHES[settings.penalty];
  const { problem, maximum: plain } = isTrial
    ? { problem: initial, maximum: searches.maximise(initial, start) }
    : chooseSmoothing(initial, start, searches);
  refuseNearSeparation(design, plain, nearlyCollinear.flat());
  const isRandom = settings.effects === "random";
  const maximum = isRandom ? maximiseMarginal(problem, groups, settings.quadrature, plain) : plain;

  const slopes = design.size - 1 - freedomLost(problem, maximum, { first: 0, size: design.size });
  const effects = isRandom ? 1 : Math.max(0, problem.fixedGroups.length - 1);
  return { problem, maximum, degreesOfFreedom: slopes + effects, nearlyCollinear };
}

/** Collinearity has its own warning, so its columns are passed over. */
function refuseNearSeparation(
  { names }: Design,
  { covariance }: Maximum,
  collinear: readonly string[],
): void {
  const flat = names.filter(
    (name, j) => j > 0 && covariance[j][j] > LARGEST_ERROR ** 2 && !collinear.includes(name),
  );
  if (flat.length > 0) throw new FitFailure({ nearlySeparating: distinct(flat) });
}

/** That of the constant alone. */
export function nullLogLikelihood(rate: number, count: number): number {
  return count * (rate * Math.log(rate) + (1 - rate) * Math.log1p(-rate));
}
