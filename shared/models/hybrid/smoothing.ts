import { deviationBetween, updatedStrength } from "../../numerics/least-squares/penalties";
import { type Rows, quadraticForm, zeroRows } from "../../numerics/matrices";
import { dot, sum } from "../../numerics/statistics";
import type { Block, Design } from "./design";
import type { Estimate, LikelihoodProblem, Maximum } from "./problem";
import { QuadraticLikelihood } from "./quadratic-likelihood";
import { roughnessMatrix } from "./smooth";

const ROUGHNESS = roughnessMatrix();

/** The prior deviation of a change in slope, from a straight line to a free curve. */
const STRENGTH = deviationBetween(0.001, 0.3, 10);

const MAX_ROUNDS = 30;

/** In degrees of freedom. */
const SETTLED = 0.01;

/** Rows times the square of their width. Below this, fitting in every round takes under a second. */
const LARGE_DESIGN = 5e6;

/** How far the rows' scores may move, as a root mean square, before the likelihood is fitted anew. */
const MAX_SCORE_MOVE = 0.1;

export interface Searches {
  maximise: (problem: LikelihoodProblem, start?: Float64Array) => Maximum;
  /** The same, more roughly and quickly. */
  approach: (problem: LikelihoodProblem, start?: Float64Array) => Estimate;
}

export function isLargeDesign({ rows, width }: Pick<Design, "rows" | "width">): boolean {
  return rows * width ** 2 > LARGE_DESIGN;
}

/** S, with one λ for each smooth feature. */
export function roughnessPenalty(design: Design, strengths: readonly number[] = []): Rows {
  const penalty = zeroRows(design.size);
  smoothBlocks(design).forEach(({ first }, index) => {
    const strength = strengths[index] ?? STRENGTH.start;
    ROUGHNESS.forEach((row, i) =>
      penalty[first + i].set(
        row.map((value) => strength * value),
        first,
      ),
    );
  });
  return penalty;
}

/** The degrees of freedom that the penalty takes from some columns: the trace of V·S over them. */
export function freedomLost(
  { penalty }: LikelihoodProblem,
  { covariance }: Estimate,
  { first, size }: Pick<Block, "first" | "size">,
): number {
  return penalty
    .slice(first, first + size)
    .reduce((total, row, i) => total + dot(row, covariance[first + i]), 0);
}

/**
 * Chooses every λ by Fellner–Schall updates, which approach the maximum of the marginal likelihood.
 * Only the rows being fitted have a say.
 *
 * A fit costs several products X'WX, so in a large design most rounds use a quadratic about the last
 * fit instead. The result is always a true maximum under the λ chosen.
 */
export function chooseSmoothing(
  initial: LikelihoodProblem,
  start: Float64Array | undefined,
  { maximise, approach }: Searches,
  isLarge = isLargeDesign(initial.design),
): { problem: LikelihoodProblem; maximum: Maximum } {
  let problem = initial;
  const { design, outcomes } = problem;
  const blocks = smoothBlocks(design);
  if (blocks.length === 0) return { problem, maximum: maximise(problem, start) };
  // Σw, which turns a move in standard errors into one in scores, is about the rarer outcome's count.
  const events = sum(outcomes);
  const maxDistance = MAX_SCORE_MOVE ** 2 * Math.min(events, design.rows - events);

  let quadratic: QuadraticLikelihood | undefined;
  const estimateFrom = (guess: Float64Array | undefined): Estimate => {
    if (!isLarge) return maximise(problem, guess);
    const nearby = quadratic?.maximumUnder(problem.penalty);
    if (nearby && nearby.distance <= maxDistance) return nearby;
    const fitted = approach(problem, nearby?.parameters ?? guess);
    quadratic = new QuadraticLikelihood(fitted, problem.penalty);
    return fitted;
  };

  let maximum = estimateFrom(start);
  let strengths = blocks.map(() => STRENGTH.start);
  let previous = blocks.map(() => Infinity);

  for (let round = 0; round < MAX_ROUNDS; round++) {
    // One of a block's weights, its straight line, is not penalised.
    const used = blocks.map((block) => block.size - 1 - freedomLost(problem, maximum, block));
    if (used.every((freedom, i) => Math.abs(freedom - previous[i]) < SETTLED)) break;
    previous = used;
    strengths = blocks.map(({ first, size }, i) => {
      const roughness = quadraticForm(ROUGHNESS, maximum.parameters.subarray(first, first + size));
      return updatedStrength(strengths[i], used[i], Math.max(roughness, 0), STRENGTH);
    });
    problem = { ...problem, penalty: roughnessPenalty(problem.design, strengths) };
    maximum = estimateFrom(maximum.parameters);
  }
  return { problem, maximum: maximise(problem, maximum.parameters) };
}

function smoothBlocks({ blocks }: Design): Block[] {
  return blocks.filter(({ kind }) => kind === "smooth");
}
