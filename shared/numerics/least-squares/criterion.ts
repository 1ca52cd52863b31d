import { Cholesky } from "../cholesky";
import { dot, sum } from "../statistics";
import type { PenalisedFit } from "./penalised-fit";
import { roughness } from "./penalties";
import type { Combination } from "./problem";

/**
 * The BIC of Konishi, Ando and Imoto (2004): −2 × the log of the marginal likelihood, by Laplace's
 * approximation. Lower is better. With penalties λ·|Dθ|² and penalised information H, it is
 *
 *     −2ℓ + Σ [λ·|Dθ|² − rank(D)·ln λ − ln det(DD')] + ln det H − (unpenalised directions)·ln 2π
 */
export function informationCriterion(fit: PenalisedFit): number {
  const { problem, point, smoothing } = fit;
  const { parameters, constraints, penalties } = problem;
  const priorCost = (strength: number, squares: number, rank: number): number =>
    // A λ of 0 is a flat prior, which has no normalising constant.
    strength > 0 ? strength * squares - rank * Math.log(strength / (2 * Math.PI)) : 0;

  const priorCosts = penalties.map((penalty, index) => {
    const squares = roughness(penalty, point.parameters);
    const cost = priorCost(smoothing.penalties[index], squares, penalty.terms.length);
    return cost - logGramDeterminant(penalty.terms);
  });
  const { effects } = point;
  const effectCost = priorCost(smoothing.effects, dot(effects, effects), effects.length);

  const directions = parameters.length - constraints.length + effects.length;
  const logInformation = fit.covariance(smoothing).logDeterminant - logGramDeterminant(constraints);
  const volume = logInformation - directions * Math.log(2 * Math.PI);
  return -2 * fit.logLikelihood + sum(priorCosts) + effectCost + volume;
}

/** ln det(DD'), where the combinations are the rows of D. */
function logGramDeterminant(rows: readonly Combination[]): number {
  const product = (left: Combination, right: Combination): number =>
    sum(
      left.columns.map((column, k) => {
        return left.weights[k] * (right.weights[right.columns.indexOf(column)] ?? 0);
      }),
    );
  const gram = rows.map((left) => Float64Array.from(rows, (right) => product(left, right)));
  return Cholesky.of(gram)?.logDeterminant() ?? 0;
}
