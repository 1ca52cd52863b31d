import { groupBy } from "../../base/collections";
import { NoSolutionError } from "../../base/no-solution";
import { FACE } from "../../market/bond-terms";
import type { PenalisedFit } from "../../numerics/least-squares/penalised-fit";
import { emptyLinearisation } from "../../numerics/least-squares/problem";
import { type Response, responseTo } from "../../numerics/least-squares/response";
import { clamp, minimum, sum } from "../../numerics/statistics";
import { BAND_DEVIATIONS } from "../../pricing/curve-points";
import { smallSampleInflation } from "./credit-curves";
import type { RatingCurves } from "./rating-curves";

export interface ImpliedRecovery {
  estimate: number;
  stdError: number;
  /** A 95% interval. */
  low: number;
  high: number;
  /** The most that the search allowed. */
  ceiling: number;
}

const MAX_RECOVERY = 0.9;

/** A bond worth no more than its recovery fits no hazard, so the search stays under every price. */
const SHARE_OF_LOWEST_PRICE = 0.95;

/** Far inside any standard error that prices give, and outside the noise of the inner fits. */
const TOLERANCE = 1e-3;
const MAX_STEPS = 30;

/** What the fits at one recovery say of it. */
interface Evidence {
  /** Σ weight·g·residual, where g is the slope in δ that the curves cannot absorb. */
  score: number;
  /** −∂score/∂δ. */
  information: number;
  scoreVariance: number;
}

/**
 * One recovery for all the curve sets. A bond far below par has less to lose than its issuer's bond at
 * par, and that is the only part of a change in δ that a change in hazard cannot imitate. δ is where
 * the residuals are orthogonal to that part: Gauss–Newton steps inside a bracket.
 *
 * @throws NoSolutionError if the prices do not narrow it down at all.
 */
export function implyRecovery(curveSets: readonly RatingCurves[], start: number): ImpliedRecovery {
  const ceiling = clamp(minimum(curveSets.flatMap(highestRecoveries)), 0, MAX_RECOVERY);
  let [below, above] = [-Infinity, Infinity];
  let estimate = Math.min(start, ceiling);

  for (let step = 0; step < MAX_STEPS; step++) {
    const { score, information, scoreVariance } = evidenceAt(estimate, curveSets);
    const stdError = Math.sqrt(scoreVariance) / information;
    if (!Number.isFinite(stdError)) throw notIdentified();
    if (score > 0) below = estimate;
    else above = estimate;

    let next = clamp(estimate + score / information, 0, ceiling);
    if (Math.abs(next - estimate) < TOLERANCE || above - below < TOLERANCE) {
      const [low, high] = [-1, 1].map((side) => estimate + side * BAND_DEVIATIONS * stdError);
      if (low <= 0 && high >= 1) throw notIdentified();
      return { estimate, stdError, low: Math.max(0, low), high: Math.min(1, high), ceiling };
    }
    if (next <= below || next >= above) next = 0.5 * (below + above);
    estimate = next;
  }
  throw new NoSolutionError("The implied recovery did not converge. Give recovery as a number.");
}

/** For each bond, the senior recovery at which its own would come near its price. */
function highestRecoveries(curveSet: RatingCurves): number[] {
  return curveSet.quotes.map(({ dirtyPrice }, bond) => {
    const [least, most] = [0, 1].map((senior) => curveSet.recoveriesAt(senior)[bond]);
    if (least === most) return Infinity;
    return ((SHARE_OF_LOWEST_PRICE * dirtyPrice) / FACE - least) / (most - least);
  });
}

/** How a curve set's fit follows a rise in recovery, with the sign reversed. */
export function recoveryResponse(curveSet: RatingCurves, fit: PenalisedFit): Response {
  // A price is linear in δ, so its slope is the difference between δ = 1 and δ = 0.
  const [none, whole] = [0, 1].map((recovery) => {
    const out = emptyLinearisation(fit.problem.observations);
    curveSet.evaluate(recovery, fit.coefficients, fit.point.effects, out);
    return out.residuals;
  });
  const slopes = none.map((residual, bond) => residual - whole[bond]);
  return responseTo(slopes, fit);
}

function evidenceAt(recovery: number, curveSets: readonly RatingCurves[]): Evidence {
  const bonds = curveSets.flatMap((curveSet) => {
    const fit = curveSet.fit(recovery);
    const { remainder } = recoveryResponse(curveSet, fit);
    const inflation = smallSampleInflation(fit);
    return curveSet.quotes.map((quote, bond) => {
      const weighted = fit.weights[bond] * remainder[bond];
      const information = fit.errors.informationShare * weighted * remainder[bond];
      const score = weighted * fit.linearisation.residuals[bond];
      return { owner: quote.issuer ?? quote, score, information, inflation };
    });
  });

  // An issuer's errors go together, so its scores are summed before they are squared. With few
  // issuers that sum is itself unsure, and the variance under independence is the least allowed.
  const owners = [...groupBy(bonds, ({ owner }) => owner).values()];
  const squares = sum(owners.map((own) => sum(own.map(({ score }) => score)) ** 2));
  const clustered = (squares * owners.length) / Math.max(1, owners.length - 1);
  const independent = sum(bonds.map(({ information, inflation }) => information * inflation));
  return {
    score: sum(bonds.map(({ score }) => score)),
    information: sum(bonds.map(({ information }) => information)),
    scoreVariance: Math.max(clustered, independent),
  };
}

function notIdentified(): NoSolutionError {
  return new NoSolutionError(
    "These prices do not determine recovery: that takes issuers with bonds at very different " +
      "prices. Give recovery as a number.",
  );
}
