import { deviationBetween, updatedStrength } from "../../numerics/least-squares/penalties";
import { type Rows, quadraticForm, zeroRows } from "../../numerics/matrices";
import { dot } from "../../numerics/statistics";
import type { Block, Design } from "./design";
import type { LikelihoodProblem, Maximum } from "./problem";
import { roughnessMatrix } from "./smooth";

const ROUGHNESS = roughnessMatrix();

/** The prior deviation of a change in slope, from a straight line to a free curve. */
const STRENGTH = deviationBetween(0.001, 0.3, 10);

const MAX_ROUNDS = 30;

/** In degrees of freedom. */
const SETTLED = 0.01;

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
  { covariance }: Maximum,
  { first, size }: Pick<Block, "first" | "size">,
): number {
  return penalty
    .slice(first, first + size)
    .reduce((total, row, i) => total + dot(row, covariance[first + i]), 0);
}

/**
 * Chooses every λ by Fellner–Schall updates, which approach the maximum of the marginal likelihood.
 * Only the rows being fitted have a say.
 */
export function chooseSmoothing(
  first: { problem: LikelihoodProblem; maximum: Maximum },
  maximise: (problem: LikelihoodProblem, start?: Float64Array) => Maximum,
): { problem: LikelihoodProblem; maximum: Maximum } {
  let { problem, maximum } = first;
  const blocks = smoothBlocks(problem.design);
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
    maximum = maximise(problem, maximum.parameters);
  }
  return { problem, maximum };
}

function smoothBlocks({ blocks }: Design): Block[] {
  return blocks.filter(({ kind }) => kind === "smooth");
}
